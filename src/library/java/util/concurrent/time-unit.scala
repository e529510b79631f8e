package java.util.concurrent

@java final class TimeUnit private () extends Enum[TimeUnit] {
  def convert(duration: Long, unit: TimeUnit): Long
  def toNanos(duration: Long): Long
  def toMicros(duration: Long): Long
  def toMillis(duration: Long): Long
  def toSeconds(duration: Long): Long
  def toMinutes(duration: Long): Long
  def toHours(duration: Long): Long
  def toDays(duration: Long): Long
  def sleep(duration: Long): Unit
}

@java object TimeUnit {
  val NANOSECONDS: TimeUnit
  val MICROSECONDS: TimeUnit
  val MILLISECONDS: TimeUnit
  val SECONDS: TimeUnit
  val MINUTES: TimeUnit
  val HOURS: TimeUnit
  val DAYS: TimeUnit
  def values(): Array[TimeUnit]
  def valueOf(name: String): TimeUnit
}
