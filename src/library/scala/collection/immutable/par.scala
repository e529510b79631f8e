package scala.collection.immutable

import scala.collection.parallel.immutable.{ParRange, ParSeq, ParVector}

@partial @static trait Seq[+A] {
  def par: ParSeq[A]
}

@partial @static class Vector[+A] {
  def par: ParVector[A]
}

@partial @static class Range {
  def par: ParRange
}
