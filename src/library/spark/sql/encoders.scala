package org.apache.spark.sql

import scala.annotation.implicitNotFound
import scala.reflect.ClassTag
import scala.reflect.runtime.universe.TypeTag
import org.apache.spark.sql.types.StructType

@implicitNotFound("Unable to find encoder for type ${T}. An implicit Encoder[${T}] is needed to store ${T} instances in a Dataset. Primitive types (Int, String, etc) and Product types (case classes) are supported by importing spark.implicits._  Support for serializing other types will be added in future releases.")
trait Encoder[T] extends Serializable {
  def schema: StructType
  def clsTag: ClassTag[T]
}

object Encoders {
  def BOOLEAN: Encoder[java.lang.Boolean]
  def BYTE: Encoder[java.lang.Byte]
  def SHORT: Encoder[java.lang.Short]
  def INT: Encoder[java.lang.Integer]
  def LONG: Encoder[java.lang.Long]
  def FLOAT: Encoder[java.lang.Float]
  def DOUBLE: Encoder[java.lang.Double]
  def STRING: Encoder[java.lang.String]
  def DECIMAL: Encoder[java.math.BigDecimal]
  def DATE: Encoder[java.sql.Date]
  def LOCALDATE: Encoder[java.time.LocalDate]
  def TIMESTAMP: Encoder[java.sql.Timestamp]
  def INSTANT: Encoder[java.time.Instant]
  def BINARY: Encoder[Array[Byte]]
  def scalaBoolean: Encoder[Boolean]
  def scalaByte: Encoder[Byte]
  def scalaShort: Encoder[Short]
  def scalaInt: Encoder[Int]
  def scalaLong: Encoder[Long]
  def scalaFloat: Encoder[Float]
  def scalaDouble: Encoder[Double]
  def product[T <: Product: TypeTag]: Encoder[T]
  def row(schema: StructType): Encoder[Row]
  def kryo[T: ClassTag]: Encoder[T]
  def javaSerialization[T: ClassTag]: Encoder[T]
  def tuple[T1, T2](e1: Encoder[T1], e2: Encoder[T2]): Encoder[(T1, T2)]
  def tuple[T1, T2, T3](e1: Encoder[T1], e2: Encoder[T2], e3: Encoder[T3]): Encoder[(T1, T2, T3)]
  def tuple[T1, T2, T3, T4](e1: Encoder[T1], e2: Encoder[T2], e3: Encoder[T3], e4: Encoder[T4]): Encoder[(T1, T2, T3, T4)]
}
