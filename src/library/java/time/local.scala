package java.time

import java.io.Serializable
import java.time.chrono._
import java.time.format.DateTimeFormatter
import java.time.temporal._

@static @java final class LocalDate private () extends ChronoLocalDate with Serializable {
  def getYear(): Int
  def getMonth(): Month
  def getMonthValue(): Int
  def withYear(year: Int): LocalDate
  def withMonth(month: Int): LocalDate
  def getDayOfMonth(): Int
  def getDayOfYear(): Int
  def getDayOfWeek(): DayOfWeek
  def withDayOfMonth(day: Int): LocalDate
  def withDayOfYear(day: Int): LocalDate
  def isLeapYear(): Boolean
  def lengthOfMonth(): Int
  def lengthOfYear(): Int
  def plus(amount: TemporalAmount): LocalDate
  def plus(amount: Long, unit: TemporalUnit): LocalDate
  def minus(amount: TemporalAmount): LocalDate
  def minus(amount: Long, unit: TemporalUnit): LocalDate
  def plusYears(amount: Long): LocalDate
  def plusMonths(amount: Long): LocalDate
  def plusWeeks(amount: Long): LocalDate
  def plusDays(amount: Long): LocalDate
  def minusYears(amount: Long): LocalDate
  def minusMonths(amount: Long): LocalDate
  def minusWeeks(amount: Long): LocalDate
  def minusDays(amount: Long): LocalDate
  def `with`(adjuster: TemporalAdjuster): LocalDate
  def `with`(field: TemporalField, value: Long): LocalDate
  def isBefore(other: ChronoLocalDate): Boolean
  def isAfter(other: ChronoLocalDate): Boolean
  def isEqual(other: ChronoLocalDate): Boolean
  def format(formatter: DateTimeFormatter): String
  def until(end: Temporal, unit: TemporalUnit): Long
  @js("periodUntil") def until(end: ChronoLocalDate): Period
  def toEpochDay(): Long
  def atStartOfDay(): LocalDateTime
  def atStartOfDay(zone: ZoneId): ZonedDateTime
  def atTime(time: LocalTime): LocalDateTime
  def atTime(hour: Int, minute: Int): LocalDateTime
  def atTime(hour: Int, minute: Int, second: Int): LocalDateTime
  def atTime(hour: Int, minute: Int, second: Int, nano: Int): LocalDateTime
}

@java object LocalDate {
  val EPOCH: LocalDate
  val MIN: LocalDate
  val MAX: LocalDate
  def now(): LocalDate
  def now(zone: ZoneId): LocalDate
  def from(temporal: TemporalAccessor): LocalDate
  def parse(text: CharSequence): LocalDate
  def parse(text: CharSequence, formatter: DateTimeFormatter): LocalDate
  def of(year: Int, month: Month, day: Int): LocalDate
  def of(year: Int, month: Int, day: Int): LocalDate
  def ofYearDay(year: Int, day: Int): LocalDate
  def ofEpochDay(day: Long): LocalDate
  def ofInstant(instant: Instant, zone: ZoneId): LocalDate
}

@static @java final class LocalTime private ()
    extends Temporal with TemporalAdjuster with Comparable[LocalTime] with Serializable {
  def getHour(): Int
  def getMinute(): Int
  def getSecond(): Int
  def getNano(): Int
  def withHour(hour: Int): LocalTime
  def withMinute(minute: Int): LocalTime
  def withSecond(second: Int): LocalTime
  def withNano(nano: Int): LocalTime
  def truncatedTo(unit: TemporalUnit): LocalTime
  def plus(amount: TemporalAmount): LocalTime
  def plus(amount: Long, unit: TemporalUnit): LocalTime
  def minus(amount: TemporalAmount): LocalTime
  def minus(amount: Long, unit: TemporalUnit): LocalTime
  def plusHours(amount: Long): LocalTime
  def plusMinutes(amount: Long): LocalTime
  def plusSeconds(amount: Long): LocalTime
  def plusNanos(amount: Long): LocalTime
  def minusHours(amount: Long): LocalTime
  def minusMinutes(amount: Long): LocalTime
  def minusSeconds(amount: Long): LocalTime
  def minusNanos(amount: Long): LocalTime
  def `with`(adjuster: TemporalAdjuster): LocalTime
  def `with`(field: TemporalField, value: Long): LocalTime
  def isBefore(other: LocalTime): Boolean
  def isAfter(other: LocalTime): Boolean
  def format(formatter: DateTimeFormatter): String
  def toSecondOfDay(): Int
  def toNanoOfDay(): Long
  def atDate(date: LocalDate): LocalDateTime
}

