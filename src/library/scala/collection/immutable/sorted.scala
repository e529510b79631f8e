package scala.collection.immutable

import scala.collection.SetLike
import scala.collection.generic._

trait SortedSet[A] extends Set[A] with scala.collection.SortedSet[A] with Sorted[A, SortedSet[A]] with SetLike[A, SortedSet[A]]

object SortedSet extends SortedSetFactory[SortedSet] {
  implicit def canBuildFrom[A](implicit ord: Ordering[A]): CanBuildFrom[SortedSet[_], A, SortedSet[A]]
}

@static final class TreeSet[A]()(implicit ordering: Ordering[A]) extends SortedSet[A] with Sorted[A, TreeSet[A]] with SetLike[A, TreeSet[A]] with Serializable {
  def insert(elem: A): TreeSet[A]
}

object TreeSet extends SortedSetFactory[TreeSet]

@static abstract class BitSet extends SortedSet[Int] with Sorted[Int, BitSet] with SetLike[Int, BitSet] with Serializable {
  def ^(other: BitSet): BitSet
}

object BitSet extends BitSetFactory[BitSet] {
  implicit def canBuildFrom: CanBuildFrom[BitSet, Int, BitSet]

  trait BitSet1 extends BitSet
}

@static trait SortedMap[A, +B] extends Map[A, B] with scala.collection.SortedMap[A, B] with Sorted[A, SortedMap[A, B]] with GenericMapTemplate[A, B, SortedMap] with MapLike[A, B, SortedMap[A, B]] {
  def keySet: SortedSet[A]
  def mapValues[C](f: B => C): SortedMap[A, C]
  def filterKeys(p: A => Boolean): SortedMap[A, B]
}

object SortedMap extends SortedMapFactory[SortedMap] {
  implicit def canBuildFrom[A, B](implicit ord: Ordering[A]): CanBuildFrom[SortedMap[_, _], (A, B), SortedMap[A, B]]
}

@static final class TreeMap[A, +B]()(implicit ordering: Ordering[A]) extends SortedMap[A, B] with Sorted[A, TreeMap[A, B]] with GenericMapTemplate[A, B, TreeMap] with MapLike[A, B, TreeMap[A, B]] with Serializable {
  def insert[B1 >: B](key: A, value: B1): TreeMap[A, B1]
}

object TreeMap extends SortedMapFactory[TreeMap] {
  implicit def canBuildFrom[A, B](implicit ord: Ordering[A]): CanBuildFrom[TreeMap[_, _], (A, B), TreeMap[A, B]]
}
