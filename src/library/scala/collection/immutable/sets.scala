package scala.collection.immutable

import scala.collection.SetLike
import scala.collection.generic._

trait Set[A] extends Iterable[A] with scala.collection.Set[A] with GenericTraversableTemplate[A, Set] with SetLike[A, Set[A]]

object Set extends GenericCompanion[Set] {
  implicit def canBuildFrom[A]: CanBuildFrom[Set[_], A, Set[A]]
}

sealed class HashSet[A] extends Set[A] with GenericTraversableTemplate[A, HashSet] with SetLike[A, HashSet[A]] with Serializable

object HashSet extends GenericCompanion[HashSet] {
  implicit def canBuildFrom[A]: CanBuildFrom[HashSet[_], A, HashSet[A]]

  trait HashTrieSet[A] extends HashSet[A]
}

sealed class ListSet[A] extends Set[A] with GenericTraversableTemplate[A, ListSet] with SetLike[A, ListSet[A]] with Serializable

object ListSet extends GenericCompanion[ListSet] {
  implicit def canBuildFrom[A]: CanBuildFrom[ListSet[_], A, ListSet[A]]

  trait Node[A] extends ListSet[A]
}
