package org.apache.spark.sql

import scala.reflect.runtime.universe.TypeTag
import org.apache.spark.sql.expressions.{Aggregator, UserDefinedFunction}

/** The functions that are not calls of a registry entry. */
@partial object functions {
  def col(colName: String): Column
  def column(colName: String): Column
  def lit(literal: Any): Column
  def typedLit[T: TypeTag](literal: T): Column
  def typedlit[T: TypeTag](literal: T): Column
  def expr(expr: String): Column
  def when(condition: Column, value: Any): Column
  def asc(columnName: String): Column
  def asc_nulls_first(columnName: String): Column
  def asc_nulls_last(columnName: String): Column
  def desc(columnName: String): Column
  def desc_nulls_first(columnName: String): Column
  def desc_nulls_last(columnName: String): Column
  def broadcast[T](df: Dataset[T]): Dataset[T]
  def count(e: Column): Column
  def count(columnName: String): TypedColumn[Any, Long]
  def grouping(e: Column): Column
  def grouping(columnName: String): Column
  def grouping_id(cols: Column*): Column
  @js("grouping_id$names") def grouping_id(colName: String, colNames: String*): Column
  def window(timeColumn: Column, windowDuration: String): Column
  def window(timeColumn: Column, windowDuration: String, slideDuration: String): Column
  def window(timeColumn: Column, windowDuration: String, slideDuration: String, startTime: String): Column
  def callUDF(udfName: String, cols: Column*): Column
  def call_udf(udfName: String, cols: Column*): Column
  def call_function(funcName: String, cols: Column*): Column
  def udaf[IN: TypeTag, BUF, OUT](agg: Aggregator[IN, BUF, OUT]): UserDefinedFunction
  def udaf[IN, BUF, OUT](agg: Aggregator[IN, BUF, OUT], inputEncoder: Encoder[IN]): UserDefinedFunction
  def udf[RT: TypeTag](f: () => RT): UserDefinedFunction
  def udf[RT: TypeTag, A1: TypeTag](f: A1 => RT): UserDefinedFunction
  def udf[RT: TypeTag, A1: TypeTag, A2: TypeTag](f: (A1, A2) => RT): UserDefinedFunction
  def udf[RT: TypeTag, A1: TypeTag, A2: TypeTag, A3: TypeTag](f: (A1, A2, A3) => RT): UserDefinedFunction
  def udf[RT: TypeTag, A1: TypeTag, A2: TypeTag, A3: TypeTag, A4: TypeTag](f: (A1, A2, A3, A4) => RT): UserDefinedFunction
  def udf[RT: TypeTag, A1: TypeTag, A2: TypeTag, A3: TypeTag, A4: TypeTag, A5: TypeTag](f: (A1, A2, A3, A4, A5) => RT): UserDefinedFunction
  def udf[RT: TypeTag, A1: TypeTag, A2: TypeTag, A3: TypeTag, A4: TypeTag, A5: TypeTag, A6: TypeTag](f: (A1, A2, A3, A4, A5, A6) => RT): UserDefinedFunction
  def udf[RT: TypeTag, A1: TypeTag, A2: TypeTag, A3: TypeTag, A4: TypeTag, A5: TypeTag, A6: TypeTag, A7: TypeTag](f: (A1, A2, A3, A4, A5, A6, A7) => RT): UserDefinedFunction
  def udf[RT: TypeTag, A1: TypeTag, A2: TypeTag, A3: TypeTag, A4: TypeTag, A5: TypeTag, A6: TypeTag, A7: TypeTag, A8: TypeTag](f: (A1, A2, A3, A4, A5, A6, A7, A8) => RT): UserDefinedFunction
  def udf[RT: TypeTag, A1: TypeTag, A2: TypeTag, A3: TypeTag, A4: TypeTag, A5: TypeTag, A6: TypeTag, A7: TypeTag, A8: TypeTag, A9: TypeTag](f: (A1, A2, A3, A4, A5, A6, A7, A8, A9) => RT): UserDefinedFunction
  def udf[RT: TypeTag, A1: TypeTag, A2: TypeTag, A3: TypeTag, A4: TypeTag, A5: TypeTag, A6: TypeTag, A7: TypeTag, A8: TypeTag, A9: TypeTag, A10: TypeTag](f: (A1, A2, A3, A4, A5, A6, A7, A8, A9, A10) => RT): UserDefinedFunction
}
