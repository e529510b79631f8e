package org.apache.spark.sql.types

@partial @static class StructField {
  def withComment(comment: String): StructField
  def getComment(): Option[String]
  def toDDL: String
}

@partial @static class StructType {
  def fieldNames: Array[String]
  @js("fieldNames") def names: Array[String]
  def fieldIndex(name: String): Int
  @js("fieldNamed") def apply(name: String): StructField
  @js("fieldsNamed") def apply(names: Set[String]): StructType
  @js("addField") def add(field: StructField): StructType
  def add(name: String, dataType: DataType): StructType
  def add(name: String, dataType: DataType, nullable: Boolean): StructType
  def add(name: String, dataType: DataType, nullable: Boolean, metadata: Metadata): StructType
  def add(name: String, dataType: DataType, nullable: Boolean, comment: String): StructType
  def add(name: String, dataType: String): StructType
  def add(name: String, dataType: String, nullable: Boolean): StructType
  def add(name: String, dataType: String, nullable: Boolean, metadata: Metadata): StructType
  def add(name: String, dataType: String, nullable: Boolean, comment: String): StructType
  def treeString: String
  def treeString(maxDepth: Int): String
  def printTreeString(): Unit
  def toDDL: String
}
