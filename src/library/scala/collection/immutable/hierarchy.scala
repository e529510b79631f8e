package scala.collection.immutable

import scala.collection.{IterableLike, SeqLike, TraversableLike}
import scala.collection.generic._

trait Traversable[+A] extends scala.collection.Traversable[A] with GenericTraversableTemplate[A, Traversable] with TraversableLike[A, Traversable[A]]

object Traversable extends GenTraversableFactory[Traversable] {
  implicit def canBuildFrom[A]: CanBuildFrom[Traversable[_], A, Traversable[A]]
}

trait Iterable[+A] extends Traversable[A] with scala.collection.Iterable[A] with GenericTraversableTemplate[A, Iterable] with IterableLike[A, Iterable[A]]

object Iterable extends GenTraversableFactory[Iterable] {
  implicit def canBuildFrom[A]: CanBuildFrom[Iterable[_], A, Iterable[A]]
}

@static trait Seq[+A] extends Iterable[A] with scala.collection.Seq[A] with GenericTraversableTemplate[A, Seq] with SeqLike[A, Seq[A]] {
  def toSeq: Seq[A]
}

object Seq extends SeqFactory[Seq] {
  implicit def canBuildFrom[A]: CanBuildFrom[Seq[_], A, Seq[A]]
}

trait LinearSeq[+A] extends Seq[A] with GenericTraversableTemplate[A, LinearSeq] with SeqLike[A, LinearSeq[A]]

object LinearSeq extends SeqFactory[LinearSeq] {
  implicit def canBuildFrom[A]: CanBuildFrom[LinearSeq[_], A, LinearSeq[A]]
}

trait IndexedSeq[+A] extends Seq[A] with scala.collection.IndexedSeq[A] with GenericTraversableTemplate[A, IndexedSeq] with SeqLike[A, IndexedSeq[A]]

object IndexedSeq extends SeqFactory[IndexedSeq] {
  implicit def canBuildFrom[A]: CanBuildFrom[IndexedSeq[_], A, IndexedSeq[A]]
}

@static final class Vector[+A] private () extends scala.collection.AbstractSeq[A] with IndexedSeq[A] with GenericTraversableTemplate[A, Vector] with SeqLike[A, Vector[A]] with Serializable {
  def toVector: Vector[A]
}

object Vector extends SeqFactory[Vector] {
  implicit def canBuildFrom[A]: CanBuildFrom[Vector[_], A, Vector[A]]
}
