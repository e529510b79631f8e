package scala.concurrent

package object duration {
  type TimeUnit = java.util.concurrent.TimeUnit
  final val NANOSECONDS: java.util.concurrent.TimeUnit
  final val MICROSECONDS: java.util.concurrent.TimeUnit
  final val MILLISECONDS: java.util.concurrent.TimeUnit
  final val SECONDS: java.util.concurrent.TimeUnit
  final val MINUTES: java.util.concurrent.TimeUnit
  final val HOURS: java.util.concurrent.TimeUnit
  final val DAYS: java.util.concurrent.TimeUnit
  implicit def DurationInt(n: Int): DurationConversions
  implicit def DurationLong(n: Long): DurationConversions
  implicit def DurationDouble(d: Double): DurationConversions
}
