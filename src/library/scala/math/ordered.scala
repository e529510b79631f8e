package scala.math

trait Ordered[A] extends java.lang.Comparable[A] {
  @abstract def compare(that: A): Int
  def compareTo(that: A): Int
  def <(that: A): Boolean
  def <=(that: A): Boolean
  def >(that: A): Boolean
  def >=(that: A): Boolean
}

object Ordered {
  implicit def orderingToOrdered[T](x: T)(implicit ord: Ordering[T]): Ordered[T]
}

@partial @static trait Ordering[T] {
  implicit def mkOrderingOps(lhs: T): Ordering.Ops[T]
}
