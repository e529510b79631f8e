package scala.math

import scala.collection.immutable.{NumericRange, Range}

@partial object Numeric {
  implicit object BigIntIsIntegral extends Integral[BigInt]
  implicit object BigDecimalIsFractional extends Fractional[BigDecimal]
}

@partial @static class BigInt {
  def to(end: BigInt): NumericRange.Inclusive[scala.BigInt]
  def to(end: BigInt, step: BigInt): NumericRange.Inclusive[scala.BigInt]
  def until(end: BigInt): NumericRange.Exclusive[scala.BigInt]
  def until(end: BigInt, step: BigInt): NumericRange.Exclusive[scala.BigInt]
}

@partial @static class BigDecimal {
  @js("toWithoutStep") def to(end: BigDecimal): Range.Partial[BigDecimal, NumericRange.Inclusive[BigDecimal]]
  def to(end: BigDecimal, step: BigDecimal): NumericRange.Inclusive[BigDecimal]
  @js("untilWithoutStep") def until(end: BigDecimal): Range.Partial[BigDecimal, NumericRange.Exclusive[BigDecimal]]
  def until(end: BigDecimal, step: BigDecimal): NumericRange.Exclusive[BigDecimal]
}
