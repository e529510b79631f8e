package org.apache.spark.sql

import org.apache.spark.rdd.RDD
import org.apache.spark.sql.types.StructType

class DataFrameReader private () {
  def format(source: String): DataFrameReader
  def schema(schema: StructType): DataFrameReader
  def schema(schemaString: String): DataFrameReader
  def option(key: String, value: String): DataFrameReader
  def option(key: String, value: Boolean): DataFrameReader
  def option(key: String, value: Long): DataFrameReader
  @js("optionDouble") def option(key: String, value: Double): DataFrameReader
  def options(options: scala.collection.Map[String, String]): DataFrameReader
  def load(): DataFrame
  def load(path: String): DataFrame
  def load(paths: String*): DataFrame
  def csv(path: String): DataFrame
  def csv(csvDataset: Dataset[String]): DataFrame
  def csv(paths: String*): DataFrame
  def json(path: String): DataFrame
  def json(paths: String*): DataFrame
  def json(jsonRDD: RDD[String]): DataFrame
  def json(jsonDataset: Dataset[String]): DataFrame
  def parquet(path: String): DataFrame
  def parquet(paths: String*): DataFrame
  def orc(path: String): DataFrame
  def orc(paths: String*): DataFrame
  def jdbc(url: String, table: String, properties: java.util.Properties): DataFrame
  def text(path: String): DataFrame
  def text(paths: String*): DataFrame
  def textFile(path: String): Dataset[String]
  def textFile(paths: String*): Dataset[String]
  def table(tableName: String): DataFrame
}

@partial @static class SparkSession {
  def read: DataFrameReader
}

@partial @static class SQLContext {
  def read: DataFrameReader
  def jsonFile(path: String): DataFrame
  def jsonFile(path: String, schema: StructType): DataFrame
  @js("jsonFile") def jsonRDD(json: RDD[String]): DataFrame
  @js("jsonFile") def jsonRDD(json: RDD[String], schema: StructType): DataFrame
  def parquetFile(paths: String*): DataFrame
  def load(path: String): DataFrame
  def load(path: String, source: String): DataFrame
  @js("loadWith") def load(source: String, options: Map[String, String]): DataFrame
}

@partial @static class Dataset[T] {
  def inputFiles: Array[String]
}
