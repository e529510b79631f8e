package org.apache.spark.sql.expressions

import org.apache.spark.sql.{Encoder, TypedColumn}

abstract class Aggregator[-IN, BUF, OUT] extends Serializable {
  @abstract def zero: BUF
  @abstract def reduce(b: BUF, a: IN): BUF
  @abstract def merge(b1: BUF, b2: BUF): BUF
  @abstract def finish(reduction: BUF): OUT
  @abstract def bufferEncoder: Encoder[BUF]
  @abstract def outputEncoder: Encoder[OUT]
  def toColumn: TypedColumn[IN, OUT]
}
