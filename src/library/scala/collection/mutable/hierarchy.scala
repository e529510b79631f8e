package scala.collection.mutable

import scala.collection.{IterableLike, SeqLike}
import scala.collection.generic._

trait Iterable[A] extends scala.collection.Iterable[A] with GenericTraversableTemplate[A, Iterable] with IterableLike[A, Iterable[A]]

object Iterable extends GenTraversableFactory[Iterable] {
  implicit def canBuildFrom[A]: CanBuildFrom[Iterable[_], A, Iterable[A]]
}

@static trait Seq[A] extends Iterable[A] with scala.collection.Seq[A] with GenericTraversableTemplate[A, Seq] with SeqLike[A, Seq[A]] {
  def update(idx: Int, elem: A): Unit
  def transform(f: A => A): this.type
}

object Seq extends SeqFactory[Seq] {
  implicit def canBuildFrom[A]: CanBuildFrom[Seq[_], A, Seq[A]]
}

trait IndexedSeq[A] extends Seq[A] with scala.collection.IndexedSeq[A] with GenericTraversableTemplate[A, IndexedSeq] with SeqLike[A, IndexedSeq[A]]

object IndexedSeq extends SeqFactory[IndexedSeq] {
  implicit def canBuildFrom[A]: CanBuildFrom[IndexedSeq[_], A, IndexedSeq[A]]
}

@static trait Cloneable[+A] {
  @js("duplicate") def clone(): A
}
