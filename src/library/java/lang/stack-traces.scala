package java.lang

@partial @static @java class Throwable {
  def printStackTrace(): Unit
  def printStackTrace(stream: java.io.PrintStream): Unit
  def printStackTrace(writer: java.io.PrintWriter): Unit
  def fillInStackTrace(): Throwable
  def addSuppressed(suppressed: Throwable): Unit
  def getSuppressed(): Array[Throwable]
}
