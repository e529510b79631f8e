package scala

final class MatchError(obj: Any) extends RuntimeException

final class NotImplementedError(msg: String) extends Error {
  def this()
}
