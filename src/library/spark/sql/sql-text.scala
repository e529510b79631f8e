package org.apache.spark.sql

import org.apache.spark.sql.catalog.Catalog

@partial @static class SparkSession {
  val catalog: Catalog
  def sql(sqlText: String): DataFrame
  def sql(sqlText: String, args: Map[String, Any]): DataFrame
  def sql(sqlText: String, args: Array[_]): DataFrame
  def table(tableName: String): DataFrame
}

@partial @static class SQLContext {
  def sql(sqlText: String): DataFrame
  def table(tableName: String): DataFrame
  def tables(): DataFrame
  def tables(databaseName: String): DataFrame
  def tableNames(): Array[String]
  def tableNames(databaseName: String): Array[String]
  def isCached(tableName: String): Boolean
  def cacheTable(tableName: String): Unit
  def uncacheTable(tableName: String): Unit
  def clearCache(): Unit
  def dropTempTable(tableName: String): Unit
}

@partial @static class Dataset[T] {
  def createTempView(viewName: String): Unit
  def createOrReplaceTempView(viewName: String): Unit
  def createGlobalTempView(viewName: String): Unit
  def createOrReplaceGlobalTempView(viewName: String): Unit
  @js("createOrReplaceTempView") def registerTempTable(tableName: String): Unit
}
