package scala.collection

import scala.collection.generic._

trait SortedSet[A] extends Set[A] with Sorted[A, SortedSet[A]] with SetLike[A, SortedSet[A]]

object SortedSet extends SortedSetFactory[SortedSet] {
  def empty[A](implicit ord: Ordering[A]): scala.collection.immutable.SortedSet[A]
  implicit def canBuildFrom[A](implicit ord: Ordering[A]): CanBuildFrom[SortedSet[_], A, SortedSet[A]]
}

trait SortedMap[A, +B] extends Map[A, B] with Sorted[A, SortedMap[A, B]] with GenericMapTemplate[A, B, SortedMap] with MapLike[A, B, SortedMap[A, B]]

object SortedMap extends SortedMapFactory[SortedMap] {
  implicit def canBuildFrom[A, B](implicit ord: Ordering[A]): CanBuildFrom[SortedMap[_, _], (A, B), SortedMap[A, B]]
}
