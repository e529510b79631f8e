package scala.collection

@static trait LinearSeqOptimized[+A, +Repr] extends SeqLike[A, Repr] {
  def apply(n: Int): A
  def exists(p: A => Boolean): Boolean
  def forall(p: A => Boolean): Boolean
  def find(p: A => Boolean): Option[A]
  def foldLeft[B](z: B)(op: (B, A) => B): B
  def reduceLeft[B >: A](op: (B, A) => B): B
}
