package scala

@partial @static trait PartialFunction[-A, +B] {
  def lift: A => Option[B]
  def applyOrElse[A1 <: A, B1 >: B](x: A1, default: A1 => B1): B1
  def orElse[A1 <: A, B1 >: B](that: PartialFunction[A1, B1]): PartialFunction[A1, B1]
  def andThen[C](k: B => C): PartialFunction[A, C]
  def runWith[U](action: B => U): A => Boolean
}

object PartialFunction {
  def empty[A, B]: PartialFunction[A, B]
  def cond[T](x: T)(pf: PartialFunction[T, Boolean]): Boolean
  def condOpt[T, U](x: T)(pf: PartialFunction[T, U]): Option[U]
}
