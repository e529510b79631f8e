package java.math

@static @java class BigInteger(text: String) extends Number with Comparable[BigInteger] {
  def this(text: String, radix: Int)
  @js("ofBytes") def this(bytes: Array[Byte])
  @js("ofMagnitude") def this(signum: Int, magnitude: Array[Byte])
  def add(that: BigInteger): BigInteger
  def subtract(that: BigInteger): BigInteger
  def multiply(that: BigInteger): BigInteger
  def divide(that: BigInteger): BigInteger
  def remainder(that: BigInteger): BigInteger
  def mod(modulus: BigInteger): BigInteger
  def modPow(exponent: BigInteger, modulus: BigInteger): BigInteger
  def modInverse(modulus: BigInteger): BigInteger
  def pow(exponent: Int): BigInteger
  def sqrt(): BigInteger
  def gcd(that: BigInteger): BigInteger
  def abs(): BigInteger
  def negate(): BigInteger
  def signum(): Int
  def max(that: BigInteger): BigInteger
  def min(that: BigInteger): BigInteger
  def and(that: BigInteger): BigInteger
  def or(that: BigInteger): BigInteger
  def xor(that: BigInteger): BigInteger
  def shiftLeft(bits: Int): BigInteger
  def shiftRight(bits: Int): BigInteger
  def testBit(bit: Int): Boolean
  def bitLength(): Int
  def bitCount(): Int
  def isProbablePrime(certainty: Int): Boolean
  def nextProbablePrime(): BigInteger
  def toByteArray(): Array[Byte]
  @js("show") def toString(radix: Int): String
}

@java object BigInteger {
  val ZERO: BigInteger
  val ONE: BigInteger
  val TWO: BigInteger
  val TEN: BigInteger
  def valueOf(value: Long): BigInteger
}
