package org.apache.spark.sql

@java final class SaveMode private () extends Enum[SaveMode]

@java object SaveMode {
  val Append: SaveMode
  val Overwrite: SaveMode
  val ErrorIfExists: SaveMode
  val Ignore: SaveMode
  def values(): Array[SaveMode]
  def valueOf(name: String): SaveMode
}

final class DataFrameWriter[T] private () {
  def mode(saveMode: SaveMode): DataFrameWriter[T]
  def mode(saveMode: String): DataFrameWriter[T]
  def format(source: String): DataFrameWriter[T]
  def option(key: String, value: String): DataFrameWriter[T]
  def option(key: String, value: Boolean): DataFrameWriter[T]
  def option(key: String, value: Long): DataFrameWriter[T]
  @js("optionDouble") def option(key: String, value: Double): DataFrameWriter[T]
  def options(options: scala.collection.Map[String, String]): DataFrameWriter[T]
  def partitionBy(colNames: String*): DataFrameWriter[T]
  def bucketBy(numBuckets: Int, colName: String, colNames: String*): DataFrameWriter[T]
  def sortBy(colName: String, colNames: String*): DataFrameWriter[T]
  def save(path: String): Unit
  def save(): Unit
  def csv(path: String): Unit
  def json(path: String): Unit
  def parquet(path: String): Unit
  def orc(path: String): Unit
  def text(path: String): Unit
  def jdbc(url: String, table: String, connectionProperties: java.util.Properties): Unit
  def insertInto(tableName: String): Unit
  def saveAsTable(tableName: String): Unit
}

@partial @static class Dataset[T] {
  def write: DataFrameWriter[T]
  def toJSON: Dataset[String]
}
