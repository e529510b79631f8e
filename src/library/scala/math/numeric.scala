package scala.math

trait Numeric[T] extends Ordering[T] {
  @abstract def plus(x: T, y: T): T
  @abstract def minus(x: T, y: T): T
  @abstract def times(x: T, y: T): T
  @abstract def negate(x: T): T
  @abstract def fromInt(x: Int): T
  @abstract def toInt(x: T): Int
  @abstract def toLong(x: T): Long
  @abstract def toFloat(x: T): Float
  @abstract def toDouble(x: T): Double
  def zero: T
  def one: T
  def abs(x: T): T
  def signum(x: T): Int
}

object Numeric {
  implicit object IntIsIntegral extends Integral[Int]
  implicit object LongIsIntegral extends Integral[Long]
  implicit object ShortIsIntegral extends Integral[Short]
  implicit object ByteIsIntegral extends Integral[Byte]
  implicit object CharIsIntegral extends Integral[Char]
  implicit object DoubleIsFractional extends Fractional[Double]
  implicit object FloatIsFractional extends Fractional[Float]

  trait Ops[T] {
    def +(rhs: T): T
    def -(rhs: T): T
    def *(rhs: T): T
    def unary_-(): T
    def abs(): T
    def signum(): Int
    def toInt(): Int
    def toLong(): Long
    def toFloat(): Float
    def toDouble(): Double
  }

  object Implicits {
    implicit def infixNumericOps[T](x: T)(implicit num: Numeric[T]): Ops[T]
  }
}

trait Integral[T] extends Numeric[T] {
  @abstract def quot(x: T, y: T): T
  @abstract def rem(x: T, y: T): T
}

object Integral {
  trait IntegralOps[T] extends Numeric.Ops[T] {
    @js("quot") def /(rhs: T): T
    def %(rhs: T): T
  }

  object Implicits {
    @js("infixNumericOps") implicit def infixIntegralOps[T](x: T)(implicit num: Integral[T]): IntegralOps[T]
  }
}

trait Fractional[T] extends Numeric[T] {
  @abstract def div(x: T, y: T): T
}

object Fractional {
  trait FractionalOps[T] extends Numeric.Ops[T] {
    @js("div") def /(rhs: T): T
  }

  object Implicits {
    @js("infixNumericOps") implicit def infixFractionalOps[T](x: T)(implicit num: Fractional[T]): FractionalOps[T]
  }
}
