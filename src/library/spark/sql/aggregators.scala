package org.apache.spark.sql.expressions

import org.apache.spark.sql.{Column, Encoder, Row, TypedColumn}
import org.apache.spark.sql.types.{DataType, StructType}

abstract class Aggregator[-IN, BUF, OUT] extends Serializable {
  @abstract def zero: BUF
  @abstract def reduce(b: BUF, a: IN): BUF
  @abstract def merge(b1: BUF, b2: BUF): BUF
  @abstract def finish(reduction: BUF): OUT
  @abstract def bufferEncoder: Encoder[BUF]
  @abstract def outputEncoder: Encoder[OUT]
  def toColumn: TypedColumn[IN, OUT]
}

abstract class UserDefinedAggregateFunction extends Serializable {
  @abstract def inputSchema: StructType
  @abstract def bufferSchema: StructType
  @abstract def dataType: DataType
  @abstract def deterministic: Boolean
  @abstract def initialize(buffer: MutableAggregationBuffer): Unit
  @abstract def update(buffer: MutableAggregationBuffer, input: Row): Unit
  @abstract def merge(buffer1: MutableAggregationBuffer, buffer2: Row): Unit
  @abstract def evaluate(buffer: Row): Any
  def apply(exprs: Column*): Column
  def distinct(exprs: Column*): Column
}

abstract class MutableAggregationBuffer extends Row {
  def update(i: Int, value: Any): Unit
}
