package java.time

import java.io.Serializable
import java.time.chrono._
import java.time.format.DateTimeFormatter
import java.time.temporal._

@static @java abstract class ZoneId extends Serializable {
  def getId(): String
}

@java object ZoneId {
  def of(id: String): ZoneId
  def systemDefault(): ZoneId
}

@static @java final class ZoneOffset private () extends ZoneId {
  def getTotalSeconds(): Int
}

@java object ZoneOffset {
  val UTC: ZoneOffset
  def of(id: String): ZoneOffset
  def ofHours(hours: Int): ZoneOffset
  def ofHoursMinutes(hours: Int, minutes: Int): ZoneOffset
  def ofTotalSeconds(seconds: Int): ZoneOffset
}

@static @java final class Instant private () extends Temporal with Comparable[Instant] with Serializable {
  def getEpochSecond(): Long
  def getNano(): Int
  def toEpochMilli(): Long
  def plus(amount: TemporalAmount): Instant
  def plus(amount: Long, unit: TemporalUnit): Instant
  def minus(amount: TemporalAmount): Instant
  def minus(amount: Long, unit: TemporalUnit): Instant
  def plusSeconds(amount: Long): Instant
  def plusMillis(amount: Long): Instant
  def plusNanos(amount: Long): Instant
  def minusSeconds(amount: Long): Instant
  def minusMillis(amount: Long): Instant
  def minusNanos(amount: Long): Instant
  def `with`(adjuster: TemporalAdjuster): Instant
  def `with`(field: TemporalField, value: Long): Instant
  def isBefore(other: Instant): Boolean
  def isAfter(other: Instant): Boolean
  def truncatedTo(unit: TemporalUnit): Instant
  def atZone(zone: ZoneId): ZonedDateTime
  def atOffset(offset: ZoneOffset): OffsetDateTime
}

@java object Instant {
  val EPOCH: Instant
  def now(): Instant
  def from(temporal: TemporalAccessor): Instant
  def parse(text: CharSequence): Instant
  def ofEpochSecond(second: Long): Instant
  def ofEpochSecond(second: Long, nanos: Long): Instant
  def ofEpochMilli(millis: Long): Instant
}

@static @java final class ZonedDateTime private () extends ChronoZonedDateTime[LocalDate] with Serializable {
  def getYear(): Int
  def getMonth(): Month
  def getMonthValue(): Int
  def withYear(year: Int): ZonedDateTime
  def withMonth(month: Int): ZonedDateTime
  def getDayOfMonth(): Int
  def getDayOfYear(): Int
  def getDayOfWeek(): DayOfWeek
  def withDayOfMonth(day: Int): ZonedDateTime
  def withDayOfYear(day: Int): ZonedDateTime
  def getHour(): Int
  def getMinute(): Int
  def getSecond(): Int
  def getNano(): Int
  def withHour(hour: Int): ZonedDateTime
  def withMinute(minute: Int): ZonedDateTime
  def withSecond(second: Int): ZonedDateTime
  def withNano(nano: Int): ZonedDateTime
  def truncatedTo(unit: TemporalUnit): ZonedDateTime
  def plus(amount: TemporalAmount): ZonedDateTime
  def plus(amount: Long, unit: TemporalUnit): ZonedDateTime
  def minus(amount: TemporalAmount): ZonedDateTime
  def minus(amount: Long, unit: TemporalUnit): ZonedDateTime
  def plusYears(amount: Long): ZonedDateTime
  def plusMonths(amount: Long): ZonedDateTime
  def plusWeeks(amount: Long): ZonedDateTime
  def plusDays(amount: Long): ZonedDateTime
  def plusHours(amount: Long): ZonedDateTime
  def plusMinutes(amount: Long): ZonedDateTime
  def plusSeconds(amount: Long): ZonedDateTime
  def plusNanos(amount: Long): ZonedDateTime
  def minusYears(amount: Long): ZonedDateTime
  def minusMonths(amount: Long): ZonedDateTime
  def minusWeeks(amount: Long): ZonedDateTime
  def minusDays(amount: Long): ZonedDateTime
  def minusHours(amount: Long): ZonedDateTime
  def minusMinutes(amount: Long): ZonedDateTime
  def minusSeconds(amount: Long): ZonedDateTime
  def minusNanos(amount: Long): ZonedDateTime
  def `with`(adjuster: TemporalAdjuster): ZonedDateTime
  def `with`(field: TemporalField, value: Long): ZonedDateTime
  def isBefore(other: ChronoZonedDateTime[_]): Boolean
  def isAfter(other: ChronoZonedDateTime[_]): Boolean
  def isEqual(other: ChronoZonedDateTime[_]): Boolean
  def format(formatter: DateTimeFormatter): String
  def getOffset(): ZoneOffset
  def toLocalDate(): LocalDate
  def toLocalTime(): LocalTime
  def toLocalDateTime(): LocalDateTime
  def toInstant(): Instant
  def toEpochSecond(): Long
  def getZone(): ZoneId
  def withZoneSameInstant(zone: ZoneId): ZonedDateTime
  def withZoneSameLocal(zone: ZoneId): ZonedDateTime
  def toOffsetDateTime(): OffsetDateTime
}

