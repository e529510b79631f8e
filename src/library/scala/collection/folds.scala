package scala.collection

@partial @static trait TraversableOnce[+A] {
  def nonEmpty: Boolean
  def hasDefiniteSize: Boolean
  def isTraversableAgain: Boolean
  def exists(p: A => Boolean): Boolean
  def forall(p: A => Boolean): Boolean
  def find(p: A => Boolean): Option[A]
  def collectFirst[B](pf: PartialFunction[A, B]): Option[B]
  def count(p: A => Boolean): Int

  def foldLeft[B](z: B)(op: (B, A) => B): B
  def foldRight[B](z: B)(op: (A, B) => B): B
  def /:[B](z: B)(op: (B, A) => B): B
  def :\[B](z: B)(op: (A, B) => B): B
  def fold[A1 >: A](z: A1)(op: (A1, A1) => A1): A1
  def aggregate[B](z: => B)(seqop: (B, A) => B, combop: (B, B) => B): B
  def reduce[A1 >: A](op: (A1, A1) => A1): A1
  def reduceLeft[B >: A](op: (B, A) => B): B
  def reduceRight[B >: A](op: (A, B) => B): B
  def reduceOption[A1 >: A](op: (A1, A1) => A1): Option[A1]
  def reduceLeftOption[B >: A](op: (B, A) => B): Option[B]
  def reduceRightOption[B >: A](op: (A, B) => B): Option[B]

  def sum[B >: A](implicit num: Numeric[B]): B
  def product[B >: A](implicit num: Numeric[B]): B
  def min[B >: A](implicit cmp: Ordering[B]): A
  def max[B >: A](implicit cmp: Ordering[B]): A
  def minBy[B](f: A => B)(implicit cmp: Ordering[B]): A
  def maxBy[B](f: A => B)(implicit cmp: Ordering[B]): A
}
