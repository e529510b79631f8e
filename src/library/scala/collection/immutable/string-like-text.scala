package scala.collection.immutable

import scala.util.matching.Regex

@partial @static trait StringLike[+Repr] {
  def *(n: Int): String
  def capitalize: String
  def stripPrefix(prefix: String): String
  def stripSuffix(suffix: String): String
  def stripLineEnd: String
  def stripMargin(marginChar: Char): String
  def stripMargin: String
  def linesWithSeparators: Iterator[String]
  def linesIterator: Iterator[String]
  def replaceAllLiterally(literal: String, replacement: String): String
  def split(separator: Char): Array[String]
  @js("splitAtAny") def split(separators: Array[Char]): Array[String]
  def r: Regex
  def r(groupNames: String*): Regex
  def toBoolean: Boolean
  def toByte: Byte
  def toShort: Short
  def toInt: Int
  def toLong: Long
  def toFloat: Float
  def toDouble: Double
  def format(args: Any*): String
  def formatLocal(l: java.util.Locale, args: Any*): String
}
