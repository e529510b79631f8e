package org.apache.spark.sql.catalyst.encoders

import scala.reflect.runtime.universe.TypeTag
import org.apache.spark.sql.{Encoder, Row}
import org.apache.spark.sql.types.StructType

class ExpressionEncoder[T] extends Encoder[T]

object ExpressionEncoder {
  def apply[T: TypeTag](): ExpressionEncoder[T]
  @js("ofRows") def apply(schema: StructType): ExpressionEncoder[Row]
}

object RowEncoder {
  def encoderFor(schema: StructType): Encoder[Row]
  @js("encoderFor") def apply(schema: StructType): ExpressionEncoder[Row]
}
