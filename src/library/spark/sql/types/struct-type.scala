package org.apache.spark.sql.types

case class StructField(name: String, dataType: DataType, nullable: Boolean = true, metadata: Metadata = Metadata.empty)

case class StructType(fields: Array[StructField] = Array.empty) extends DataType with Seq[StructField]

object StructType {
  @js("of") def apply(fields: Seq[StructField]): StructType
  @js("of") def apply(fields: java.util.List[StructField]): StructType
  def fromDDL(ddl: String): StructType
}
