package scala.util.control

trait NoStackTrace extends Throwable

object NonFatal {
  def apply(t: Throwable): Boolean
  def unapply(t: Throwable): Option[Throwable]
}
