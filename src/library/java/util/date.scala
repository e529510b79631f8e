package java.util

import java.time.Instant

@static @java class Date() extends java.io.Serializable with Comparable[Date] {
  def this(millis: Long)
  @js("ofFields") def this(year: Int, month: Int, day: Int)
  @js("ofFields") def this(year: Int, month: Int, day: Int, hours: Int, minutes: Int)
  @js("ofFields") def this(year: Int, month: Int, day: Int, hours: Int, minutes: Int, seconds: Int)
  def getTime(): Long
  def setTime(millis: Long): Unit
  def before(other: Date): Boolean
  def after(other: Date): Boolean
  def toInstant(): Instant
  def getDay(): Int
  def getYear(): Int
  def getMonth(): Int
  def getDate(): Int
  def getHours(): Int
  def getMinutes(): Int
  def getSeconds(): Int
  def setYear(value: Int): Unit
  def setMonth(value: Int): Unit
  def setDate(value: Int): Unit
  def setHours(value: Int): Unit
  def setMinutes(value: Int): Unit
  def setSeconds(value: Int): Unit
}

@java object Date {
  def from(instant: Instant): Date
}
