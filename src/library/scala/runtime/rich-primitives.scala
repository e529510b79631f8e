package scala.runtime

import scala.collection.immutable.Range

trait OrderedProxy[T] extends Ordered[T] {
  def compare(y: T): Int
}

trait ScalaNumberProxy[T] extends OrderedProxy[T] {
  def byteValue(): Byte
  def shortValue(): Short
  def intValue(): Int
  def longValue(): Long
  def floatValue(): Float
  def doubleValue(): Double
  def isWhole(): Boolean
  def isValidByte: Boolean
  def isValidShort: Boolean
  def isValidChar: Boolean
  def isValidInt: Boolean
  def signum: Int
}

final class RichBoolean(val self: Boolean) extends OrderedProxy[Boolean]

final class RichByte(val self: Byte) extends ScalaNumberProxy[Byte] {
  def abs: Byte
  def max(that: Byte): Byte
  def min(that: Byte): Byte
}

final class RichShort(val self: Short) extends ScalaNumberProxy[Short] {
  def abs: Short
  def max(that: Short): Short
  def min(that: Short): Short
}

final class RichInt(val self: Int) extends ScalaNumberProxy[Int] {
  def isValidLong: Boolean
  def abs: Int
  def max(that: Int): Int
  def min(that: Int): Int
  def round: Int
  def toBinaryString: String
  def toHexString: String
  def toOctalString: String
  def until(end: Int): Range
  def until(end: Int, step: Int): Range
  def to(end: Int): Range.Inclusive
  def to(end: Int, step: Int): Range.Inclusive
}

final class RichLong(val self: Long) extends ScalaNumberProxy[Long] {
  def isValidLong: Boolean
  def abs: Long
  def max(that: Long): Long
  def min(that: Long): Long
  def round: Long
  def toBinaryString: String
  def toHexString: String
  def toOctalString: String
}

final class RichFloat(val self: Float) extends ScalaNumberProxy[Float] {
  def isNaN: Boolean
  def isInfinity: Boolean
  def isPosInfinity: Boolean
  def isNegInfinity: Boolean
  def abs: Float
  def max(that: Float): Float
  def min(that: Float): Float
  def round: Int
  def ceil: Float
  def floor: Float
  def toRadians: Float
  def toDegrees: Float
}

final class RichDouble(val self: Double) extends ScalaNumberProxy[Double] {
  def isNaN: Boolean
  def isInfinity: Boolean
  def isPosInfinity: Boolean
  def isNegInfinity: Boolean
  def abs: Double
  def max(that: Double): Double
  def min(that: Double): Double
  def round: Long
  def ceil: Double
  def floor: Double
  def toRadians: Double
  def toDegrees: Double
}

final class RichChar(val self: Char) extends ScalaNumberProxy[Char] {
  def abs: Char
  def max(that: Char): Char
  def min(that: Char): Char
  def asDigit: Int
  def getNumericValue: Int
  def isControl: Boolean
  def isDigit: Boolean
  def isLetter: Boolean
  def isLetterOrDigit: Boolean
  def isWhitespace: Boolean
  def isSpaceChar: Boolean
  def isSurrogate: Boolean
  def isHighSurrogate: Boolean
  def isLowSurrogate: Boolean
  def isLower: Boolean
  def isUpper: Boolean
  def isTitleCase: Boolean
  def toLower: Char
  def toUpper: Char
}
