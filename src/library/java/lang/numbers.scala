package java.lang

@static @java abstract class Number extends java.io.Serializable {
  def byteValue(): scala.Byte
  def shortValue(): scala.Short
  def intValue(): Int
  def longValue(): scala.Long
  def floatValue(): scala.Float
  def doubleValue(): scala.Double
}

@static @java final class Integer(value: Int) extends Number with Comparable[Integer] {
  def this(text: String)
}

@java object Integer {
  final val MIN_VALUE: Int
  final val MAX_VALUE: Int
  final val SIZE: Int
  final val BYTES: Int
  def parseInt(text: String, radix: Int): Int
  def parseInt(text: String): Int
  def valueOf(text: String, radix: Int): Integer
  def valueOf(text: String): Integer
  def valueOf(value: Int): Integer
  def decode(text: String): Integer
  @js("show") def toString(value: Int, radix: Int): String
  @js("show") def toString(value: Int): String
  def toBinaryString(value: Int): String
  def toOctalString(value: Int): String
  def toHexString(value: Int): String
  def toUnsignedLong(value: Int): scala.Long
  @js("hash") def hashCode(value: Int): Int
  def compare(x: Int, y: Int): Int
  def signum(value: Int): Int
  def max(x: Int, y: Int): Int
  def min(x: Int, y: Int): Int
  def sum(x: Int, y: Int): Int
  def bitCount(value: Int): Int
  def highestOneBit(value: Int): Int
  def lowestOneBit(value: Int): Int
  def numberOfLeadingZeros(value: Int): Int
  def numberOfTrailingZeros(value: Int): Int
  def reverse(value: Int): Int
  def rotateLeft(value: Int, distance: Int): Int
  def rotateRight(value: Int, distance: Int): Int
}

@static @java final class Long(value: scala.Long) extends Number with Comparable[Long] {
  def this(text: String)
}

@java object Long {
  final val MIN_VALUE: scala.Long
  final val MAX_VALUE: scala.Long
  final val SIZE: Int
  final val BYTES: Int
  def parseLong(text: String, radix: Int): scala.Long
  def parseLong(text: String): scala.Long
  def valueOf(text: String, radix: Int): Long
  def valueOf(text: String): Long
  def valueOf(value: scala.Long): Long
  def decode(text: String): Long
  @js("show") def toString(value: scala.Long, radix: Int): String
  @js("show") def toString(value: scala.Long): String
  def toBinaryString(value: scala.Long): String
  def toOctalString(value: scala.Long): String
  def toHexString(value: scala.Long): String
  @js("hash") def hashCode(value: scala.Long): Int
  def compare(x: scala.Long, y: scala.Long): Int
  def signum(value: scala.Long): Int
  def max(x: scala.Long, y: scala.Long): scala.Long
  def min(x: scala.Long, y: scala.Long): scala.Long
  def sum(x: scala.Long, y: scala.Long): scala.Long
  def bitCount(value: scala.Long): Int
  def highestOneBit(value: scala.Long): scala.Long
  def lowestOneBit(value: scala.Long): scala.Long
  def numberOfLeadingZeros(value: scala.Long): Int
  def numberOfTrailingZeros(value: scala.Long): Int
  def reverse(value: scala.Long): scala.Long
  def rotateLeft(value: scala.Long, distance: Int): scala.Long
  def rotateRight(value: scala.Long, distance: Int): scala.Long
}

@static @java final class Short(value: scala.Short) extends Number with Comparable[Short]

@java object Short {
  final val MIN_VALUE: scala.Short
  final val MAX_VALUE: scala.Short
  def parseShort(text: String): scala.Short
  def valueOf(text: String): Short
  def valueOf(value: scala.Short): Short
}

@static @java final class Byte(value: scala.Byte) extends Number with Comparable[Byte]

@java object Byte {
  final val MIN_VALUE: scala.Byte
  final val MAX_VALUE: scala.Byte
  def parseByte(text: String): scala.Byte
  def valueOf(value: scala.Byte): Byte
  def valueOf(text: String): Byte
  def toUnsignedInt(value: scala.Byte): Int
}

@static @java final class Double(value: scala.Double) extends Number with Comparable[Double] {
  def this(text: String)
  def isNaN(): scala.Boolean
  def isInfinite(): scala.Boolean
}

@java object Double {
  final val MIN_VALUE: scala.Double
  final val MAX_VALUE: scala.Double
  final val POSITIVE_INFINITY: scala.Double
  final val NEGATIVE_INFINITY: scala.Double
  final val NaN: scala.Double
  def parseDouble(text: String): scala.Double
  def valueOf(text: String): Double
  def valueOf(value: scala.Double): Double
  @js("show") def toString(value: scala.Double): String
  @js("hash") def hashCode(value: scala.Double): Int
  def isNaN(value: scala.Double): scala.Boolean
  def isInfinite(value: scala.Double): scala.Boolean
  def isFinite(value: scala.Double): scala.Boolean
  def compare(x: scala.Double, y: scala.Double): Int
  def max(x: scala.Double, y: scala.Double): scala.Double
  def min(x: scala.Double, y: scala.Double): scala.Double
  def sum(x: scala.Double, y: scala.Double): scala.Double
  def doubleToLongBits(value: scala.Double): scala.Long
  @js("doubleToLongBits") def doubleToRawLongBits(value: scala.Double): scala.Long
  def longBitsToDouble(bits: scala.Long): scala.Double
}

@static @java final class Float(value: scala.Float) extends Number with Comparable[Float] {
  def this(value: scala.Double)
  def this(text: String)
  def isNaN(): scala.Boolean
  def isInfinite(): scala.Boolean
}

@java object Float {
  final val MIN_VALUE: scala.Float
  final val MAX_VALUE: scala.Float
  final val POSITIVE_INFINITY: scala.Float
  final val NEGATIVE_INFINITY: scala.Float
  final val NaN: scala.Float
  def parseFloat(text: String): scala.Float
  def valueOf(text: String): Float
  def valueOf(value: scala.Float): Float
  @js("show") def toString(value: scala.Float): String
  def isNaN(value: scala.Float): scala.Boolean
  def isInfinite(value: scala.Float): scala.Boolean
  def isFinite(value: scala.Float): scala.Boolean
  def compare(x: scala.Float, y: scala.Float): Int
  def max(x: scala.Float, y: scala.Float): scala.Float
  def min(x: scala.Float, y: scala.Float): scala.Float
  def floatToIntBits(value: scala.Float): Int
  def intBitsToFloat(bits: Int): scala.Float
}

@static @java final class Boolean(value: scala.Boolean) extends java.io.Serializable with Comparable[Boolean] {
  def this(text: String)
  def booleanValue(): scala.Boolean
}

@java object Boolean {
  val TRUE: Boolean
  val FALSE: Boolean
  def parseBoolean(text: String): scala.Boolean
  def valueOf(value: scala.Boolean): Boolean
  def valueOf(text: String): Boolean
  @js("show") def toString(value: scala.Boolean): String
  def compare(x: scala.Boolean, y: scala.Boolean): Int
}
