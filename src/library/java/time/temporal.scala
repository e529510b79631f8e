package java.time.temporal

import java.time.{DateTimeException, DayOfWeek, Duration}

@static @java trait TemporalAccessor {
  def isSupported(field: TemporalField): Boolean
  def get(field: TemporalField): Int
  def getLong(field: TemporalField): Long
}

@static @java trait Temporal extends TemporalAccessor {
  def until(end: Temporal, unit: TemporalUnit): Long
}

@java trait TemporalAmount
@java trait TemporalAdjuster
@java trait TemporalField

@java trait TemporalUnit {
  def between(start: Temporal, end: Temporal): Long
  def getDuration(): Duration
}

@java final class ChronoUnit private () extends Enum[ChronoUnit] with TemporalUnit

@java object ChronoUnit {
  val NANOS: ChronoUnit
  val MICROS: ChronoUnit
  val MILLIS: ChronoUnit
  val SECONDS: ChronoUnit
  val MINUTES: ChronoUnit
  val HOURS: ChronoUnit
  val HALF_DAYS: ChronoUnit
  val DAYS: ChronoUnit
  val WEEKS: ChronoUnit
  val MONTHS: ChronoUnit
  val YEARS: ChronoUnit
  val DECADES: ChronoUnit
  val CENTURIES: ChronoUnit
  val MILLENNIA: ChronoUnit
  def valueOf(name: String): ChronoUnit
}

@java final class ChronoField private () extends Enum[ChronoField] with TemporalField

@java object ChronoField {
  val NANO_OF_SECOND: ChronoField
  val NANO_OF_DAY: ChronoField
  val MICRO_OF_SECOND: ChronoField
  val MICRO_OF_DAY: ChronoField
  val MILLI_OF_SECOND: ChronoField
  val MILLI_OF_DAY: ChronoField
  val SECOND_OF_MINUTE: ChronoField
  val SECOND_OF_DAY: ChronoField
  val MINUTE_OF_HOUR: ChronoField
  val MINUTE_OF_DAY: ChronoField
  val HOUR_OF_AMPM: ChronoField
  val CLOCK_HOUR_OF_AMPM: ChronoField
  val HOUR_OF_DAY: ChronoField
  val CLOCK_HOUR_OF_DAY: ChronoField
  val AMPM_OF_DAY: ChronoField
  val DAY_OF_WEEK: ChronoField
  val ALIGNED_DAY_OF_WEEK_IN_MONTH: ChronoField
  val ALIGNED_DAY_OF_WEEK_IN_YEAR: ChronoField
  val DAY_OF_MONTH: ChronoField
  val DAY_OF_YEAR: ChronoField
  val EPOCH_DAY: ChronoField
  val ALIGNED_WEEK_OF_MONTH: ChronoField
  val ALIGNED_WEEK_OF_YEAR: ChronoField
  val MONTH_OF_YEAR: ChronoField
  val PROLEPTIC_MONTH: ChronoField
  val YEAR_OF_ERA: ChronoField
  val YEAR: ChronoField
  val ERA: ChronoField
  val INSTANT_SECONDS: ChronoField
  val OFFSET_SECONDS: ChronoField
  def values(): Array[ChronoField]
  def valueOf(name: String): ChronoField
}

@java object IsoFields {
  val QUARTER_OF_YEAR: TemporalField
  val WEEK_BASED_YEAR: TemporalField
  val WEEK_OF_WEEK_BASED_YEAR: TemporalField
}

@java final class WeekFields private () {
  def dayOfWeek(): TemporalField
  def weekOfMonth(): TemporalField
  def weekOfYear(): TemporalField
  def weekOfWeekBasedYear(): TemporalField
  def weekBasedYear(): TemporalField
}

@java object WeekFields {
  val ISO: WeekFields
  val SUNDAY_START: WeekFields
  @js("ofLocale") def of(locale: java.util.Locale): WeekFields
  def of(firstDay: DayOfWeek, minimalDays: Int): WeekFields
}

@java object TemporalAdjusters {
  def firstDayOfMonth(): TemporalAdjuster
  def lastDayOfMonth(): TemporalAdjuster
  def firstDayOfNextMonth(): TemporalAdjuster
  def firstDayOfYear(): TemporalAdjuster
  def lastDayOfYear(): TemporalAdjuster
  def firstDayOfNextYear(): TemporalAdjuster
  def firstInMonth(day: DayOfWeek): TemporalAdjuster
  def lastInMonth(day: DayOfWeek): TemporalAdjuster
  def next(day: DayOfWeek): TemporalAdjuster
  def nextOrSame(day: DayOfWeek): TemporalAdjuster
  def previous(day: DayOfWeek): TemporalAdjuster
  def previousOrSame(day: DayOfWeek): TemporalAdjuster
  def dayOfWeekInMonth(ordinal: Int, day: DayOfWeek): TemporalAdjuster
}

@java class UnsupportedTemporalTypeException(message: String) extends DateTimeException
