package scala

@partial object Predef {
  implicit def byte2Byte(x: Byte): java.lang.Byte
  implicit def short2Short(x: Short): java.lang.Short
  implicit def char2Character(x: Char): java.lang.Character
  implicit def int2Integer(x: Int): java.lang.Integer
  implicit def long2Long(x: Long): java.lang.Long
  implicit def float2Float(x: Float): java.lang.Float
  implicit def double2Double(x: Double): java.lang.Double
  implicit def boolean2Boolean(x: Boolean): java.lang.Boolean

  implicit def Byte2byte(x: java.lang.Byte): Byte
  implicit def Short2short(x: java.lang.Short): Short
  implicit def Character2char(x: java.lang.Character): Char
  implicit def Integer2int(x: java.lang.Integer): Int
  implicit def Long2long(x: java.lang.Long): Long
  implicit def Float2float(x: java.lang.Float): Float
  implicit def Double2double(x: java.lang.Double): Double
  implicit def Boolean2boolean(x: java.lang.Boolean): Boolean
}

@partial @static class LowPriorityImplicits {
  implicit def byteWrapper(x: Byte): runtime.RichByte
  implicit def shortWrapper(x: Short): runtime.RichShort
  implicit def charWrapper(c: Char): runtime.RichChar
  implicit def intWrapper(x: Int): runtime.RichInt
  implicit def longWrapper(x: Long): runtime.RichLong
  implicit def floatWrapper(x: Float): runtime.RichFloat
  implicit def doubleWrapper(x: Double): runtime.RichDouble
  implicit def booleanWrapper(x: Boolean): runtime.RichBoolean
}

@partial object Byte {
  def box(x: Byte): java.lang.Byte
  def unbox(x: Object): Byte
}

@partial object Short {
  def box(x: Short): java.lang.Short
  def unbox(x: Object): Short
}

@partial object Char {
  def box(x: Char): java.lang.Character
  def unbox(x: Object): Char
}

@partial object Int {
  def box(x: Int): java.lang.Integer
  def unbox(x: Object): Int
}

@partial object Long {
  def box(x: Long): java.lang.Long
  def unbox(x: Object): Long
}

@partial object Float {
  def box(x: Float): java.lang.Float
  def unbox(x: Object): Float
}

@partial object Double {
  def box(x: Double): java.lang.Double
  def unbox(x: Object): Double
}

@partial object Boolean {
  def box(x: Boolean): java.lang.Boolean
  def unbox(x: Object): Boolean
}
