package java.sql

import java.time.{Instant, LocalDate, LocalDateTime}

@static @java class Date(millis: Long) extends java.util.Date {
  @js("ofFields") def this(year: Int, month: Int, day: Int)
  def toLocalDate(): LocalDate
}

@java object Date {
  def valueOf(text: String): Date
  @js("ofLocal") def valueOf(date: LocalDate): Date
}

@static @java class Timestamp(millis: Long) extends java.util.Date {
  @js("ofFields") def this(year: Int, month: Int, day: Int, hour: Int, minute: Int, second: Int, nano: Int)
  def getNanos(): Int
  def setNanos(nanos: Int): Unit
  def toLocalDateTime(): LocalDateTime
}

@java object Timestamp {
  def valueOf(text: String): Timestamp
  @js("ofLocal") def valueOf(local: LocalDateTime): Timestamp
  def from(instant: Instant): Timestamp
}

@java class SQLException() extends Exception { def this(message: String) }
