package scala.collection.immutable

import scala.collection.AbstractSeq

abstract class NumericRange[T] extends AbstractSeq[T] with IndexedSeq[T] with Serializable {
  val start: T
  val end: T
  val step: T
  def isInclusive: Boolean
  def by(newStep: T): NumericRange[T]
}

object NumericRange {
  def apply[T](start: T, end: T, step: T)(implicit num: Integral[T]): Exclusive[T]
  def inclusive[T](start: T, end: T, step: T)(implicit num: Integral[T]): Inclusive[T]

  class Inclusive[T](start: T, end: T, step: T)(implicit num: Integral[T]) extends NumericRange[T]
  class Exclusive[T](start: T, end: T, step: T)(implicit num: Integral[T]) extends NumericRange[T]
}
