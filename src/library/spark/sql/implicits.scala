package org.apache.spark.sql

import scala.reflect.runtime.universe.TypeTag
import org.apache.spark.rdd.RDD

trait LowPrioritySQLImplicits {
  implicit def newProductEncoder[T <: Product: TypeTag]: Encoder[T]
}

abstract class SQLImplicits extends LowPrioritySQLImplicits {
  implicit def StringToColumn(sc: StringContext): StringToColumn
  implicit def symbolToColumn(s: Symbol): ColumnName
  implicit def rddToDatasetHolder[T: Encoder](rdd: RDD[T]): DatasetHolder[T]
  implicit def localSeqToDatasetHolder[T: Encoder](s: Seq[T]): DatasetHolder[T]

  implicit def newIntEncoder: Encoder[Int]
  implicit def newLongEncoder: Encoder[Long]
  implicit def newDoubleEncoder: Encoder[Double]
  implicit def newFloatEncoder: Encoder[Float]
  implicit def newByteEncoder: Encoder[Byte]
  implicit def newShortEncoder: Encoder[Short]
  implicit def newBooleanEncoder: Encoder[Boolean]
  implicit def newStringEncoder: Encoder[String]
  implicit def newJavaDecimalEncoder: Encoder[java.math.BigDecimal]
  implicit def newScalaDecimalEncoder: Encoder[scala.math.BigDecimal]
  implicit def newDateEncoder: Encoder[java.sql.Date]
  implicit def newLocalDateEncoder: Encoder[java.time.LocalDate]
  implicit def newLocalDateTimeEncoder: Encoder[java.time.LocalDateTime]
  implicit def newTimeStampEncoder: Encoder[java.sql.Timestamp]
  implicit def newInstantEncoder: Encoder[java.time.Instant]
  implicit def newBoxedIntEncoder: Encoder[java.lang.Integer]
  implicit def newBoxedLongEncoder: Encoder[java.lang.Long]
  implicit def newBoxedDoubleEncoder: Encoder[java.lang.Double]
  implicit def newBoxedFloatEncoder: Encoder[java.lang.Float]
  implicit def newBoxedBooleanEncoder: Encoder[java.lang.Boolean]
  implicit def newByteArrayEncoder: Encoder[Array[Byte]]
  implicit def newIntArrayEncoder: Encoder[Array[Int]]
  implicit def newLongArrayEncoder: Encoder[Array[Long]]
  implicit def newDoubleArrayEncoder: Encoder[Array[Double]]
  implicit def newFloatArrayEncoder: Encoder[Array[Float]]
  implicit def newShortArrayEncoder: Encoder[Array[Short]]
  implicit def newBooleanArrayEncoder: Encoder[Array[Boolean]]
  implicit def newStringArrayEncoder: Encoder[Array[String]]
  implicit def newProductArrayEncoder[A <: Product: TypeTag]: Encoder[Array[A]]
  implicit def newSequenceEncoder[T <: Seq[_]: TypeTag]: Encoder[T]
  implicit def newMapEncoder[T <: scala.collection.Map[_, _]: TypeTag]: Encoder[T]
  implicit def newSetEncoder[T <: Set[_]: TypeTag]: Encoder[T]
}

class StringToColumn {
  def $(args: Any*): ColumnName
}

class DatasetHolder[T] {
  def toDS(): Dataset[T]
  def toDF(): DataFrame
  def toDF(colNames: String*): DataFrame
}
