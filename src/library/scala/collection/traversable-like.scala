package scala.collection

import scala.collection.generic.{CanBuildFrom, FilterMonadic}

@partial @static trait TraversableLike[+A, +Repr] {
  def map[B, That](f: A => B)(implicit bf: CanBuildFrom[Repr, B, That]): That
  def flatMap[B, That](f: A => GenTraversableOnce[B])(implicit bf: CanBuildFrom[Repr, B, That]): That
  def collect[B, That](pf: PartialFunction[A, B])(implicit bf: CanBuildFrom[Repr, B, That]): That
  def ++[B >: A, That](that: GenTraversableOnce[B])(implicit bf: CanBuildFrom[Repr, B, That]): That
  def ++:[B >: A, That](that: TraversableOnce[B])(implicit bf: CanBuildFrom[Repr, B, That]): That
  def scan[B >: A, That](z: B)(op: (B, B) => B)(implicit cbf: CanBuildFrom[Repr, B, That]): That
  def scanLeft[B, That](z: B)(op: (B, A) => B)(implicit bf: CanBuildFrom[Repr, B, That]): That
  def scanRight[B, That](z: B)(op: (A, B) => B)(implicit bf: CanBuildFrom[Repr, B, That]): That

  def filter(p: A => Boolean): Repr
  def filterNot(p: A => Boolean): Repr
  def withFilter(p: A => Boolean): FilterMonadic[A, Repr]
  def partition(p: A => Boolean): (Repr, Repr)
  def groupBy[K](f: A => K): immutable.Map[K, Repr]

  def head: A
  def headOption: Option[A]
  def last: A
  def lastOption: Option[A]
  def tail: Repr
  def init: Repr
  def tails: Iterator[Repr]
  def inits: Iterator[Repr]
  def take(n: Int): Repr
  def drop(n: Int): Repr
  def slice(from: Int, until: Int): Repr
  def splitAt(n: Int): (Repr, Repr)
  def takeWhile(p: A => Boolean): Repr
  def dropWhile(p: A => Boolean): Repr
  def span(p: A => Boolean): (Repr, Repr)
}
