package org.apache.spark.sql

import org.apache.spark.sql.types.StructType

@static trait Row extends Serializable {
  @js("length") def size: Int
  def length: Int
  def schema: StructType
  @js("get") def apply(i: Int): Any
  def get(i: Int): Any
  def isNullAt(i: Int): Boolean
  def getBoolean(i: Int): Boolean
  def getByte(i: Int): Byte
  def getShort(i: Int): Short
  def getInt(i: Int): Int
  def getLong(i: Int): Long
  def getFloat(i: Int): Float
  def getDouble(i: Int): Double
  def getString(i: Int): String
  def getDecimal(i: Int): java.math.BigDecimal
  def getDate(i: Int): java.sql.Date
  def getTimestamp(i: Int): java.sql.Timestamp
  def getSeq[T](i: Int): Seq[T]
  def getList[T](i: Int): java.util.List[T]
  def getMap[K, V](i: Int): scala.collection.Map[K, V]
  def getStruct(i: Int): Row
  def getAs[T](i: Int): T
  def getAs[T](fieldName: String): T
  def fieldIndex(name: String): Int
  def getValuesMap[T](fieldNames: Seq[String]): Map[String, T]
  def copy(): Row
  def anyNull: Boolean
  def toSeq: Seq[Any]
  def mkString: String
  def mkString(sep: String): String
  def mkString(start: String, sep: String, end: String): String
}

object Row {
  def apply(values: Any*): Row
  def unapplySeq(row: Row): Some[Seq[Any]]
  @js("apply") def fromSeq(values: Seq[Any]): Row
  def fromTuple(tuple: Product): Row
  def merge(rows: Row*): Row
  val empty: Row
}
