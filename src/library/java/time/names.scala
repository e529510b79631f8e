package java.time

import java.time.format.TextStyle
import java.time.temporal.{TemporalAccessor, TemporalAdjuster}
import java.util.Locale

@java class DateTimeException(message: String) extends RuntimeException

@java final class DayOfWeek private () extends Enum[DayOfWeek] with TemporalAccessor with TemporalAdjuster {
  def getValue(): Int
  def getDisplayName(style: TextStyle, locale: Locale): String
  def plus(amount: Long): DayOfWeek
  def minus(amount: Long): DayOfWeek
}

@java object DayOfWeek {
  val MONDAY: DayOfWeek
  val TUESDAY: DayOfWeek
  val WEDNESDAY: DayOfWeek
  val THURSDAY: DayOfWeek
  val FRIDAY: DayOfWeek
  val SATURDAY: DayOfWeek
  val SUNDAY: DayOfWeek
  def of(value: Int): DayOfWeek
  def from(temporal: TemporalAccessor): DayOfWeek
  def values(): Array[DayOfWeek]
  def valueOf(name: String): DayOfWeek
}

@java final class Month private () extends Enum[Month] with TemporalAccessor with TemporalAdjuster {
  def getValue(): Int
  def getDisplayName(style: TextStyle, locale: Locale): String
  def plus(amount: Long): Month
  def minus(amount: Long): Month
  def length(leapYear: Boolean): Int
  def minLength(): Int
  def maxLength(): Int
  def firstMonthOfQuarter(): Month
}

@java object Month {
  val JANUARY: Month
  val FEBRUARY: Month
  val MARCH: Month
  val APRIL: Month
  val MAY: Month
  val JUNE: Month
  val JULY: Month
  val AUGUST: Month
  val SEPTEMBER: Month
  val OCTOBER: Month
  val NOVEMBER: Month
  val DECEMBER: Month
  def of(value: Int): Month
  def from(temporal: TemporalAccessor): Month
  def values(): Array[Month]
  def valueOf(name: String): Month
}
