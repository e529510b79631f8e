package scala.collection.immutable

import scala.collection.AbstractSeq

@static sealed class Range(val start: Int, val end: Int, val step: Int) extends AbstractSeq[Int] with IndexedSeq[Int] with Serializable {
  def by(step: Int): Range
  def isInclusive: Boolean
  def inclusive: Range
  def reverse: Range
  def tail: Range
  def init: Range
  def take(n: Int): Range
  def drop(n: Int): Range
  def takeRight(n: Int): Range
  def dropRight(n: Int): Range
  def slice(from: Int, until: Int): Range
  def splitAt(n: Int): (Range, Range)
  def takeWhile(p: Int => Boolean): Range
  def dropWhile(p: Int => Boolean): Range
  def span(p: Int => Boolean): (Range, Range)
  def toSeq: Range
  def toIterable: Range
}

object Range {
  def apply(start: Int, end: Int, step: Int): Range
  def apply(start: Int, end: Int): Range
  def inclusive(start: Int, end: Int): Range.Inclusive
  def inclusive(start: Int, end: Int, step: Int): Range.Inclusive

  final class Inclusive(start: Int, end: Int, step: Int) extends Range(start, end, step)

  trait Partial[T, U] {
    def by(x: T): U
  }
}
