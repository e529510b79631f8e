package scala.collection.immutable

import scala.collection.{AbstractSeq, SeqLike}
import scala.collection.generic.CanBuildFrom

trait StringLike[+Repr] extends SeqLike[Char, Repr] with Ordered[String]

final class StringOps(val repr: String) extends StringLike[String]

final class WrappedString(self: String) extends AbstractSeq[Char] with IndexedSeq[Char] with StringLike[WrappedString]

object WrappedString {
  implicit def canBuildFrom: CanBuildFrom[WrappedString, Char, WrappedString]
}
