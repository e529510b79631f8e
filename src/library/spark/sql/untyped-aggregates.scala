package org.apache.spark.sql.expressions

import org.apache.spark.sql.{Column, Row}
import org.apache.spark.sql.types.{DataType, StructType}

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