@java object LocalTime {
  val MIN: LocalTime
  val MAX: LocalTime
  val MIDNIGHT: LocalTime
  val NOON: LocalTime
  def now(): LocalTime
  def now(zone: ZoneId): LocalTime
  def from(temporal: TemporalAccessor): LocalTime
  def parse(text: CharSequence): LocalTime
  def parse(text: CharSequence, formatter: DateTimeFormatter): LocalTime
  def of(hour: Int, minute: Int): LocalTime
  def of(hour: Int, minute: Int, second: Int): LocalTime
  def of(hour: Int, minute: Int, second: Int, nano: Int): LocalTime
  def ofSecondOfDay(second: Long): LocalTime
  def ofNanoOfDay(nano: Long): LocalTime
  def ofInstant(instant: Instant, zone: ZoneId): LocalTime
}

@static @java final class LocalDateTime private () extends ChronoLocalDateTime[LocalDate] with Serializable {
  def getYear(): Int
  def getMonth(): Month
  def getMonthValue(): Int
  def withYear(year: Int): LocalDateTime
  def withMonth(month: Int): LocalDateTime
  def getDayOfMonth(): Int
  def getDayOfYear(): Int
  def getDayOfWeek(): DayOfWeek
  def withDayOfMonth(day: Int): LocalDateTime
  def withDayOfYear(day: Int): LocalDateTime
  def getHour(): Int
  def getMinute(): Int
  def getSecond(): Int
  def getNano(): Int
  def withHour(hour: Int): LocalDateTime
  def withMinute(minute: Int): LocalDateTime
  def withSecond(second: Int): LocalDateTime
  def withNano(nano: Int): LocalDateTime
  def truncatedTo(unit: TemporalUnit): LocalDateTime
  def plus(amount: TemporalAmount): LocalDateTime
  def plus(amount: Long, unit: TemporalUnit): LocalDateTime
  def minus(amount: TemporalAmount): LocalDateTime
  def minus(amount: Long, unit: TemporalUnit): LocalDateTime
  def plusYears(amount: Long): LocalDateTime
  def plusMonths(amount: Long): LocalDateTime
  def plusWeeks(amount: Long): LocalDateTime
  def plusDays(amount: Long): LocalDateTime
  def plusHours(amount: Long): LocalDateTime
  def plusMinutes(amount: Long): LocalDateTime
  def plusSeconds(amount: Long): LocalDateTime
  def plusNanos(amount: Long): LocalDateTime
  def minusYears(amount: Long): LocalDateTime
  def minusMonths(amount: Long): LocalDateTime
  def minusWeeks(amount: Long): LocalDateTime
  def minusDays(amount: Long): LocalDateTime
  def minusHours(amount: Long): LocalDateTime
  def minusMinutes(amount: Long): LocalDateTime
  def minusSeconds(amount: Long): LocalDateTime
  def minusNanos(amount: Long): LocalDateTime
  def `with`(adjuster: TemporalAdjuster): LocalDateTime
  def `with`(field: TemporalField, value: Long): LocalDateTime
  def isBefore(other: ChronoLocalDateTime[_]): Boolean
  def isAfter(other: ChronoLocalDateTime[_]): Boolean
  def isEqual(other: ChronoLocalDateTime[_]): Boolean
  def format(formatter: DateTimeFormatter): String
  def toLocalDate(): LocalDate
  def toLocalTime(): LocalTime
  def toEpochSecond(offset: ZoneOffset): Long
  def toInstant(offset: ZoneOffset): Instant
  def atZone(zone: ZoneId): ZonedDateTime
  def atOffset(offset: ZoneOffset): OffsetDateTime
}

