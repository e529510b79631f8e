package scala

import java.io.{OutputStream, PrintStream}

object Console {
  final val RESET: String
  final val BOLD: String
  final val UNDERLINED: String
  final val BLACK: String
  final val RED: String
  final val GREEN: String
  final val YELLOW: String
  final val BLUE: String
  final val MAGENTA: String
  final val CYAN: String
  final val WHITE: String
  def out: PrintStream
  def err: PrintStream
  def withOut[T](out: OutputStream)(thunk: => T): T
  def print(obj: Any): Unit
  @js("newLine") def println(): Unit
  def println(x: Any): Unit
  def printf(text: String, args: Any*): Unit
  def flush(): Unit
}
