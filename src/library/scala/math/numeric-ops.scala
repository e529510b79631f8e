package scala.math

@partial @static trait Numeric[T] {
  implicit def mkNumericOps(lhs: T): Numeric.Ops[T]
}

@partial @static trait Integral[T] {
  implicit def mkNumericOps(lhs: T): Integral.IntegralOps[T]
}

@partial @static trait Fractional[T] {
  implicit def mkNumericOps(lhs: T): Fractional.FractionalOps[T]
}
