package scala.collection.mutable

import scala.collection.{AbstractSeq, IterableLike, SeqLike}
import scala.collection.generic._

class MutableList[A] extends AbstractSeq[A] with Seq[A] with GenericTraversableTemplate[A, MutableList] with SeqLike[A, MutableList[A]] with Growable[A] with Serializable

object MutableList extends SeqFactory[MutableList] {
  implicit def canBuildFrom[A]: CanBuildFrom[MutableList[_], A, MutableList[A]]
}

@static class Queue[A] extends MutableList[A] with GenericTraversableTemplate[A, Queue] with SeqLike[A, Queue[A]] with Cloneable[Queue[A]] {
  def enqueue(elems: A*): Unit
  def dequeue(): A
  def dequeueFirst(p: A => Boolean): Option[A]
  def dequeueAll(p: A => Boolean): Seq[A]
  def front: A
  def +=:(elem: A): this.type
}

object Queue extends SeqFactory[Queue] {
  implicit def canBuildFrom[A]: CanBuildFrom[Queue[_], A, Queue[A]]
}

@static class Stack[A] extends AbstractSeq[A] with Seq[A] with GenericTraversableTemplate[A, Stack] with SeqLike[A, Stack[A]] with Cloneable[Stack[A]] with Serializable {
  def push(elem: A): this.type
  @js("pushSeveral") def push(elem1: A, elem2: A, elems: A*): this.type
  def pushAll(xs: scala.collection.TraversableOnce[A]): this.type
  def pop(): A
  def top: A
  def clear(): Unit
}

object Stack extends SeqFactory[Stack] {
  implicit def canBuildFrom[A]: CanBuildFrom[Stack[_], A, Stack[A]]
}

@static class ArrayStack[T] extends AbstractSeq[T] with IndexedSeq[T] with GenericTraversableTemplate[T, ArrayStack] with SeqLike[T, ArrayStack[T]] with Growable[T] with Cloneable[ArrayStack[T]] with Serializable {
  def push(x: T): Unit
  def pop(): T
  def top: T
}

object ArrayStack extends SeqFactory[ArrayStack] {
  implicit def canBuildFrom[A]: CanBuildFrom[ArrayStack[_], A, ArrayStack[A]]
}

@static sealed class PriorityQueue[A](implicit val ord: Ordering[A]) extends Iterable[A] with IterableLike[A, PriorityQueue[A]] with Growable[A] with Cloneable[PriorityQueue[A]] with Serializable {
  def enqueue(elems: A*): Unit
  def dequeue(): A
  def dequeueAll: scala.collection.immutable.IndexedSeq[A]
  def length: Int
  def reverse: PriorityQueue[A]
  def toQueue: Queue[A]
}

object PriorityQueue extends SortedSetFactory[PriorityQueue] {
  implicit def canBuildFrom[A](implicit ord: Ordering[A]): CanBuildFrom[PriorityQueue[_], A, PriorityQueue[A]]
}
