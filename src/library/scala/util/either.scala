package scala.util

@static sealed abstract class Either[+A, +B] extends Product with Serializable {
  def isLeft: Boolean
  def isRight: Boolean
  def left: Either.LeftProjection[A, B]
  def right: Either.RightProjection[A, B]
  def swap: Either[B, A]
  def fold[C](fa: A => C, fb: B => C): C
  def getOrElse[B1 >: B](or: => B1): B1
  def map[B1](f: B => B1): Either[A, B1]
  def flatMap[A1 >: A, B1](f: B => Either[A1, B1]): Either[A1, B1]
  def filterOrElse[A1 >: A](p: B => Boolean, zero: => A1): Either[A1, B]
  def contains[B1 >: B](elem: B1): Boolean
  def exists(p: B => Boolean): Boolean
  def forall(f: B => Boolean): Boolean
  def foreach[U](f: B => U): Unit
  def toOption: Option[B]
  def toSeq: scala.collection.immutable.Seq[B]
  def toTry(implicit ev: A <:< Throwable): Try[B]
}

final case class Left[+A, +B](value: A) extends Either[A, B]

final case class Right[+A, +B](value: B) extends Either[A, B]

object Either {
  def cond[A, B](test: Boolean, right: => B, left: => A): Either[A, B]
  implicit def MergeableEither[A](x: Either[A, A]): MergeableEither[A]

  @static class MergeableEither[A] private () {
    def merge: A
  }

  final case class LeftProjection[+A, +B](e: Either[A, B]) {
    def get: A
    def getOrElse[A1 >: A](or: => A1): A1
    def map[A1](f: A => A1): Either[A1, B]
    def flatMap[A1, B1 >: B](f: A => Either[A1, B1]): Either[A1, B1]
    def filter[B1](p: A => Boolean): Option[Either[A, B1]]
    def exists(p: A => Boolean): Boolean
    def forall(p: A => Boolean): Boolean
    def foreach[U](f: A => U): Unit
    def toOption: Option[A]
    def toSeq: Seq[A]
  }

  final case class RightProjection[+A, +B](e: Either[A, B]) {
    def get: B
    def getOrElse[B1 >: B](or: => B1): B1
    def map[B1](f: B => B1): Either[A, B1]
    def flatMap[A1 >: A, B1](f: B => Either[A1, B1]): Either[A1, B1]
    def filter[A1](p: B => Boolean): Option[Either[A1, B]]
    def exists(p: B => Boolean): Boolean
    def forall(f: B => Boolean): Boolean
    def foreach[U](f: B => U): Unit
    def toOption: Option[B]
    def toSeq: Seq[B]
  }
}
