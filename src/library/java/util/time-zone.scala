package java.util

import java.time.ZoneId

@java abstract class TimeZone extends java.io.Serializable {
  def getID(): String
  def getDisplayName(): String
  def getRawOffset(): Int
  def getOffset(millis: Long): Int
  def inDaylightTime(date: Date): Boolean
  def toZoneId(): ZoneId
}

@java object TimeZone {
  def getTimeZone(id: String): TimeZone
  def getTimeZone(zone: ZoneId): TimeZone
  def getDefault(): TimeZone
  def setDefault(zone: TimeZone): Unit
}
