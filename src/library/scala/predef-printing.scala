package scala

@partial object Predef {
  def print(x: Any): Unit
  @js("newLine") def println(): Unit
  def println(x: Any): Unit
  def printf(text: String, xs: Any*): Unit

  implicit def StringFormat[A](self: A): StringFormat[A]

  @static final class StringFormat[A] private () {
    def formatted(fmtstr: String): String
  }
}
