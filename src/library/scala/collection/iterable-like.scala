package scala.collection

import scala.collection.generic.CanBuildFrom

@partial @static trait IterableLike[+A, +Repr] {
  def takeRight(n: Int): Repr
  def dropRight(n: Int): Repr
  def grouped(size: Int): Iterator[Repr]
  def sliding(size: Int): Iterator[Repr]
  def sliding(size: Int, step: Int): Iterator[Repr]
  def zip[A1 >: A, B, That](that: GenIterable[B])(implicit bf: CanBuildFrom[Repr, (A1, B), That]): That
  def zipAll[B, A1 >: A, That](that: GenIterable[B], thisElem: A1, thatElem: B)(implicit bf: CanBuildFrom[Repr, (A1, B), That]): That
  def zipWithIndex[A1 >: A, That](implicit bf: CanBuildFrom[Repr, (A1, Int), That]): That
  def sameElements[B >: A](that: GenIterable[B]): Boolean
  def view: IterableView[A, Repr]
}