@java object ZonedDateTime {
  def now(): ZonedDateTime
  def now(zone: ZoneId): ZonedDateTime
  def from(temporal: TemporalAccessor): ZonedDateTime
  def parse(text: CharSequence): ZonedDateTime
  def parse(text: CharSequence, formatter: DateTimeFormatter): ZonedDateTime
  @js("ofDateAndTime") def of(date: LocalDate, time: LocalTime, zone: ZoneId): ZonedDateTime
  @js("ofLocal") def of(local: LocalDateTime, zone: ZoneId): ZonedDateTime
  def of(year: Int, month: Int, day: Int, hour: Int, minute: Int, second: Int, nano: Int, zone: ZoneId): ZonedDateTime
  def ofInstant(instant: Instant, zone: ZoneId): ZonedDateTime
}

@static @java final class OffsetDateTime private () extends Temporal with Comparable[OffsetDateTime] with Serializable {
  def getYear(): Int
  def getMonth(): Month
  def getMonthValue(): Int
  def withYear(year: Int): OffsetDateTime
  def withMonth(month: Int): OffsetDateTime
  def getDayOfMonth(): Int
  def getDayOfYear(): Int
  def getDayOfWeek(): DayOfWeek
  def withDayOfMonth(day: Int): OffsetDateTime
  def withDayOfYear(day: Int): OffsetDateTime
  def getHour(): Int
  def getMinute(): Int
  def getSecond(): Int
  def getNano(): Int
  def withHour(hour: Int): OffsetDateTime
  def withMinute(minute: Int): OffsetDateTime
  def withSecond(second: Int): OffsetDateTime
  def withNano(nano: Int): OffsetDateTime
  def truncatedTo(unit: TemporalUnit): OffsetDateTime
  def plus(amount: TemporalAmount): OffsetDateTime
  def plus(amount: Long, unit: TemporalUnit): OffsetDateTime
  def minus(amount: TemporalAmount): OffsetDateTime
  def minus(amount: Long, unit: TemporalUnit): OffsetDateTime
  def plusYears(amount: Long): OffsetDateTime
  def plusMonths(amount: Long): OffsetDateTime
  def plusWeeks(amount: Long): OffsetDateTime
  def plusDays(amount: Long): OffsetDateTime
  def plusHours(amount: Long): OffsetDateTime
  def plusMinutes(amount: Long): OffsetDateTime
  def plusSeconds(amount: Long): OffsetDateTime
  def plusNanos(amount: Long): OffsetDateTime
  def minusYears(amount: Long): OffsetDateTime
  def minusMonths(amount: Long): OffsetDateTime
  def minusWeeks(amount: Long): OffsetDateTime
  def minusDays(amount: Long): OffsetDateTime
  def minusHours(amount: Long): OffsetDateTime
  def minusMinutes(amount: Long): OffsetDateTime
  def minusSeconds(amount: Long): OffsetDateTime
  def minusNanos(amount: Long): OffsetDateTime
  def `with`(adjuster: TemporalAdjuster): OffsetDateTime
  def `with`(field: TemporalField, value: Long): OffsetDateTime
  def isBefore(other: OffsetDateTime): Boolean
  def isAfter(other: OffsetDateTime): Boolean
  def isEqual(other: OffsetDateTime): Boolean
  def format(formatter: DateTimeFormatter): String
  def getOffset(): ZoneOffset
  def toLocalDate(): LocalDate
  def toLocalTime(): LocalTime
  def toLocalDateTime(): LocalDateTime
  def toInstant(): Instant
  def toEpochSecond(): Long
  @js("withZoneSameInstant") def withOffsetSameInstant(offset: ZoneOffset): OffsetDateTime
  @js("withZoneSameLocal") def withOffsetSameLocal(offset: ZoneOffset): OffsetDateTime
  def atZoneSameInstant(zone: ZoneId): ZonedDateTime
  def toZonedDateTime(): ZonedDateTime
}

@java object OffsetDateTime {
  def now(): OffsetDateTime
  def now(zone: ZoneId): OffsetDateTime
  def from(temporal: TemporalAccessor): OffsetDateTime
  def parse(text: CharSequence): OffsetDateTime
  def parse(text: CharSequence, formatter: DateTimeFormatter): OffsetDateTime
  @js("ofDateAndTime") def of(date: LocalDate, time: LocalTime, zone: ZoneOffset): OffsetDateTime
  @js("ofLocal") def of(local: LocalDateTime, zone: ZoneOffset): OffsetDateTime
  def of(year: Int, month: Int, day: Int, hour: Int, minute: Int, second: Int, nano: Int, zone: ZoneOffset): OffsetDateTime
  def ofInstant(instant: Instant, zone: ZoneId): OffsetDateTime
}
