package scala.collection.mutable

import scala.collection.{AbstractSeq, SeqLike, SeqView}
import scala.collection.generic._
import scala.reflect.ClassTag

@static trait ArrayLike[A, +Repr] extends SeqLike[A, Repr] {
  def view: IndexedSeqView[A, Repr]
  def deep: scala.collection.IndexedSeq[Any]
}

trait IndexedSeqView[A, +Coll] extends SeqView[A, Coll] with SeqLike[A, IndexedSeqView[A, Coll]]

object IndexedSeqView {
  @js("canBuildFrom") implicit def arrCanBuildFrom[A]: CanBuildFrom[SeqView[_, Array[_]], A, SeqView[A, Array[A]]]
}

@static trait ArrayOps[T] extends ArrayLike[T, Array[T]] {
  def flatten[U](implicit asTrav: T => scala.collection.Traversable[U], m: ClassTag[U]): Array[U]
  def transpose[U](implicit asArray: T => Array[U]): Array[Array[U]]
  def unzip[T1, T2](implicit asPair: T => (T1, T2), ct1: ClassTag[T1], ct2: ClassTag[T2]): (Array[T1], Array[T2])
  def unzip3[T1, T2, T3](implicit asTriple: T => (T1, T2, T3), ct1: ClassTag[T1], ct2: ClassTag[T2], ct3: ClassTag[T3]): (Array[T1], Array[T2], Array[T3])
}

@static abstract class WrappedArray[T] extends AbstractSeq[T] with IndexedSeq[T] with ArrayLike[T, WrappedArray[T]] with Cloneable[WrappedArray[T]] {
  def array: Array[T]
}

object WrappedArray {
  def empty[T]: WrappedArray[T]
  def make[T](x: AnyRef): WrappedArray[T]
  implicit def canBuildFrom[T](implicit m: ClassTag[T]): CanBuildFrom[WrappedArray[_], T, WrappedArray[T]]

  trait ofRef[T] extends WrappedArray[T]
}

@static class ArraySeq[A](length: Int) extends AbstractSeq[A] with IndexedSeq[A] with GenericTraversableTemplate[A, ArraySeq] with SeqLike[A, ArraySeq[A]] with Serializable

object ArraySeq extends SeqFactory[ArraySeq] {
  implicit def canBuildFrom[A]: CanBuildFrom[ArraySeq[_], A, ArraySeq[A]]
}
