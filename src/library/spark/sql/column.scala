package org.apache.spark.sql

import org.apache.spark.sql.expressions.WindowSpec
import org.apache.spark.sql.types.{DataType, Metadata, StructField}

class Column {
  @js("named") def this(name: String)

  def unary_- : Column
  def unary_! : Column
  @js("equalTo") def ===(other: Any): Column
  def equalTo(other: Any): Column
  @js("notEqual") def =!=(other: Any): Column
  @js("notEqual") def !==(other: Any): Column
  def notEqual(other: Any): Column
  @js("gt") def >(other: Any): Column
  def gt(other: Any): Column
  @js("lt") def <(other: Any): Column
  def lt(other: Any): Column
  @js("leq") def <=(other: Any): Column
  def leq(other: Any): Column
  @js("geq") def >=(other: Any): Column
  def geq(other: Any): Column
  @js("eqNullSafe") def <=>(other: Any): Column
  def eqNullSafe(other: Any): Column
  @js("or") def ||(other: Any): Column
  def or(other: Column): Column
  @js("and") def &&(other: Any): Column
  def and(other: Column): Column
  @js("plus") def +(other: Any): Column
  def plus(other: Any): Column
  @js("minus") def -(other: Any): Column
  def minus(other: Any): Column
  @js("multiply") def *(other: Any): Column
  def multiply(other: Any): Column
  @js("divide") def /(other: Any): Column
  def divide(other: Any): Column
  @js("mod") def %(other: Any): Column
  def mod(other: Any): Column
  def bitwiseOR(other: Any): Column
  def bitwiseAND(other: Any): Column
  def bitwiseXOR(other: Any): Column

  def when(condition: Column, value: Any): Column
  def otherwise(value: Any): Column
  def between(lowerBound: Any, upperBound: Any): Column
  def isNaN: Column
  def isNull: Column
  def isNotNull: Column
  def isin(list: Any*): Column
  @js("isin") def isInCollection(values: scala.collection.Iterable[_]): Column
  def like(literal: String): Column
  def rlike(literal: String): Column
  def ilike(literal: String): Column
  def contains(other: Any): Column
  def startsWith(other: Column): Column
  def startsWith(literal: String): Column
  def endsWith(other: Column): Column
  def endsWith(literal: String): Column
  def substr(startPos: Column, len: Column): Column
  def substr(startPos: Int, len: Int): Column

  def apply(extraction: Any): Column
  @js("apply") def getItem(key: Any): Column
  @js("apply") def getField(fieldName: String): Column
  def withField(fieldName: String, col: Column): Column
  def dropFields(fieldNames: String*): Column

  def as[U: Encoder]: TypedColumn[Any, U]
  @js("name") def as(alias: String): Column
  @js("asNames") def as(aliases: Seq[String]): Column
  @js("asNames") def as(aliases: Array[String]): Column
  @js("asSymbol") def as(alias: Symbol): Column
  @js("name") def as(alias: String, metadata: Metadata): Column
  @js("name") def alias(alias: String): Column
  def name(alias: String): Column
  def cast(to: DataType): Column
  def cast(to: String): Column

  def desc: Column
  def desc_nulls_first: Column
  def desc_nulls_last: Column
  def asc: Column
  def asc_nulls_first: Column
  def asc_nulls_last: Column
  def over(window: WindowSpec): Column
  def over(): Column
  def explain(extended: Boolean): Unit
}

class ColumnName(name: String) extends Column {
  def boolean: StructField
  def int: StructField
  def long: StructField
  def float: StructField
  def double: StructField
  def string: StructField
  def date: StructField
  def timestamp: StructField
}

class TypedColumn[-T, U] extends Column {
  override def name(alias: String): TypedColumn[T, U]
}
