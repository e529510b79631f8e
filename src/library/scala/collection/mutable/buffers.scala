package scala.collection.mutable

import scala.collection.{AbstractSeq, GenTraversableOnce, SeqLike}
import scala.collection.generic._

@static trait BufferLike[A, +This] extends Growable[A] with Shrinkable[A] with SeqLike[A, This] with Cloneable[This] {
  def append(elems: A*): Unit
  def appendAll(xs: scala.collection.TraversableOnce[A]): Unit
  def +=:(elem: A): this.type
  def ++=:(xs: scala.collection.TraversableOnce[A]): this.type
  def prepend(elems: A*): Unit
  def prependAll(xs: scala.collection.TraversableOnce[A]): Unit
  def insert(n: Int, elems: A*): Unit
  def insertAll(n: Int, elems: scala.collection.Traversable[A]): Unit
  def remove(n: Int): A
  @js("removeRange") def remove(n: Int, count: Int): Unit
  def trimStart(n: Int): Unit
  def trimEnd(n: Int): Unit
  def -(elem: A): This
  @js("minusSeveral") def -(elem1: A, elem2: A, elems: A*): This
  def --(xs: GenTraversableOnce[A]): This
}

trait Buffer[A] extends Seq[A] with GenericTraversableTemplate[A, Buffer] with BufferLike[A, Buffer[A]]

object Buffer extends SeqFactory[Buffer] {
  implicit def canBuildFrom[A]: CanBuildFrom[Buffer[_], A, Buffer[A]]
}

@static class ArrayBuffer[A]() extends AbstractSeq[A] with Buffer[A] with IndexedSeq[A] with GenericTraversableTemplate[A, ArrayBuffer] with BufferLike[A, ArrayBuffer[A]] with Builder[A, ArrayBuffer[A]] with Serializable {
  def this(initialSize: Int)
  def view: IndexedSeqView[A, ArrayBuffer[A]]
}

object ArrayBuffer extends SeqFactory[ArrayBuffer] {
  implicit def canBuildFrom[A]: CanBuildFrom[ArrayBuffer[_], A, ArrayBuffer[A]]
}

final class ListBuffer[A] extends AbstractSeq[A] with Buffer[A] with GenericTraversableTemplate[A, ListBuffer] with BufferLike[A, ListBuffer[A]] with Builder[A, List[A]] with Serializable

object ListBuffer extends SeqFactory[ListBuffer] {
  implicit def canBuildFrom[A]: CanBuildFrom[ListBuffer[_], A, ListBuffer[A]]
}
