package scala.runtime

import scala.collection.immutable.{NumericRange, Range}

@partial @static class RichLong {
  def to(end: Long): NumericRange.Inclusive[Long]
  def to(end: Long, step: Long): NumericRange.Inclusive[Long]
  def until(end: Long): NumericRange.Exclusive[Long]
  def until(end: Long, step: Long): NumericRange.Exclusive[Long]
}

@partial @static class RichChar {
  def to(end: Char): NumericRange.Inclusive[Char]
  def to(end: Char, step: Char): NumericRange.Inclusive[Char]
  def until(end: Char): NumericRange.Exclusive[Char]
  def until(end: Char, step: Char): NumericRange.Exclusive[Char]
}

@partial @static class RichDouble {
  @js("toWithoutStep") def to(end: Double): Range.Partial[Double, NumericRange[Double]]
  def to(end: Double, step: Double): NumericRange.Inclusive[Double]
  @js("untilWithoutStep") def until(end: Double): Range.Partial[Double, NumericRange[Double]]
  def until(end: Double, step: Double): NumericRange.Exclusive[Double]
}

@partial @static class RichFloat {
  @js("toWithoutStep") def to(end: Float): Range.Partial[Float, NumericRange[Float]]
  def to(end: Float, step: Float): NumericRange.Inclusive[Float]
  @js("untilWithoutStep") def until(end: Float): Range.Partial[Float, NumericRange[Float]]
  def until(end: Float, step: Float): NumericRange.Exclusive[Float]
}
