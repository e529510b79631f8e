package scala.collection.immutable

import scala.collection.{AbstractSeq, SeqLike}
import scala.collection.generic._

@static sealed class Queue[+A] private () extends AbstractSeq[A] with LinearSeq[A] with GenericTraversableTemplate[A, Queue] with SeqLike[A, Queue[A]] with Serializable {
  def enqueue[B >: A](elem: B): Queue[B]
  @js("enqueueAll") def enqueue[B >: A](iter: Iterable[B]): Queue[B]
  def dequeue: (A, Queue[A])
  def dequeueOption: Option[(A, Queue[A])]
  def front: A
}

object Queue extends SeqFactory[Queue] {
  implicit def canBuildFrom[A]: CanBuildFrom[Queue[_], A, Queue[A]]
}
