package java.lang

import scala.{Double, Float, Long}

@java object Math {
  final val E: Double
  final val PI: Double
  def sin(x: Double): Double
  def cos(x: Double): Double
  def tan(x: Double): Double
  def asin(x: Double): Double
  def acos(x: Double): Double
  def atan(x: Double): Double
  def atan2(y: Double, x: Double): Double
  def sinh(x: Double): Double
  def cosh(x: Double): Double
  def tanh(x: Double): Double
  def toRadians(x: Double): Double
  def toDegrees(x: Double): Double
  def hypot(x: Double, y: Double): Double
  def sqrt(x: Double): Double
  def cbrt(x: Double): Double
  def pow(x: Double, y: Double): Double
  def exp(x: Double): Double
  def expm1(x: Double): Double
  def log(x: Double): Double
  def log1p(x: Double): Double
  def log10(x: Double): Double
  def ceil(x: Double): Double
  def floor(x: Double): Double
  def rint(x: Double): Double
  def ulp(x: Double): Double
  def IEEEremainder(x: Double, y: Double): Double
  def random(): Double
  @js("roundFloat") def round(x: Float): Int
  def round(x: Double): Long
  @js("absInt") def abs(x: Int): Int
  @js("absLong") def abs(x: Long): Long
  def abs(x: Float): Float
  def abs(x: Double): Double
  def max(x: Int, y: Int): Int
  @js("maxLong") def max(x: Long, y: Long): Long
  def max(x: Float, y: Float): Float
  def max(x: Double, y: Double): Double
  def min(x: Int, y: Int): Int
  @js("minLong") def min(x: Long, y: Long): Long
  def min(x: Float, y: Float): Float
  def min(x: Double, y: Double): Double
  def signum(x: Double): Double
  def signum(x: Float): Float
  def copySign(magnitude: Double, sign: Double): Double
  def nextUp(x: Double): Double
  def nextDown(x: Double): Double
  def floorDiv(x: Int, y: Int): Int
  @js("floorDivLong") def floorDiv(x: Long, y: Int): Long
  @js("floorDivLong") def floorDiv(x: Long, y: Long): Long
  def floorMod(x: Int, y: Int): Int
  def floorMod(x: Long, y: Int): Int
  def floorMod(x: Long, y: Long): Long
  def addExact(x: Int, y: Int): Int
  @js("addExactLong") def addExact(x: Long, y: Long): Long
  def subtractExact(x: Int, y: Int): Int
  @js("subtractExactLong") def subtractExact(x: Long, y: Long): Long
  def multiplyExact(x: Int, y: Int): Int
  @js("multiplyExactLong") def multiplyExact(x: Long, y: Long): Long
  def toIntExact(x: Long): Int
}

@java object StrictMath {
  final val E: Double
  final val PI: Double
  def sin(x: Double): Double
  def cos(x: Double): Double
  def tan(x: Double): Double
  def sqrt(x: Double): Double
  def exp(x: Double): Double
  def log(x: Double): Double
}
