package scala.util

@static sealed abstract class Try[+T] extends Product with Serializable {
  def isSuccess: Boolean
  def isFailure: Boolean
  def get: T
  def getOrElse[U >: T](default: => U): U
  def orElse[U >: T](default: => Try[U]): Try[U]
  def foreach[U](f: T => U): Unit
  def map[U](f: T => U): Try[U]
  def flatMap[U](f: T => Try[U]): Try[U]
  def flatten[U](implicit ev: T <:< Try[U]): Try[U]
  def collect[U](pf: PartialFunction[T, U]): Try[U]
  def filter(p: T => Boolean): Try[T]
  def withFilter(p: T => Boolean): Try[T]
  def recover[U >: T](pf: PartialFunction[Throwable, U]): Try[U]
  def recoverWith[U >: T](pf: PartialFunction[Throwable, Try[U]]): Try[U]
  def transform[U](s: T => Try[U], f: Throwable => Try[U]): Try[U]
  def fold[U](fa: Throwable => U, fb: T => U): U
  def failed: Try[Throwable]
  def toOption: Option[T]
  def toEither: Either[Throwable, T]
}

object Try {
  def apply[T](r: => T): Try[T]
}

final case class Success[+T](value: T) extends Try[T]

final case class Failure[+T](exception: Throwable) extends Try[T]
