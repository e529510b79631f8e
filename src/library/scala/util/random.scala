package scala.util

import scala.collection.generic.CanBuildFrom

class Random(val self: java.util.Random) extends Serializable {
  def this(seed: Long)
  def this(seed: Int)
  def this()
  def setSeed(seed: Long): Unit
  def nextBoolean(): Boolean
  def nextBytes(bytes: Array[Byte]): Unit
  def nextDouble(): Double
  def nextFloat(): Float
  def nextGaussian(): Double
  def nextInt(): Int
  def nextInt(n: Int): Int
  def nextLong(): Long
  def nextString(length: Int): String
  def nextPrintableChar(): Char
  def alphanumeric: Stream[Char]
  def shuffle[T, CC[X] <: TraversableOnce[X]](xs: CC[T])(implicit bf: CanBuildFrom[CC[T], T, CC[T]]): CC[T]
}

object Random extends Random {
  implicit def javaRandomToRandom(r: java.util.Random): Random
}
