package scala.collection.immutable

@partial object Range {
  object Long {
    def apply(start: Long, end: Long, step: Long): NumericRange.Exclusive[Long]
    def inclusive(start: Long, end: Long, step: Long): NumericRange.Inclusive[Long]
  }

  object BigInt {
    def apply(start: BigInt, end: BigInt, step: BigInt): NumericRange.Exclusive[BigInt]
    def inclusive(start: BigInt, end: BigInt, step: BigInt): NumericRange.Inclusive[BigInt]
  }

  object BigDecimal {
    def apply(start: BigDecimal, end: BigDecimal, step: BigDecimal): NumericRange.Exclusive[BigDecimal]
    def inclusive(start: BigDecimal, end: BigDecimal, step: BigDecimal): NumericRange.Inclusive[BigDecimal]
  }
}
