package scala.collection.parallel.immutable

import scala.collection.SeqLike
import scala.collection.generic._

trait ParSeq[+T] extends scala.collection.parallel.ParSeq[T] with GenericTraversableTemplate[T, ParSeq] with SeqLike[T, ParSeq[T]] {
  def seq: scala.collection.immutable.Seq[T]
}

object ParSeq extends GenTraversableFactory[ParSeq] {
  implicit def canBuildFrom[T]: CanBuildFrom[ParSeq[_], T, ParSeq[T]]
}

trait ParVector[+T] extends ParSeq[T] with GenericTraversableTemplate[T, ParVector] with SeqLike[T, ParVector[T]] {
  def seq: Vector[T]
}

object ParVector extends GenTraversableFactory[ParVector] {
  implicit def canBuildFrom[T]: CanBuildFrom[ParVector[_], T, ParVector[T]]
}

trait ParRange extends ParSeq[Int]
