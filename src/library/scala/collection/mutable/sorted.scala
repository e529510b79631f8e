package scala.collection.mutable

import scala.collection.generic._

trait SortedSet[A] extends Set[A] with scala.collection.SortedSet[A] with Sorted[A, SortedSet[A]] with SetLike[A, SortedSet[A]]

object SortedSet extends SortedSetFactory[SortedSet] {
  implicit def canBuildFrom[A](implicit ord: Ordering[A]): CanBuildFrom[SortedSet[_], A, SortedSet[A]]
}

@static sealed class TreeSet[A]()(implicit ord: Ordering[A]) extends SortedSet[A] with Sorted[A, TreeSet[A]] with SetLike[A, TreeSet[A]] with Serializable

object TreeSet extends SortedSetFactory[TreeSet] {
  implicit def canBuildFrom[A](implicit ord: Ordering[A]): CanBuildFrom[TreeSet[_], A, TreeSet[A]]
}

class BitSet() extends SortedSet[Int] with Sorted[Int, BitSet] with SetLike[Int, BitSet] with Serializable {
  def this(initSize: Int)
}

object BitSet extends BitSetFactory[BitSet] {
  implicit def canBuildFrom: CanBuildFrom[BitSet, Int, BitSet]
}

trait SortedMap[A, B] extends Map[A, B] with scala.collection.SortedMap[A, B] with Sorted[A, SortedMap[A, B]] with GenericMapTemplate[A, B, SortedMap] with MapLike[A, B, SortedMap[A, B]]

object SortedMap extends SortedMapFactory[SortedMap] {
  implicit def canBuildFrom[A, B](implicit ord: Ordering[A]): CanBuildFrom[SortedMap[_, _], (A, B), SortedMap[A, B]]
}

@static sealed class TreeMap[A, B]()(implicit ord: Ordering[A]) extends SortedMap[A, B] with Sorted[A, TreeMap[A, B]] with MapLike[A, B, TreeMap[A, B]] with Serializable

object TreeMap extends SortedMapFactory[TreeMap] {
  implicit def canBuildFrom[A, B](implicit ord: Ordering[A]): CanBuildFrom[TreeMap[_, _], (A, B), TreeMap[A, B]]
}
