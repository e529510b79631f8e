package scala

@static sealed abstract class Option[+A] extends Product with Serializable {
  def isEmpty: Boolean
  def isDefined: Boolean
  def nonEmpty: Boolean
  def get: A
  def getOrElse[B >: A](default: => B): B
  def orElse[B >: A](alternative: => Option[B]): Option[B]
  def orNull[A1 >: A](implicit ev: Null <:< A1): A1
  def fold[B](ifEmpty: => B)(f: A => B): B
  def map[B](f: A => B): Option[B]
  def flatMap[B](f: A => Option[B]): Option[B]
  def flatten[B](implicit ev: A <:< Option[B]): Option[B]
  def collect[B](pf: PartialFunction[A, B]): Option[B]
  def filter(p: A => Boolean): Option[A]
  def filterNot(p: A => Boolean): Option[A]
  def withFilter(p: A => Boolean): Option[A]
  def contains[A1 >: A](elem: A1): Boolean
  def exists(p: A => Boolean): Boolean
  def forall(p: A => Boolean): Boolean
  def foreach[U](f: A => U): Unit
  def iterator: Iterator[A]
  def toList: List[A]
  def toRight[X](left: => X): Either[X, A]
  def toLeft[X](right: => X): Either[A, X]
}

object Option {
  def apply[A](x: A): Option[A]
  def empty[A]: Option[A]
  implicit def option2Iterable[A](xo: Option[A]): Iterable[A]
}

final case class Some[+A](value: A) extends Option[A]

case object None extends Option[Nothing]
