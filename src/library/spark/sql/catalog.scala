package org.apache.spark.sql.catalog

import org.apache.spark.sql.{DataFrame, Dataset}
import org.apache.spark.sql.types.StructType
import org.apache.spark.storage.StorageLevel

abstract class Catalog {
  def currentCatalog(): String
  def listCatalogs(): Dataset[CatalogMetadata]
  def currentDatabase: String
  def setCurrentDatabase(dbName: String): Unit
  def listDatabases(): Dataset[Database]
  def listDatabases(pattern: String): Dataset[Database]
  def getDatabase(dbName: String): Database
  def databaseExists(dbName: String): Boolean
  def listTables(): Dataset[Table]
  def listTables(dbName: String): Dataset[Table]
  def listTables(dbName: String, pattern: String): Dataset[Table]
  def getTable(tableName: String): Table
  def getTable(dbName: String, tableName: String): Table
  def tableExists(tableName: String): Boolean
  def tableExists(dbName: String, tableName: String): Boolean
  def listColumns(tableName: String): Dataset[Column]
  def listColumns(dbName: String, tableName: String): Dataset[Column]
  def listFunctions(): Dataset[Function]
  def listFunctions(dbName: String): Dataset[Function]
  def functionExists(functionName: String): Boolean
  def createTable(tableName: String, path: String): DataFrame
  def createTable(tableName: String, path: String, source: String): DataFrame
  @js("createTableWith") def createTable(tableName: String, source: String, options: Map[String, String]): DataFrame
  @js("createTableOf") def createTable(tableName: String, source: String, schema: StructType, options: Map[String, String]): DataFrame
  @js("createTable") def createExternalTable(tableName: String, path: String): DataFrame
  @js("createTable") def createExternalTable(tableName: String, path: String, source: String): DataFrame
  def dropTempView(viewName: String): Boolean
  def dropGlobalTempView(viewName: String): Boolean
  def recoverPartitions(tableName: String): Unit
  def isCached(tableName: String): Boolean
  def cacheTable(tableName: String): Unit
  def cacheTable(tableName: String, storageLevel: StorageLevel): Unit
  def uncacheTable(tableName: String): Unit
  def clearCache(): Unit
  def refreshTable(tableName: String): Unit
  def refreshByPath(path: String): Unit
}
