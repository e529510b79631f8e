package scala

final class StringContext private (val parts: Seq[String]) extends Serializable {
  def s(args: Any*): String
  def raw(args: Any*): String
}

object StringContext {
  def apply(parts: String*): StringContext
}
