package scala.collection.generic

import scala.collection.mutable.Builder

abstract class GenericCompanion[+CC[_]] {
  def apply[A](elems: A*): CC[A]
  def empty[A]: CC[A]
  def newBuilder[A]: Builder[A, CC[A]]
}

abstract class GenTraversableFactory[CC[_]] extends GenericCompanion[CC] {
  def concat[A](xss: Traversable[A]*): CC[A]
  def fill[A](n: Int)(elem: => A): CC[A]
  def fill[A](n1: Int, n2: Int)(elem: => A): CC[CC[A]]
  def fill[A](n1: Int, n2: Int, n3: Int)(elem: => A): CC[CC[CC[A]]]
  def tabulate[A](n: Int)(f: Int => A): CC[A]
  def tabulate[A](n1: Int, n2: Int)(f: (Int, Int) => A): CC[CC[A]]
  def tabulate[A](n1: Int, n2: Int, n3: Int)(f: (Int, Int, Int) => A): CC[CC[CC[A]]]
  def range[T: Integral](start: T, end: T): CC[T]
  @js("rangeBy") def range[T](start: T, end: T, step: T)(implicit evidence$2: Integral[T]): CC[T]
  def iterate[A](start: A, len: Int)(f: A => A): CC[A]
}

abstract class SeqFactory[CC[_]] extends GenTraversableFactory[CC] {
  def unapplySeq[A](x: CC[A]): Some[Seq[A]]
}

abstract class MapFactory[CC[_, _]] {
  def apply[A, B](elems: (A, B)*): CC[A, B]
  def empty[A, B]: CC[A, B]
  def newBuilder[A, B]: Builder[(A, B), CC[A, B]]
}

abstract class SortedSetFactory[CC[_]] {
  def apply[A](elems: A*)(implicit ord: Ordering[A]): CC[A]
  def empty[A](implicit ord: Ordering[A]): CC[A]
  def newBuilder[A](implicit ord: Ordering[A]): Builder[A, CC[A]]
}

abstract class SortedMapFactory[CC[_, _]] {
  def apply[A, B](elems: (A, B)*)(implicit ord: Ordering[A]): CC[A, B]
  def empty[A, B](implicit ord: Ordering[A]): CC[A, B]
  def newBuilder[A, B](implicit ord: Ordering[A]): Builder[(A, B), CC[A, B]]
}

trait BitSetFactory[Coll] {
  def apply(elems: Int*): Coll
  def empty: Coll
  def newBuilder: Builder[Int, Coll]
}
