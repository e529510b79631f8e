package scala.collection.mutable

import scala.collection.generic._

@static trait SetLike[A, +This] extends scala.collection.SetLike[A, This] with Growable[A] with Shrinkable[A] with Cloneable[This] {
  def add(elem: A): Boolean
  def remove(elem: A): Boolean
  def update(elem: A, included: Boolean): Unit
  def retain(p: A => Boolean): Unit
}

trait Set[A] extends Iterable[A] with scala.collection.Set[A] with GenericTraversableTemplate[A, Set] with SetLike[A, Set[A]]

object Set extends GenericCompanion[Set] {
  implicit def canBuildFrom[A]: CanBuildFrom[Set[_], A, Set[A]]
}

class HashSet[A] extends Set[A] with GenericTraversableTemplate[A, HashSet] with SetLike[A, HashSet[A]] with Serializable

object HashSet extends GenericCompanion[HashSet] {
  implicit def canBuildFrom[A]: CanBuildFrom[HashSet[_], A, HashSet[A]]
}

class LinkedHashSet[A] extends Set[A] with GenericTraversableTemplate[A, LinkedHashSet] with SetLike[A, LinkedHashSet[A]] with Serializable

object LinkedHashSet extends GenericCompanion[LinkedHashSet] {
  implicit def canBuildFrom[A]: CanBuildFrom[LinkedHashSet[_], A, LinkedHashSet[A]]
}
