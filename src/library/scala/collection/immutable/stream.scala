package scala.collection.immutable

import scala.collection.{AbstractSeq, SeqLike, SeqView}
import scala.collection.generic._

@static sealed abstract class Stream[+A] extends AbstractSeq[A] with LinearSeq[A] with GenericTraversableTemplate[A, Stream] with SeqLike[A, Stream[A]] with Serializable {
  def view: StreamView[A, Stream[A]]
  def force: Stream[A]
  def append[B >: A](rest: => TraversableOnce[B]): Stream[B]
  def print(): Unit
  def print(sep: String): Unit
}

trait StreamView[+A, +Coll] extends SeqView[A, Coll] with SeqLike[A, StreamView[A, Coll]]

object Stream extends SeqFactory[Stream] {
  implicit def canBuildFrom[A]: CanBuildFrom[Stream[_], A, Stream[A]]
  implicit def consWrapper[A](stream: => Stream[A]): ConsWrapper[A]

  def from(start: Int, step: Int): Stream[Int]
  def from(start: Int): Stream[Int]
  def continually[A](elem: => A): Stream[A]
  @js("iterateForever") def iterate[A](start: A)(f: A => A): Stream[A]

  final class Cons[+A] private () extends Stream[A]

  object Empty extends Stream[Nothing]

  @static class ConsWrapper[A] {
    def #::[B >: A](hd: B): Stream[B]
    def #:::[B >: A](prefix: Stream[B]): Stream[B]
  }

  object cons {
    def apply[A](hd: A, tl: => Stream[A]): Cons[A]
    def unapply[A](xs: Stream[A]): Option[(A, Stream[A])]
  }

  @js("Prepended") object #:: {
    def unapply[A](xs: Stream[A]): Option[(A, Stream[A])]
  }
}
