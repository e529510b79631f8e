package scala.collection

import scala.collection.generic.CanBuildFrom

@partial @static trait SeqLike[+A, +Repr] {
  def +:[B >: A, That](elem: B)(implicit bf: CanBuildFrom[Repr, B, That]): That
  def :+[B >: A, That](elem: B)(implicit bf: CanBuildFrom[Repr, B, That]): That
  def updated[B >: A, That](index: Int, elem: B)(implicit bf: CanBuildFrom[Repr, B, That]): That
  def padTo[B >: A, That](len: Int, elem: B)(implicit bf: CanBuildFrom[Repr, B, That]): That
  def patch[B >: A, That](from: Int, patch: GenSeq[B], replaced: Int)(implicit bf: CanBuildFrom[Repr, B, That]): That

  def reverse: Repr
  def reverseIterator: Iterator[A]
  def reverseMap[B, That](f: A => B)(implicit bf: CanBuildFrom[Repr, B, That]): That
  def sorted[B >: A](implicit ord: scala.math.Ordering[B]): Repr
  def sortBy[B](f: A => B)(implicit ord: scala.math.Ordering[B]): Repr
  def sortWith(lt: (A, A) => Boolean): Repr

  def distinct: Repr
  def union[B >: A, That](that: GenSeq[B])(implicit bf: CanBuildFrom[Repr, B, That]): That
  def diff[B >: A](that: GenSeq[B]): Repr
  def intersect[B >: A](that: GenSeq[B]): Repr
  def combinations(n: Int): Iterator[Repr]
  def permutations: Iterator[Repr]

  def view: SeqView[A, Repr]
  @js("viewBetween") def view(from: Int, until: Int): SeqView[A, Repr]
}

@js("Prepended") object +: {
  def unapply[T, Coll](t: Coll with SeqLike[T, Coll]): Option[(T, Coll)]
}

@js("Appended") object :+ {
  def unapply[T, Coll](t: Coll with SeqLike[T, Coll]): Option[(Coll, T)]
}
