package java.text

import java.util.{Date, Locale, TimeZone}

@java abstract class DateFormat extends java.io.Serializable {
  def format(value: Object): String
  def format(date: Date): String
  def parse(text: String): Date
  def getTimeZone(): TimeZone
  def setTimeZone(zone: TimeZone): Unit
  def isLenient(): Boolean
  def setLenient(lenient: Boolean): Unit
}

@java class SimpleDateFormat(pattern: String) extends DateFormat {
  def this()
  def this(pattern: String, locale: Locale)
  def toPattern(): String
  def applyPattern(pattern: String): Unit
}
