package object scala {
  type BigDecimal = scala.math.BigDecimal
  val BigDecimal: scala.math.BigDecimal.type
  type BigInt = scala.math.BigInt
  val BigInt: scala.math.BigInt.type
}
