package scala.collection.parallel

import scala.collection.SeqLike
import scala.collection.generic._

@static trait ParSeq[+T] extends GenericTraversableTemplate[T, ParSeq] with SeqLike[T, ParSeq[T]] {
  def seq: Seq[T]
  def foreach[U](f: T => U): Unit
  def fold[U >: T](z: U)(op: (U, U) => U): U
  def aggregate[S](z: => S)(seqop: (S, T) => S, combop: (S, S) => S): S
}

object ParSeq extends GenTraversableFactory[ParSeq] {
  implicit def canBuildFrom[T]: CanBuildFrom[ParSeq[_], T, ParSeq[T]]
}
