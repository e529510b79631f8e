package scala.collection.immutable

import scala.collection.AbstractSeq

@static abstract class NumericRange[T] extends AbstractSeq[T] with IndexedSeq[T] with Serializable {
  val start: T
  val end: T
  val step: T
  def isInclusive: Boolean
  def take(n: Int): NumericRange[T]
  def drop(n: Int): NumericRange[T]
  def slice(from: Int, until: Int): IndexedSeq[T]
  def by(newStep: T): NumericRange[T]
}

object NumericRange {
  def apply[T](start: T, end: T, step: T)(implicit num: Integral[T]): Exclusive[T]
  def inclusive[T](start: T, end: T, step: T)(implicit num: Integral[T]): Inclusive[T]

  class Inclusive[T](start: T, end: T, step: T)(implicit num: Integral[T]) extends NumericRange[T]
  class Exclusive[T](start: T, end: T, step: T)(implicit num: Integral[T]) extends NumericRange[T]
}
