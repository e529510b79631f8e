package scala.math

import java.math.{BigDecimal => BigDec, BigInteger, MathContext}

abstract class ScalaNumber extends java.lang.Number

@static trait ScalaNumericConversions extends ScalaNumber {
  def toByte: Byte
  def toShort: Short
  def toChar: Char
  def toInt: Int
  def toLong: Long
  def toFloat: Float
  def toDouble: Double
  def isWhole(): Boolean
  def isValidByte: Boolean
  def isValidShort: Boolean
  def isValidInt: Boolean
  def isValidLong: Boolean
}

@static final class BigInt(val bigInteger: BigInteger)
    extends ScalaNumber with ScalaNumericConversions with Serializable with Ordered[BigInt] {
  @js("bigInteger") def underlying(): BigInteger
  def compare(that: BigInt): Int
  def +(that: BigInt): BigInt
  def -(that: BigInt): BigInt
  def *(that: BigInt): BigInt
  def /(that: BigInt): BigInt
  def %(that: BigInt): BigInt
  def /%(that: BigInt): (BigInt, BigInt)
  @js("shiftLeft") def <<(n: Int): BigInt
  @js("shiftRight") def >>(n: Int): BigInt
  @js("and") def &(that: BigInt): BigInt
  @js("or") def |(that: BigInt): BigInt
  @js("xor") def ^(that: BigInt): BigInt
  def unary_- : BigInt
  def unary_~ : BigInt
  def gcd(that: BigInt): BigInt
  def mod(that: BigInt): BigInt
  def min(that: BigInt): BigInt
  def max(that: BigInt): BigInt
  def pow(exp: Int): BigInt
  def modPow(exp: BigInt, m: BigInt): BigInt
  def modInverse(m: BigInt): BigInt
  def abs: BigInt
  def signum: Int
  def testBit(n: Int): Boolean
  def setBit(n: Int): BigInt
  def clearBit(n: Int): BigInt
  def lowestSetBit: Int
  def bitLength: Int
  def bitCount: Int
  def isProbablePrime(certainty: Int): Boolean
  def toByteArray: Array[Byte]
  @js("show") def toString(radix: Int): String
}

object BigInt {
  def apply(i: Int): BigInt
  def apply(l: Long): BigInt
  @js("ofBytes") def apply(x: Array[Byte]): BigInt
  @js("ofMagnitude") def apply(signum: Int, magnitude: Array[Byte]): BigInt
  @js("parse") def apply(x: String): BigInt
  @js("parse") def apply(x: String, radix: Int): BigInt
  @js("ofJava") def apply(x: BigInteger): BigInt
  @js("apply") implicit def int2bigInt(i: Int): BigInt
  @js("apply") implicit def long2bigInt(l: Long): BigInt
  @js("ofJava") implicit def javaBigInteger2bigInt(x: BigInteger): BigInt
}

@static final class BigDecimal(val bigDecimal: BigDec, val mc: MathContext)
    extends ScalaNumber with ScalaNumericConversions with Serializable with Ordered[BigDecimal] {
  def this(bigDecimal: BigDec)
  @js("bigDecimal") def underlying(): BigDec
  def compare(that: BigDecimal): Int
  def +(that: BigDecimal): BigDecimal
  def -(that: BigDecimal): BigDecimal
  def *(that: BigDecimal): BigDecimal
  def /(that: BigDecimal): BigDecimal
  def %(that: BigDecimal): BigDecimal
  def /%(that: BigDecimal): (BigDecimal, BigDecimal)
  def unary_- : BigDecimal
  def quot(that: BigDecimal): BigDecimal
  @js("%") def remainder(that: BigDecimal): BigDecimal
  def min(that: BigDecimal): BigDecimal
  def max(that: BigDecimal): BigDecimal
  def pow(n: Int): BigDecimal
  def abs: BigDecimal
  def signum: Int
  def precision: Int
  def scale: Int
  def ulp: BigDecimal
  def round(mc: MathContext): BigDecimal
  @js("round") def rounded: BigDecimal
  def apply(mc: MathContext): BigDecimal
  def setScale(scale: Int): BigDecimal
  def setScale(scale: Int, mode: BigDecimal.RoundingMode.RoundingMode): BigDecimal
  def toIntExact: Int
  def toLongExact: Long
  def toBigInt(): BigInt
  def toBigIntExact(): Option[BigInt]
}

object BigDecimal {
  object RoundingMode extends Enumeration {
    type RoundingMode = Value
    val UP: Value
    val DOWN: Value
    val CEILING: Value
    val FLOOR: Value
    val HALF_UP: Value
    val HALF_DOWN: Value
    val HALF_EVEN: Value
    val UNNECESSARY: Value
  }

  val defaultMathContext: MathContext
  def decimal(d: Double, mc: MathContext): BigDecimal
  def decimal(d: Double): BigDecimal
  @js("decimalFloat") def decimal(f: Float): BigDecimal
  @js("ofLong") def decimal(l: Long): BigDecimal
  def binary(d: Double): BigDecimal
  def exact(d: Double): BigDecimal
  @js("parse") def exact(s: String): BigDecimal
  @js("decimal") def valueOf(d: Double): BigDecimal
  @js("ofLong") def valueOf(x: Long): BigDecimal
  @js("ofLong") def apply(i: Int): BigDecimal
  @js("ofLong") def apply(i: Int, mc: MathContext): BigDecimal
  @js("ofLong") def apply(l: Long): BigDecimal
  @js("ofLong") def apply(l: Long, mc: MathContext): BigDecimal
  @js("ofUnscaled") def apply(unscaledVal: Long, scale: Int): BigDecimal
  @js("decimal") def apply(d: Double): BigDecimal
  @js("decimal") def apply(d: Double, mc: MathContext): BigDecimal
  @js("decimal") def apply(x: Float): BigDecimal
  @js("parse") def apply(x: String): BigDecimal
  @js("parse") def apply(x: String, mc: MathContext): BigDecimal
  @js("ofBigInt") def apply(x: BigInt): BigDecimal
  @js("ofBigInt") def apply(unscaledVal: BigInt, scale: Int): BigDecimal
  @js("ofJava") def apply(bd: BigDec): BigDecimal
  @js("ofJava") def apply(bd: BigDec, mc: MathContext): BigDecimal
  @js("ofLong") implicit def int2bigDecimal(i: Int): BigDecimal
  @js("ofLong") implicit def long2bigDecimal(l: Long): BigDecimal
  @js("decimal") implicit def double2bigDecimal(d: Double): BigDecimal
  @js("ofJava") implicit def javaBigDecimal2bigDecimal(x: BigDec): BigDecimal
}
