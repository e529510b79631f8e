package scala.collection

trait Iterator[+A] extends TraversableOnce[A] {
  @abstract def hasNext: Boolean
  @abstract def next(): A

  trait GroupedIterator[B >: A] extends Iterator[Seq[B]] {
    def withPadding(x: => B): this.type
    def withPartial(x: Boolean): this.type
  }
}

abstract class AbstractIterator[+A] extends Iterator[A]

trait BufferedIterator[+A] extends Iterator[A] {
  @abstract def head: A
  def headOption: Option[A]
}

object Iterator {
  val empty: Iterator[Nothing]
  def apply[A](elems: A*): Iterator[A]
  def single[A](elem: A): Iterator[A]
  def fill[A](len: Int)(elem: => A): Iterator[A]
  def tabulate[A](end: Int)(f: Int => A): Iterator[A]
  def range(start: Int, end: Int): Iterator[Int]
  def range(start: Int, end: Int, step: Int): Iterator[Int]
  def iterate[T](start: T)(f: T => T): Iterator[T]
  def from(start: Int): Iterator[Int]
  def from(start: Int, step: Int): Iterator[Int]
  def continually[A](elem: => A): Iterator[A]
}
