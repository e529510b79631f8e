package scala

@static sealed abstract class Option[+A] extends Product with Serializable {
  def isEmpty: Boolean
  def isDefined: Boolean
  def get: A
  def getOrElse[B >: A](default: => B): B
  def map[B](f: A => B): Option[B]
}

object Option {
  def apply[A](x: A): Option[A]
  def empty[A]: Option[A]
}

final case class Some[+A](value: A) extends Option[A]

case object None extends Option[Nothing]
