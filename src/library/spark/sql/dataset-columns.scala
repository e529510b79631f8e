package org.apache.spark.sql

import org.apache.spark.sql.types.{Metadata, StructType}

@static class Dataset[T] extends Serializable {
  val sparkSession: SparkSession
  val sqlContext: SQLContext
  val encoder: Encoder[T]
  def schema: StructType
  def columns: Array[String]
  def dtypes: Array[(String, String)]
  def printSchema(): Unit
  def printSchema(level: Int): Unit
  def isLocal: Boolean
  def isStreaming: Boolean

  def toDF(): DataFrame
  def toDF(colNames: String*): DataFrame
  def as[U: Encoder]: Dataset[U]
  @js("alias") def as(alias: String): Dataset[T]
  @js("alias") def as(alias: Symbol): Dataset[T]
  def alias(alias: String): Dataset[T]
  def alias(alias: Symbol): Dataset[T]
  def to(schema: StructType): DataFrame

  @js("col") def apply(colName: String): Column
  def col(colName: String): Column
  def colRegex(colName: String): Column

  def select(cols: Column*): DataFrame
  def select(col: String, cols: String*): DataFrame
  @js("select$typed") def select[U1](c1: TypedColumn[T, U1]): Dataset[U1]
  @js("select$typed") def select[U1, U2](c1: TypedColumn[T, U1], c2: TypedColumn[T, U2]): Dataset[(U1, U2)]
  @js("select$typed") def select[U1, U2, U3](c1: TypedColumn[T, U1], c2: TypedColumn[T, U2], c3: TypedColumn[T, U3]): Dataset[(U1, U2, U3)]
  @js("select$typed") def select[U1, U2, U3, U4](c1: TypedColumn[T, U1], c2: TypedColumn[T, U2], c3: TypedColumn[T, U3], c4: TypedColumn[T, U4]): Dataset[(U1, U2, U3, U4)]
  @js("select$typed") def select[U1, U2, U3, U4, U5](c1: TypedColumn[T, U1], c2: TypedColumn[T, U2], c3: TypedColumn[T, U3], c4: TypedColumn[T, U4], c5: TypedColumn[T, U5]): Dataset[(U1, U2, U3, U4, U5)]
  def selectExpr(exprs: String*): DataFrame
  def withColumn(colName: String, col: Column): DataFrame
  def withColumns(colsMap: Map[String, Column]): DataFrame
  def withColumnRenamed(existingName: String, newName: String): DataFrame
  def withColumnsRenamed(colsMap: Map[String, String]): DataFrame
  def withMetadata(columnName: String, metadata: Metadata): DataFrame
  def drop(colName: String): DataFrame
  def drop(colNames: String*): DataFrame
  def drop(col: Column): DataFrame
  def drop(col: Column, cols: Column*): DataFrame
  def unpivot(ids: Array[Column], values: Array[Column], variableColumnName: String, valueColumnName: String): DataFrame
  @js("unpivot$rest") def unpivot(ids: Array[Column], variableColumnName: String, valueColumnName: String): DataFrame
  @js("unpivot") def melt(ids: Array[Column], values: Array[Column], variableColumnName: String, valueColumnName: String): DataFrame
  @js("unpivot$rest") def melt(ids: Array[Column], variableColumnName: String, valueColumnName: String): DataFrame
  def transform[U](t: Dataset[T] => Dataset[U]): Dataset[U]
}
