package scala

import scala.collection.generic.CanBuildFrom
import scala.collection.immutable.{StringOps, WrappedString}
import scala.collection.mutable.{ArrayOps, WrappedArray}

@static class LowPriorityImplicits {
  implicit def genericWrapArray[T](xs: Array[T]): WrappedArray[T]
  implicit def wrapString(s: String): WrappedString
  implicit def unwrapString(ws: WrappedString): String
  implicit def fallbackStringCanBuildFrom[T]: CanBuildFrom[String, T, scala.collection.immutable.IndexedSeq[T]]
}

object Predef extends LowPriorityImplicits {
  type String = java.lang.String
  type Class[T] = java.lang.Class[T]
  type Function[-A, +B] = Function1[A, B]
  type Map[A, +B] = scala.collection.immutable.Map[A, B]
  type Set[A] = scala.collection.immutable.Set[A]
  val Map: scala.collection.immutable.Map.type
  val Set: scala.collection.immutable.Set.type

  def identity[A](x: A): A
  def implicitly[T](implicit e: T): T
  def locally[T](x: T): T

  implicit def augmentString(x: String): StringOps
  implicit def unaugmentString(x: StringOps): String
  implicit def genericArrayOps[T](xs: Array[T]): ArrayOps[T]
  def refArrayOps[T <: AnyRef](xs: Array[T]): ArrayOps[T]
  def wrapRefArray[T <: AnyRef](xs: Array[T]): WrappedArray[T]
  implicit val StringCanBuildFrom: CanBuildFrom[String, Char, String]

  implicit def ArrowAssoc[A](self: A): ArrowAssoc[A]
  implicit def any2stringadd[A](self: A): any2stringadd[A]

  @static final class ArrowAssoc[A] private () {
    def ->[B](y: B): (A, B)
    @js("->") def →[B](y: B): (A, B)
  }

  @static final class any2stringadd[A] private () {
    def +(other: String): String
  }

  class DummyImplicit

  object DummyImplicit {
    implicit def dummyImplicit: DummyImplicit
  }
}
