package scala.io

object StdIn {
  def readLine(): String
  def readLine(text: String, args: Any*): String
  def readBoolean(): Boolean
  def readChar(): Char
  def readInt(): Int
  def readLong(): Long
  def readFloat(): Float
  def readDouble(): Double
}
