package java.time

import java.io.Serializable
import java.time.temporal.{Temporal, TemporalAmount, TemporalUnit}

@static @java final class Duration private () extends TemporalAmount with Comparable[Duration] with Serializable {
  def getSeconds(): Long
  def getNano(): Int
  def isZero(): Boolean
  def isNegative(): Boolean
  def toDays(): Long
  def toHours(): Long
  def toMinutes(): Long
  def toSeconds(): Long
  def toMillis(): Long
  def toNanos(): Long
  def toDaysPart(): Long
  def toHoursPart(): Int
  def toMinutesPart(): Int
  def toSecondsPart(): Int
  def toMillisPart(): Int
  def toNanosPart(): Int
  def plus(other: Duration): Duration
  def plus(amount: Long, unit: TemporalUnit): Duration
  def minus(other: Duration): Duration
  def minus(amount: Long, unit: TemporalUnit): Duration
  def plusDays(amount: Long): Duration
  def plusHours(amount: Long): Duration
  def plusMinutes(amount: Long): Duration
  def plusSeconds(amount: Long): Duration
  def plusMillis(amount: Long): Duration
  def plusNanos(amount: Long): Duration
  def minusDays(amount: Long): Duration
  def minusHours(amount: Long): Duration
  def minusMinutes(amount: Long): Duration
  def minusSeconds(amount: Long): Duration
  def minusMillis(amount: Long): Duration
  def minusNanos(amount: Long): Duration
  def multipliedBy(factor: Long): Duration
  def dividedBy(divisor: Long): Duration
  @js("ratio") def dividedBy(divisor: Duration): Long
  def negated(): Duration
  def abs(): Duration
}

@java object Duration {
  val ZERO: Duration
  def ofDays(amount: Long): Duration
  def ofHours(amount: Long): Duration
  def ofMinutes(amount: Long): Duration
  def ofSeconds(amount: Long): Duration
  def ofSeconds(seconds: Long, nanos: Long): Duration
  def ofMillis(amount: Long): Duration
  def ofNanos(amount: Long): Duration
  def of(amount: Long, unit: TemporalUnit): Duration
  def between(start: Temporal, end: Temporal): Duration
  def parse(text: CharSequence): Duration
}

@static @java final class Period private () extends TemporalAmount with Serializable {
  def getYears(): Int
  def getMonths(): Int
  def getDays(): Int
  def isZero(): Boolean
  def isNegative(): Boolean
  def toTotalMonths(): Long
  def plus(other: Period): Period
  def minus(other: Period): Period
  def plusYears(amount: Long): Period
  def plusMonths(amount: Long): Period
  def plusDays(amount: Long): Period
  def minusYears(amount: Long): Period
  def minusMonths(amount: Long): Period
  def minusDays(amount: Long): Period
  def multipliedBy(factor: Int): Period
  def negated(): Period
  def normalized(): Period
}

@java object Period {
  val ZERO: Period
  def of(years: Int, months: Int, days: Int): Period
  def ofYears(amount: Int): Period
  def ofMonths(amount: Int): Period
  def ofWeeks(amount: Int): Period
  def ofDays(amount: Int): Period
  def between(start: LocalDate, end: LocalDate): Period
  def parse(text: CharSequence): Period
}
