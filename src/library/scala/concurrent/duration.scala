package scala.concurrent.duration

abstract class Duration extends Serializable with Ordered[Duration] {
  def length: Long
  def unit: TimeUnit
  def isFinite(): Boolean
  def toNanos: Long
  def toMicros: Long
  def toMillis: Long
  def toSeconds: Long
  def toMinutes: Long
  def toHours: Long
  def toDays: Long
  def toUnit(unit: TimeUnit): Double
  def compare(other: Duration): Int
}

object Duration {
  val Zero: FiniteDuration
  def apply(length: Long, unit: TimeUnit): FiniteDuration
  def apply(length: Long, unit: String): FiniteDuration
  @js("parse") def apply(s: String): Duration
  @js("apply") def create(length: Long, unit: TimeUnit): FiniteDuration
  def fromNanos(nanos: Long): FiniteDuration
}

final class FiniteDuration(length: Long, unit: TimeUnit) extends Duration {
  def +(other: FiniteDuration): FiniteDuration
  def -(other: FiniteDuration): FiniteDuration
  def *(factor: Long): FiniteDuration
  @js("ratio") def /(divisor: Duration): Double
  def /(divisor: Long): FiniteDuration
  def unary_- : FiniteDuration
  def min(other: FiniteDuration): FiniteDuration
  def max(other: FiniteDuration): FiniteDuration
  def toCoarsest: FiniteDuration
}

object FiniteDuration {
  def apply(length: Long, unit: TimeUnit): FiniteDuration
  def apply(length: Long, unit: String): FiniteDuration
}

@static trait DurationConversions {
  def nanoseconds: FiniteDuration
  def nanos: FiniteDuration
  def nanosecond: FiniteDuration
  def nano: FiniteDuration
  def microseconds: FiniteDuration
  def micros: FiniteDuration
  def microsecond: FiniteDuration
  def micro: FiniteDuration
  def milliseconds: FiniteDuration
  def millis: FiniteDuration
  def millisecond: FiniteDuration
  def milli: FiniteDuration
  def seconds: FiniteDuration
  def second: FiniteDuration
  def minutes: FiniteDuration
  def minute: FiniteDuration
  def hours: FiniteDuration
  def hour: FiniteDuration
  def days: FiniteDuration
  def day: FiniteDuration
}
