package scala.collection.parallel

import scala.collection.SeqLike

@static trait ParSeq[+T] extends SeqLike[T, ParSeq[T]] {
  def foreach[U](f: T => U): Unit
  def fold[U >: T](z: U)(op: (U, U) => U): U
  def aggregate[S](z: => S)(seqop: (S, T) => S, combop: (S, S) => S): S
}
