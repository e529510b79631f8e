package java.util

@java class Random() extends java.io.Serializable {
  def this(seed: Long)
  def setSeed(seed: Long): Unit
  @js("nextIntBetween") def nextInt(origin: Int, bound: Int): Int
  def nextInt(): Int
  def nextInt(bound: Int): Int
  def nextLong(): Long
  def nextBoolean(): Boolean
  def nextFloat(): Float
  @js("nextDoubleBetween") def nextDouble(origin: Double, bound: Double): Double
  def nextDouble(): Double
  def nextGaussian(): Double
  def nextBytes(bytes: Array[Byte]): Unit
}
