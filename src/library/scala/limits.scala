package scala

object Byte {
  val MinValue: Byte
  val MaxValue: Byte
}

object Short {
  val MinValue: Short
  val MaxValue: Short
}

object Char {
  val MinValue: Char
  val MaxValue: Char
}

object Int {
  val MinValue: Int
  val MaxValue: Int
  implicit def int2long(x: Int): Long
  implicit def int2float(x: Int): Float
  implicit def int2double(x: Int): Double
}

object Long {
  val MinValue: Long
  val MaxValue: Long
  implicit def long2float(x: Long): Float
  implicit def long2double(x: Long): Double
}

object Float {
  val MinValue: Float
  val MaxValue: Float
  val MinPositiveValue: Float
  val NaN: Float
  val PositiveInfinity: Float
  val NegativeInfinity: Float
}

object Double {
  val MinValue: Double
  val MaxValue: Double
  val MinPositiveValue: Double
  val NaN: Double
  val PositiveInfinity: Double
  val NegativeInfinity: Double
}

object Boolean

object Unit
