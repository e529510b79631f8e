package java.util

import java.time.{Instant, ZonedDateTime}

@java abstract class Calendar extends java.io.Serializable with Comparable[Calendar] {
  def get(field: Int): Int
  def set(field: Int, value: Int): Unit
  @js("setDate") def set(year: Int, month: Int, day: Int): Unit
  @js("setDate") def set(year: Int, month: Int, day: Int, hour: Int, minute: Int): Unit
  @js("setDate") def set(year: Int, month: Int, day: Int, hour: Int, minute: Int, second: Int): Unit
  def add(field: Int, amount: Int): Unit
  def clear(): Unit
  def getActualMinimum(field: Int): Int
  def getActualMaximum(field: Int): Int
  def getDisplayName(field: Int, style: Int, locale: Locale): String
  def getWeekYear(): Int
  def getTime(): Date
  def setTime(date: Date): Unit
  def getTimeInMillis(): Long
  def setTimeInMillis(millis: Long): Unit
  def getTimeZone(): TimeZone
  def setTimeZone(zone: TimeZone): Unit
  def getFirstDayOfWeek(): Int
  def setFirstDayOfWeek(day: Int): Unit
  def setMinimalDaysInFirstWeek(days: Int): Unit
  def before(other: Object): Boolean
  def after(other: Object): Boolean
  def toInstant(): Instant
  def clone(): Object
}

@java object Calendar {
  final val ERA: Int
  final val YEAR: Int
  final val MONTH: Int
  final val WEEK_OF_YEAR: Int
  final val WEEK_OF_MONTH: Int
  final val DATE: Int
  final val DAY_OF_MONTH: Int
  final val DAY_OF_YEAR: Int
  final val DAY_OF_WEEK: Int
  final val DAY_OF_WEEK_IN_MONTH: Int
  final val AM_PM: Int
  final val HOUR: Int
  final val HOUR_OF_DAY: Int
  final val MINUTE: Int
  final val SECOND: Int
  final val MILLISECOND: Int
  final val ZONE_OFFSET: Int
  final val DST_OFFSET: Int
  final val SUNDAY: Int
  final val MONDAY: Int
  final val TUESDAY: Int
  final val WEDNESDAY: Int
  final val THURSDAY: Int
  final val FRIDAY: Int
  final val SATURDAY: Int
  final val JANUARY: Int
  final val FEBRUARY: Int
  final val MARCH: Int
  final val APRIL: Int
  final val MAY: Int
  final val JUNE: Int
  final val JULY: Int
  final val AUGUST: Int
  final val SEPTEMBER: Int
  final val OCTOBER: Int
  final val NOVEMBER: Int
  final val DECEMBER: Int
  final val AM: Int
  final val PM: Int
  final val SHORT: Int
  final val LONG: Int
  def getInstance(): Calendar
  def getInstance(zone: TimeZone): Calendar
  def getInstance(locale: Locale): Calendar
  def getInstance(zone: TimeZone, locale: Locale): Calendar
}

@java class GregorianCalendar() extends Calendar {
  def this(zone: TimeZone)
  def this(locale: Locale)
  def this(year: Int, month: Int, day: Int)
  def this(year: Int, month: Int, day: Int, hour: Int, minute: Int)
  def this(year: Int, month: Int, day: Int, hour: Int, minute: Int, second: Int)
  def isLeapYear(year: Int): Boolean
  def toZonedDateTime(): ZonedDateTime
}
