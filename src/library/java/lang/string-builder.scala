package java.lang

@java trait Appendable

@java final class StringBuilder() extends java.io.Serializable with Appendable with CharSequence {
  def this(capacity: Int)
  def this(text: String)
  def this(text: CharSequence)
  def append(value: Any): StringBuilder
  @js("appendRange") def append(text: CharSequence, start: Int, end: Int): StringBuilder
  @js("appendChars") def append(chars: Array[Char]): StringBuilder
  def insert(offset: Int, value: Any): StringBuilder
  def delete(start: Int, end: Int): StringBuilder
  def deleteCharAt(index: Int): StringBuilder
  def replace(start: Int, end: Int, text: String): StringBuilder
  def reverse(): StringBuilder
  def setCharAt(index: Int, character: Char): Unit
  def setLength(length: Int): Unit
  def isEmpty(): scala.Boolean
  def indexOf(part: String): Int
  def indexOf(part: String, from: Int): Int
  def lastIndexOf(part: String): Int
  def substring(start: Int): String
  def substring(start: Int, end: Int): String
}

@java final class StringBuffer() extends java.io.Serializable with Appendable with CharSequence {
  def this(capacity: Int)
  def this(text: String)
  def this(text: CharSequence)
  def append(value: Any): StringBuffer
  @js("appendRange") def append(text: CharSequence, start: Int, end: Int): StringBuffer
  @js("appendChars") def append(chars: Array[Char]): StringBuffer
  def insert(offset: Int, value: Any): StringBuffer
  def delete(start: Int, end: Int): StringBuffer
  def deleteCharAt(index: Int): StringBuffer
  def replace(start: Int, end: Int, text: String): StringBuffer
  def reverse(): StringBuffer
  def setCharAt(index: Int, character: Char): Unit
  def setLength(length: Int): Unit
  def isEmpty(): scala.Boolean
  def indexOf(part: String): Int
  def indexOf(part: String, from: Int): Int
  def lastIndexOf(part: String): Int
  def substring(start: Int): String
  def substring(start: Int, end: Int): String
}
