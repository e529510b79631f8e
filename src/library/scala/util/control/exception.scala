package scala.util.control

import scala.util.Try

object Exception {
  abstract class Catch[+T] {
    def apply[U >: T](body: => U): U
    def opt[U >: T](body: => U): Option[U]
    def either[U >: T](body: => U): scala.util.Either[Throwable, U]
    def withTry[U >: T](body: => U): Try[U]
    def withApply[U](f: Throwable => U): Catch[U]
  }

  def allCatch[T]: Catch[T]
  def nonFatalCatch[T]: Catch[T]
  def catching[T](exceptions: Class[_]*): Catch[T]
  def ignoring(exceptions: Class[_]*): Catch[Unit]
  def failAsValue[T](exceptions: Class[_]*)(value: => T): Catch[T]
}
