package java.lang

import java.nio.charset.Charset
import java.util.Locale

@static @java trait CharSequence {
  @abstract def length(): Int
  @abstract def charAt(index: Int): Char
  @abstract def subSequence(start: Int, end: Int): CharSequence
}

@static @java trait Comparable[T] {
  @abstract def compareTo(that: T): Int
}

@static @java final class String() extends java.io.Serializable with Comparable[String] with CharSequence {
  def this(original: String)
  @js("ofChars") def this(chars: Array[Char])
  @js("ofChars") def this(chars: Array[Char], offset: Int, count: Int)
  @js("ofBytes") def this(bytes: Array[scala.Byte])
  @js("ofBytes") def this(bytes: Array[scala.Byte], charsetName: String)
  @js("ofBytes") def this(bytes: Array[scala.Byte], charset: Charset)
  @js("ofByteRange") def this(bytes: Array[scala.Byte], offset: Int, length: Int)
  @js("ofByteRange") def this(bytes: Array[scala.Byte], offset: Int, length: Int, charsetName: String)
  @js("ofByteRange") def this(bytes: Array[scala.Byte], offset: Int, length: Int, charset: Charset)
  def this(builder: StringBuilder)
  def this(buffer: StringBuffer)

  def +(x: Any): String
  def length(): Int
  def isEmpty(): scala.Boolean
  def isBlank(): scala.Boolean
  def charAt(index: Int): Char
  def codePointAt(index: Int): Int
  def codePointCount(begin: Int, end: Int): Int
  def compareTo(that: String): Int
  def compareToIgnoreCase(that: String): Int
  def equalsIgnoreCase(that: String): scala.Boolean
  def contentEquals(that: CharSequence): scala.Boolean
  def regionMatches(offset: Int, other: String, otherOffset: Int, length: Int): scala.Boolean
  @js("regionMatchesCase")
  def regionMatches(ignoreCase: scala.Boolean, offset: Int, other: String, otherOffset: Int, length: Int): scala.Boolean
  def contains(part: CharSequence): scala.Boolean
  def startsWith(prefix: String, offset: Int): scala.Boolean
  def startsWith(prefix: String): scala.Boolean
  def endsWith(suffix: String): scala.Boolean
  def indexOf(character: Int): Int
  def indexOf(character: Int, from: Int): Int
  def indexOf(part: String): Int
  def indexOf(part: String, from: Int): Int
  def lastIndexOf(character: Int): Int
  def lastIndexOf(character: Int, from: Int): Int
  def lastIndexOf(part: String): Int
  def lastIndexOf(part: String, from: Int): Int
  def substring(begin: Int): String
  def substring(begin: Int, end: Int): String
  def subSequence(begin: Int, end: Int): CharSequence
  def concat(that: String): String
  def repeat(count: Int): String
  @js("replaceChar") def replace(oldChar: Char, newChar: Char): String
  def replace(target: CharSequence, replacement: CharSequence): String
  def matches(regex: String): scala.Boolean
  def replaceFirst(regex: String, replacement: String): String
  def replaceAll(regex: String, replacement: String): String
  def split(regex: String, limit: Int): Array[String]
  def split(regex: String): Array[String]
  def toLowerCase(locale: Locale): String
  def toLowerCase(): String
  def toUpperCase(locale: Locale): String
  def toUpperCase(): String
  def trim(): String
  def strip(): String
  def stripLeading(): String
  def stripTrailing(): String
  def toCharArray(): Array[Char]
  def getBytes(charsetName: String): Array[scala.Byte]
  def getBytes(charset: Charset): Array[scala.Byte]
  def getBytes(): Array[scala.Byte]
  def formatted(args: Object*): String
  def intern(): String
}

@java object String {
  def format(format: String, args: Object*): String
  @js("formatLocal") def format(locale: Locale, format: String, args: Object*): String
  def join(delimiter: CharSequence, elements: CharSequence*): String
  @js("joinIterable") def join(delimiter: CharSequence, elements: Iterable[_ <: CharSequence]): String
  def valueOf(value: Any): String
  @js("copyValueOf") def valueOf(chars: Array[Char]): String
  def copyValueOf(chars: Array[Char]): String
  val CASE_INSENSITIVE_ORDER: java.util.Comparator[String]
}
