package scala

package object math {
  final val E: Double
  final val Pi: Double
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
  @js("roundLong") def round(x: Long): Long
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
  @js("signumInteger") def signum(x: Int): Int
  @js("signumInteger") def signum(x: Long): Long
  def signum(x: Float): Float
  def signum(x: Double): Double
}
