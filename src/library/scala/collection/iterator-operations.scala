package scala.collection

@partial @static trait Iterator[+A] {
  def map[B](f: A => B): Iterator[B]
  def flatMap[B](f: A => GenTraversableOnce[B]): Iterator[B]
  def flatten[B](implicit ev: A => TraversableOnce[B]): Iterator[B]
  def collect[B](pf: PartialFunction[A, B]): Iterator[B]
  def filter(p: A => Boolean): Iterator[A]
  def filterNot(p: A => Boolean): Iterator[A]
  def withFilter(p: A => Boolean): Iterator[A]
  def ++[B >: A](that: => GenTraversableOnce[B]): Iterator[B]
  def scanLeft[B](z: B)(op: (B, A) => B): Iterator[B]
  def patch[B >: A](from: Int, patchElems: Iterator[B], replaced: Int): Iterator[B]
  def padTo[A1 >: A](len: Int, elem: A1): Iterator[A1]

  def take(n: Int): Iterator[A]
  def drop(n: Int): Iterator[A]
  def slice(from: Int, until: Int): Iterator[A]
  def takeWhile(p: A => Boolean): Iterator[A]
  def dropWhile(p: A => Boolean): Iterator[A]
  def duplicate: (Iterator[A], Iterator[A])
  def partition(p: A => Boolean): (Iterator[A], Iterator[A])
  def span(p: A => Boolean): (Iterator[A], Iterator[A])

  def zip[B](that: Iterator[B]): Iterator[(A, B)]
  def zipAll[B, A1 >: A, B1 >: B](that: Iterator[B], thisElem: A1, thatElem: B1): Iterator[(A1, B1)]
  def zipWithIndex: Iterator[(A, Int)]
  def grouped[B >: A](size: Int): GroupedIterator[B]
  def sliding[B >: A](size: Int, step: Int = 1): GroupedIterator[B]
  def buffered: BufferedIterator[A]

  def length: Int
  def contains(elem: Any): Boolean
  def indexOf[B >: A](elem: B): Int
  def indexWhere(p: A => Boolean): Int
  def indexWhere(p: A => Boolean, from: Int): Int
  def corresponds[B](that: GenTraversableOnce[B])(p: (A, B) => Boolean): Boolean
  def sameElements(that: Iterator[_]): Boolean
}

object TraversableOnce {
  implicit def MonadOps[A](trav: TraversableOnce[A]): MonadOps[A]

  @static class MonadOps[+A] {
    def map[B](f: A => B): TraversableOnce[B]
    def flatMap[B](f: A => GenTraversableOnce[B]): TraversableOnce[B]
    def filter(p: A => Boolean): TraversableOnce[A]
    def withFilter(p: A => Boolean): Iterator[A]
  }
}
