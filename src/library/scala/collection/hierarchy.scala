package scala.collection

import scala.collection.generic._

// The root traits, with the members that each class of collection implements for itself. The files beside this one add
// the members that are written once for all.

trait GenTraversableOnce[+A]

trait TraversableOnce[+A] extends GenTraversableOnce[A] {
  def foreach[U](f: A => U): Unit
  def isEmpty: Boolean
  def size: Int
  def toIterator: Iterator[A]
}

trait TraversableLike[+A, +Repr] extends TraversableOnce[A] {
  def stringPrefix: String
  override def toString(): String
}

trait Traversable[+A] extends TraversableLike[A, Traversable[A]] with GenericTraversableTemplate[A, Traversable]

object Traversable extends GenTraversableFactory[Traversable] {
  implicit def canBuildFrom[A]: CanBuildFrom[Traversable[_], A, Traversable[A]]
}

trait IterableLike[+A, +Repr] extends TraversableLike[A, Repr] {
  @abstract def iterator: Iterator[A]
}

trait GenIterable[+A] extends IterableLike[A, GenIterable[A]]

trait Iterable[+A] extends Traversable[A] with GenIterable[A] with GenericTraversableTemplate[A, Iterable] with IterableLike[A, Iterable[A]]

object Iterable extends GenTraversableFactory[Iterable] {
  implicit def canBuildFrom[A]: CanBuildFrom[Iterable[_], A, Iterable[A]]
}

trait SeqLike[+A, +Repr] extends IterableLike[A, Repr] {
  def length: Int
  def apply(idx: Int): A
  def isDefinedAt(idx: Int): Boolean
}

trait GenSeq[+A] extends GenIterable[A] with SeqLike[A, GenSeq[A]]

trait Seq[+A] extends PartialFunction[Int, A] with Iterable[A] with GenSeq[A] with GenericTraversableTemplate[A, Seq] with SeqLike[A, Seq[A]]

object Seq extends SeqFactory[Seq] {
  implicit def canBuildFrom[A]: CanBuildFrom[Seq[_], A, Seq[A]]
}

abstract class AbstractSeq[+A] extends Seq[A]

trait IndexedSeq[+A] extends Seq[A] with GenericTraversableTemplate[A, IndexedSeq] with SeqLike[A, IndexedSeq[A]] {
  def iterator: Iterator[A]
}

object IndexedSeq extends SeqFactory[IndexedSeq] {
  implicit def canBuildFrom[A]: CanBuildFrom[IndexedSeq[_], A, IndexedSeq[A]]
}

trait GenSetLike[A] extends (A => Boolean) {
  def apply(elem: A): Boolean
}

trait SetLike[A, +This] extends IterableLike[A, This] with GenSetLike[A] {
  def contains(elem: A): Boolean
}

trait GenSet[A] extends GenIterable[A] with SetLike[A, GenSet[A]]

trait Set[A] extends (A => Boolean) with Iterable[A] with GenSet[A] with GenericTraversableTemplate[A, Set] with SetLike[A, Set[A]]

object Set extends GenericCompanion[Set] {
  implicit def canBuildFrom[A]: CanBuildFrom[Set[_], A, Set[A]]
}

trait MapLike[K, +V, +This] extends PartialFunction[K, V] with IterableLike[(K, V), This] {
  def get(key: K): Option[V]
  def apply(key: K): V
  def default(key: K): V
  def contains(key: K): Boolean
  def isDefinedAt(key: K): Boolean
}

trait Map[K, +V] extends Iterable[(K, V)] with GenericMapTemplate[K, V, Map] with MapLike[K, V, Map[K, V]]

object Map extends MapFactory[Map] {
  implicit def canBuildFrom[A, B]: CanBuildFrom[Map[_, _], (A, B), Map[A, B]]
}