@java object LocalDateTime {
  def now(): LocalDateTime
  def now(zone: ZoneId): LocalDateTime
  def from(temporal: TemporalAccessor): LocalDateTime
  def parse(text: CharSequence): LocalDateTime
  def parse(text: CharSequence, formatter: DateTimeFormatter): LocalDateTime
  def of(year: Int, month: Month, day: Int, hour: Int, minute: Int): LocalDateTime
  def of(year: Int, month: Month, day: Int, hour: Int, minute: Int, second: Int): LocalDateTime
  def of(year: Int, month: Month, day: Int, hour: Int, minute: Int, second: Int, nano: Int): LocalDateTime
  def of(year: Int, month: Int, day: Int, hour: Int, minute: Int): LocalDateTime
  def of(year: Int, month: Int, day: Int, hour: Int, minute: Int, second: Int): LocalDateTime
  def of(year: Int, month: Int, day: Int, hour: Int, minute: Int, second: Int, nano: Int): LocalDateTime
  @js("ofDateAndTime") def of(date: LocalDate, time: LocalTime): LocalDateTime
  def ofEpochSecond(second: Long, nano: Int, offset: ZoneOffset): LocalDateTime
  def ofInstant(instant: Instant, zone: ZoneId): LocalDateTime
}

@static @java final class YearMonth private () extends Temporal with Comparable[YearMonth] with Serializable {
  def getYear(): Int
  def getMonth(): Month
  def getMonthValue(): Int
  def withYear(year: Int): YearMonth
  def withMonth(month: Int): YearMonth
  def isLeapYear(): Boolean
  def lengthOfMonth(): Int
  def lengthOfYear(): Int
  def plus(amount: TemporalAmount): YearMonth
  def plus(amount: Long, unit: TemporalUnit): YearMonth
  def minus(amount: TemporalAmount): YearMonth
  def minus(amount: Long, unit: TemporalUnit): YearMonth
  def plusYears(amount: Long): YearMonth
  def plusMonths(amount: Long): YearMonth
  def minusYears(amount: Long): YearMonth
  def minusMonths(amount: Long): YearMonth
  def `with`(adjuster: TemporalAdjuster): YearMonth
  def `with`(field: TemporalField, value: Long): YearMonth
  def isBefore(other: YearMonth): Boolean
  def isAfter(other: YearMonth): Boolean
  def format(formatter: DateTimeFormatter): String
  def atDay(day: Int): LocalDate
  def atEndOfMonth(): LocalDate
}

@java object YearMonth {
  def now(): YearMonth
  def now(zone: ZoneId): YearMonth
  def from(temporal: TemporalAccessor): YearMonth
  def parse(text: CharSequence): YearMonth
  def parse(text: CharSequence, formatter: DateTimeFormatter): YearMonth
  def of(year: Int, month: Month): YearMonth
  def of(year: Int, month: Int): YearMonth
}

@static @java final class Year private () extends Temporal with Comparable[Year] with Serializable {
  @js("getYear") def getValue(): Int
  @js("isLeapYear") def isLeap(): Boolean
  @js("lengthOfYear") def length(): Int
  def plus(amount: TemporalAmount): Year
  def plus(amount: Long, unit: TemporalUnit): Year
  def minus(amount: TemporalAmount): Year
  def minus(amount: Long, unit: TemporalUnit): Year
  def plusYears(amount: Long): Year
  def minusYears(amount: Long): Year
  def `with`(adjuster: TemporalAdjuster): Year
  def `with`(field: TemporalField, value: Long): Year
  def isBefore(other: Year): Boolean
  def isAfter(other: Year): Boolean
  def format(formatter: DateTimeFormatter): String
  def atDay(day: Int): LocalDate
  def atMonth(month: Int): YearMonth
}

@java object Year {
  def now(): Year
  def now(zone: ZoneId): Year
  def from(temporal: TemporalAccessor): Year
  def parse(text: CharSequence): Year
  def parse(text: CharSequence, formatter: DateTimeFormatter): Year
  def of(year: Int): Year
  def isLeap(year: Long): Boolean
}
