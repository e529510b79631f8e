package org.apache.spark.sql.catalog

class CatalogMetadata private () {
  val name: String
  val description: String
}

class Database private () {
  val name: String
  val catalog: String
  val description: String
  val locationUri: String
}

class Table private () {
  val name: String
  val catalog: String
  val namespace: Array[String]
  val description: String
  val tableType: String
  val isTemporary: Boolean
  def database: String
}

class Column private () {
  val name: String
  val description: String
  val dataType: String
  val nullable: Boolean
  val isPartition: Boolean
  val isBucket: Boolean
}

class Function private () {
  val name: String
  val catalog: String
  val namespace: Array[String]
  val description: String
  val className: String
  val isTemporary: Boolean
}
