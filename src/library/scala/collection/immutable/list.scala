package scala.collection.immutable

import scala.collection.{AbstractSeq, GenTraversableOnce, LinearSeqOptimized}
import scala.collection.generic._

@static sealed abstract class List[+A] extends AbstractSeq[A] with LinearSeq[A] with Product with GenericTraversableTemplate[A, List] with LinearSeqOptimized[A, List[A]] with Serializable {
  def ::[B >: A](x: B): List[B]
  def :::[B >: A](prefix: List[B]): List[B]
  def reverse_:::[B >: A](prefix: List[B]): List[B]
  def head: A
  def tail: List[A]
  def map[B, That](f: A => B)(implicit bf: CanBuildFrom[List[A], B, That]): That
  def flatMap[B, That](f: A => GenTraversableOnce[B])(implicit bf: CanBuildFrom[List[A], B, That]): That
  def collect[B, That](pf: PartialFunction[A, B])(implicit bf: CanBuildFrom[List[A], B, That]): That
  def foreach[U](f: A => U): Unit
  def take(n: Int): List[A]
  def drop(n: Int): List[A]
}

object List extends SeqFactory[List] {
  implicit def canBuildFrom[A]: CanBuildFrom[List[_], A, List[A]]
}

@js("Cons") final case class ::[B](@js("head") hd: B, tl: List[B]) extends List[B]

case object Nil extends List[Nothing]
