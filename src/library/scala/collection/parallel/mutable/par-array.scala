package scala.collection.parallel.mutable

import scala.collection.SeqLike
import scala.collection.generic._

trait ParArray[T] extends scala.collection.parallel.ParSeq[T] with GenericTraversableTemplate[T, ParArray] with SeqLike[T, ParArray[T]] {
  def seq: scala.collection.mutable.ArraySeq[T]
}

object ParArray extends GenTraversableFactory[ParArray] {
  implicit def canBuildFrom[T]: CanBuildFrom[ParArray[_], T, ParArray[T]]
}
