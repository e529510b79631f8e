package org.apache.spark.sql

@partial object functions {
  def negate(e: Column): Column
  def rand(seed: Long): Column
  def rand(): Column
  def randn(seed: Long): Column
  def randn(): Column
  def sqrt(e: Column): Column
  def sqrt(colName: String): Column
  def try_add(left: Column, right: Column): Column
  def try_divide(dividend: Column, divisor: Column): Column
  def try_multiply(left: Column, right: Column): Column
  def try_subtract(left: Column, right: Column): Column
  def bitwiseNOT(e: Column): Column
  def bitwise_not(e: Column): Column
  def bit_count(e: Column): Column
  def bit_get(e: Column, pos: Column): Column
  def getbit(e: Column, pos: Column): Column
  def abs(e: Column): Column
  def acos(e: Column): Column
  def acos(columnName: String): Column
  def acosh(e: Column): Column
  def acosh(columnName: String): Column
  def asin(e: Column): Column
  def asin(columnName: String): Column
  def asinh(e: Column): Column
  def asinh(columnName: String): Column
  def atan(e: Column): Column
  def atan(columnName: String): Column
  def atan2(y: Column, x: Column): Column
  def atan2(y: Column, xName: String): Column
  def atan2(yName: String, x: Column): Column
  def atan2(yName: String, xName: String): Column
  def atan2(y: Column, xValue: Double): Column
  def atan2(yName: String, xValue: Double): Column
  def atan2(yValue: Double, x: Column): Column
  def atan2(yValue: Double, xName: String): Column
  def atanh(e: Column): Column
  def atanh(columnName: String): Column
  def bin(e: Column): Column
  def bin(columnName: String): Column
  def cbrt(e: Column): Column
  def cbrt(columnName: String): Column
  def ceil(e: Column, scale: Column): Column
  def ceil(e: Column): Column
  def ceil(columnName: String): Column
  def ceiling(e: Column, scale: Column): Column
  def ceiling(e: Column): Column
  def conv(num: Column, fromBase: Int, toBase: Int): Column
  def cos(e: Column): Column
  def cos(columnName: String): Column
  def cosh(e: Column): Column
  def cosh(columnName: String): Column
  def cot(e: Column): Column
  def csc(e: Column): Column
  def e(): Column
  def exp(e: Column): Column
  def exp(columnName: String): Column
  def expm1(e: Column): Column
  def expm1(columnName: String): Column
  def factorial(e: Column): Column
  def floor(e: Column, scale: Column): Column
  def floor(e: Column): Column
  def floor(columnName: String): Column
  def greatest(exprs: Column*): Column
  def greatest(columnName: String, columnNames: String*): Column
  def hex(column: Column): Column
  def unhex(column: Column): Column
  def hypot(l: Column, r: Column): Column
  def hypot(l: Column, rightName: String): Column
  def hypot(leftName: String, r: Column): Column
  def hypot(leftName: String, rightName: String): Column
  def hypot(l: Column, r: Double): Column
  def hypot(leftName: String, r: Double): Column
  def hypot(l: Double, r: Column): Column
  def hypot(l: Double, rightName: String): Column
  def least(exprs: Column*): Column
  def least(columnName: String, columnNames: String*): Column
  def ln(e: Column): Column
  def log(e: Column): Column
  def log(columnName: String): Column
  @js("logInBase") def log(base: Double, a: Column): Column
  @js("logInBase") def log(base: Double, columnName: String): Column
  def log10(e: Column): Column
  def log10(columnName: String): Column
  def log1p(e: Column): Column
  def log1p(columnName: String): Column
  def log2(expr: Column): Column
  def log2(columnName: String): Column
  def negative(e: Column): Column
  def pi(): Column
  def positive(e: Column): Column
  def pow(l: Column, r: Column): Column
  def pow(l: Column, rightName: String): Column
  def pow(leftName: String, r: Column): Column
  def pow(leftName: String, rightName: String): Column
  def pow(l: Column, r: Double): Column
  def pow(leftName: String, r: Double): Column
  def pow(l: Double, r: Column): Column
  def pow(l: Double, rightName: String): Column
  def power(l: Column, r: Column): Column
  def pmod(dividend: Column, divisor: Column): Column
  def rint(e: Column): Column
  def rint(columnName: String): Column
  def round(e: Column): Column
  def round(e: Column, scale: Int): Column
  def bround(e: Column): Column
  def bround(e: Column, scale: Int): Column
  def sec(e: Column): Column
  def shiftLeft(e: Column, numBits: Int): Column
  def shiftleft(e: Column, numBits: Int): Column
  def shiftRight(e: Column, numBits: Int): Column
  def shiftright(e: Column, numBits: Int): Column
  def shiftRightUnsigned(e: Column, numBits: Int): Column
  def shiftrightunsigned(e: Column, numBits: Int): Column
  def sign(e: Column): Column
  def signum(e: Column): Column
  def signum(columnName: String): Column
  def sin(e: Column): Column
  def sin(columnName: String): Column
  def sinh(e: Column): Column
  def sinh(columnName: String): Column
  def tan(e: Column): Column
  def tan(columnName: String): Column
  def tanh(e: Column): Column
  def tanh(columnName: String): Column
  def toDegrees(e: Column): Column
  def toDegrees(columnName: String): Column
  def degrees(e: Column): Column
  def degrees(columnName: String): Column
  def toRadians(e: Column): Column
  def toRadians(columnName: String): Column
  def radians(e: Column): Column
  def radians(columnName: String): Column
  def width_bucket(v: Column, min: Column, max: Column, numBucket: Column): Column
  def random(seed: Column): Column
  def random(): Column
  def bitmap_bucket_number(col: Column): Column
  def bitmap_bit_position(col: Column): Column
  def bitmap_count(col: Column): Column
}
