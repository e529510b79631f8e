package java.util

@java final class Scanner(text: String) extends java.io.Closeable {
  def this(file: java.io.File)
  def this(stream: java.io.InputStream)
  def useDelimiter(pattern: String): Scanner
  def hasNext(): Boolean
  def next(): String
  def hasNextLine(): Boolean
  def nextLine(): String
  def hasNextInt(): Boolean
  def nextInt(): Int
  def nextLong(): Long
  def hasNextDouble(): Boolean
  def nextDouble(): Double
  def close(): Unit
}
