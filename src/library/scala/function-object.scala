package scala

object Function {
  def const[T, U](x: T)(y: U): T
  def chain[A](fs: Seq[A => A]): A => A
  def unlift[T, R](f: T => Option[R]): PartialFunction[T, R]
  def uncurried[A1, A2, B](f: A1 => A2 => B): (A1, A2) => B
  def tupled[A1, A2, B](f: (A1, A2) => B): ((A1, A2)) => B
  def tupled[A1, A2, A3, B](f: (A1, A2, A3) => B): ((A1, A2, A3)) => B
  def untupled[A1, A2, B](f: ((A1, A2)) => B): (A1, A2) => B
  def untupled[A1, A2, A3, B](f: ((A1, A2, A3)) => B): (A1, A2, A3) => B
}
