package java.math

@java final class RoundingMode private () extends Enum[RoundingMode]

@java object RoundingMode {
  val UP: RoundingMode
  val DOWN: RoundingMode
  val CEILING: RoundingMode
  val FLOOR: RoundingMode
  val HALF_UP: RoundingMode
  val HALF_DOWN: RoundingMode
  val HALF_EVEN: RoundingMode
  val UNNECESSARY: RoundingMode
  def values(): Array[RoundingMode]
  def valueOf(name: String): RoundingMode
}

@java final class MathContext(precision: Int) extends java.io.Serializable {
  def this(precision: Int, mode: RoundingMode)
  def getPrecision(): Int
  def getRoundingMode(): RoundingMode
}

@java object MathContext {
  val UNLIMITED: MathContext
  val DECIMAL32: MathContext
  val DECIMAL64: MathContext
  val DECIMAL128: MathContext
}

@static @java class BigDecimal(text: String) extends Number with Comparable[BigDecimal] {
  def this(text: String, context: MathContext)
  def this(value: Int)
  def this(value: Long)
  def this(value: Double)
  def this(value: Double, context: MathContext)
  @js("ofUnscaled") def this(value: BigInteger)
  @js("ofUnscaled") def this(unscaled: BigInteger, scale: Int)
  def add(that: BigDecimal): BigDecimal
  def add(that: BigDecimal, context: MathContext): BigDecimal
  def subtract(that: BigDecimal): BigDecimal
  def subtract(that: BigDecimal, context: MathContext): BigDecimal
  def multiply(that: BigDecimal): BigDecimal
  def multiply(that: BigDecimal, context: MathContext): BigDecimal
  @js("divideToScale") def divide(that: BigDecimal, scale: Int, mode: Int): BigDecimal
  @js("divideToScale") def divide(that: BigDecimal, scale: Int, mode: RoundingMode): BigDecimal
  @js("divideRounding") def divide(that: BigDecimal, mode: Int): BigDecimal
  @js("divideRounding") def divide(that: BigDecimal, mode: RoundingMode): BigDecimal
  def divide(that: BigDecimal): BigDecimal
  def divide(that: BigDecimal, context: MathContext): BigDecimal
  def divideToIntegralValue(that: BigDecimal): BigDecimal
  def remainder(that: BigDecimal): BigDecimal
  def pow(n: Int): BigDecimal
  def pow(n: Int, context: MathContext): BigDecimal
  def sqrt(context: MathContext): BigDecimal
  def abs(): BigDecimal
  def negate(): BigDecimal
  def signum(): Int
  def max(that: BigDecimal): BigDecimal
  def min(that: BigDecimal): BigDecimal
  def scale(): Int
  def precision(): Int
  def unscaledValue(): BigInteger
  def ulp(): BigDecimal
  def round(context: MathContext): BigDecimal
  def setScale(scale: Int, mode: RoundingMode): BigDecimal
  def setScale(scale: Int, mode: Int): BigDecimal
  def setScale(scale: Int): BigDecimal
  def movePointLeft(places: Int): BigDecimal
  def movePointRight(places: Int): BigDecimal
  def scaleByPowerOfTen(n: Int): BigDecimal
  def stripTrailingZeros(): BigDecimal
  def toPlainString(): String
  def toBigInteger(): BigInteger
  def intValueExact(): Int
  def longValueExact(): Long
}

@java object BigDecimal {
  val ZERO: BigDecimal
  val ONE: BigDecimal
  val TEN: BigDecimal
  final val ROUND_UP: Int
  final val ROUND_DOWN: Int
  final val ROUND_CEILING: Int
  final val ROUND_FLOOR: Int
  final val ROUND_HALF_UP: Int
  final val ROUND_HALF_DOWN: Int
  final val ROUND_HALF_EVEN: Int
  final val ROUND_UNNECESSARY: Int
  def valueOf(unscaled: Long, scale: Int): BigDecimal
  def valueOf(value: Long): BigDecimal
  @js("ofDouble") def valueOf(value: Double): BigDecimal
}
