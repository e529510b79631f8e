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
