package org.apache.spark.sql.types

@static abstract class DataType {
  def typeName: String
  def simpleString: String
  def catalogString: String
  def sql: String
  def json: String
  def prettyJson: String
  def defaultSize: Int
}

object DataType {
  def fromDDL(ddl: String): DataType
  def fromJson(json: String): DataType
}

@static abstract class AtomicType extends DataType
@static abstract class NumericType extends AtomicType
@static abstract class IntegralType extends NumericType
@static abstract class FractionalType extends NumericType
@static abstract class DatetimeType extends AtomicType
@static abstract class AnsiIntervalType extends AtomicType

@static abstract class NullType extends DataType
@static abstract class BooleanType extends AtomicType
@static abstract class ByteType extends IntegralType
@static abstract class ShortType extends IntegralType
@static abstract class IntegerType extends IntegralType
@static abstract class LongType extends IntegralType
@static abstract class FloatType extends FractionalType
@static abstract class DoubleType extends FractionalType
@static abstract class StringType extends AtomicType
@static abstract class BinaryType extends AtomicType
@static abstract class DateType extends DatetimeType
@static abstract class TimestampType extends DatetimeType
@static abstract class TimestampNTZType extends DatetimeType
@static abstract class CalendarIntervalType extends DataType

case object NullType extends NullType
case object BooleanType extends BooleanType
case object ByteType extends ByteType
case object ShortType extends ShortType
case object IntegerType extends IntegerType
case object LongType extends LongType
case object FloatType extends FloatType
case object DoubleType extends DoubleType
case object StringType extends StringType
case object BinaryType extends BinaryType
case object DateType extends DateType
case object TimestampType extends TimestampType
case object TimestampNTZType extends TimestampNTZType
case object CalendarIntervalType extends CalendarIntervalType

case class DecimalType(precision: Int = 10, scale: Int = 0) extends FractionalType

object DecimalType {
  val MAX_PRECISION: Int
  val MAX_SCALE: Int
  val SYSTEM_DEFAULT: DecimalType
  val USER_DEFAULT: DecimalType
}

case class CharType(length: Int) extends AtomicType
case class VarcharType(length: Int) extends AtomicType
case class ArrayType(elementType: DataType, containsNull: Boolean = true) extends DataType
case class MapType(keyType: DataType, valueType: DataType, valueContainsNull: Boolean = true) extends DataType
case class YearMonthIntervalType(startField: Byte = 0, endField: Byte = 1) extends AnsiIntervalType
case class DayTimeIntervalType(startField: Byte = 0, endField: Byte = 3) extends AnsiIntervalType

object YearMonthIntervalType {
  val YEAR: Byte
  val MONTH: Byte
  val DEFAULT: YearMonthIntervalType
}

object DayTimeIntervalType {
  val DAY: Byte
  val HOUR: Byte
  val MINUTE: Byte
  val SECOND: Byte
  val DEFAULT: DayTimeIntervalType
}

@java object DataTypes {
  val NullType: DataType
  val BooleanType: DataType
  val ByteType: DataType
  val ShortType: DataType
  val IntegerType: DataType
  val LongType: DataType
  val FloatType: DataType
  val DoubleType: DataType
  val StringType: DataType
  val BinaryType: DataType
  val DateType: DataType
  val TimestampType: DataType
  val TimestampNTZType: DataType
  val CalendarIntervalType: DataType
  def createArrayType(elementType: DataType): ArrayType
  def createArrayType(elementType: DataType, containsNull: Boolean): ArrayType
  def createDecimalType(): DecimalType
  def createDecimalType(precision: Int, scale: Int): DecimalType
  def createMapType(keyType: DataType, valueType: DataType): MapType
  def createMapType(keyType: DataType, valueType: DataType, valueContainsNull: Boolean): MapType
  def createStructField(name: String, dataType: DataType, nullable: Boolean): StructField
  def createStructField(name: String, dataType: DataType, nullable: Boolean, metadata: Metadata): StructField
  def createStructType(fields: Array[StructField]): StructType
  def createStructType(fields: java.util.List[StructField]): StructType
}
