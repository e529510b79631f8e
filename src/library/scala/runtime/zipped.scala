package scala.runtime

import scala.collection.{IterableLike, TraversableLike}
import scala.collection.generic.CanBuildFrom

trait Tuple2Zipped[El1, Repr1, El2, Repr2] {
  def map[B, To](f: (El1, El2) => B)(implicit cbf: CanBuildFrom[Repr1, B, To]): To
  def flatMap[B, To](f: (El1, El2) => TraversableOnce[B])(implicit cbf: CanBuildFrom[Repr1, B, To]): To
  def filter[To1, To2](f: (El1, El2) => Boolean)(implicit cbf1: CanBuildFrom[Repr1, El1, To1], cbf2: CanBuildFrom[Repr2, El2, To2]): (To1, To2)
  def exists(p: (El1, El2) => Boolean): Boolean
  def forall(p: (El1, El2) => Boolean): Boolean
  def foreach[U](f: (El1, El2) => U): Unit
}

object Tuple2Zipped {
  @js("toTraversable") implicit def zippedTraversable2ToTraversable[El1, El2](zz: Tuple2Zipped[El1, _, El2, _]): Traversable[(El1, El2)]

  @static final class Ops[T1, T2] private () {
    def zipped[El1, Repr1, El2, Repr2](implicit w1: T1 => TraversableLike[El1, Repr1], w2: T2 => IterableLike[El2, Repr2]): Tuple2Zipped[El1, Repr1, El2, Repr2]
  }
}

trait Tuple3Zipped[El1, Repr1, El2, Repr2, El3, Repr3] {
  def map[B, To](f: (El1, El2, El3) => B)(implicit cbf: CanBuildFrom[Repr1, B, To]): To
  def flatMap[B, To](f: (El1, El2, El3) => TraversableOnce[B])(implicit cbf: CanBuildFrom[Repr1, B, To]): To
  def exists(p: (El1, El2, El3) => Boolean): Boolean
  def forall(p: (El1, El2, El3) => Boolean): Boolean
  def foreach[U](f: (El1, El2, El3) => U): Unit
}

object Tuple3Zipped {
  @js("toTraversable") implicit def zippedTraversable3ToTraversable[El1, El2, El3](zz: Tuple3Zipped[El1, _, El2, _, El3, _]): Traversable[(El1, El2, El3)]

  @static final class Ops[T1, T2, T3] private () {
    def zipped[El1, Repr1, El2, Repr2, El3, Repr3](implicit w1: T1 => TraversableLike[El1, Repr1], w2: T2 => IterableLike[El2, Repr2], w3: T3 => IterableLike[El3, Repr3]): Tuple3Zipped[El1, Repr1, El2, Repr2, El3, Repr3]
  }
}
