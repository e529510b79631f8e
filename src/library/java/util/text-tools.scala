package java.util

@java class StringTokenizer(text: String) {
  def this(text: String, delimiters: String)
  def this(text: String, delimiters: String, returnDelimiters: Boolean)
  def hasMoreTokens(): Boolean
  @js("hasMoreTokens") def hasMoreElements(): Boolean
  def nextToken(): String
  @js("nextToken") def nextElement(): Object
  def countTokens(): Int
}

@java final class StringJoiner(delimiter: CharSequence) {
  def this(delimiter: CharSequence, prefix: CharSequence, suffix: CharSequence)
  def add(element: CharSequence): StringJoiner
  def length(): Int
}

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
