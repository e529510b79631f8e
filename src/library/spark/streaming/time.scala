package org.apache.spark.streaming

case class Duration(millis: Long) {
  def <(that: Duration): Boolean
  def <=(that: Duration): Boolean
  def >(that: Duration): Boolean
  def >=(that: Duration): Boolean
  def +(that: Duration): Duration
  def -(that: Duration): Duration
  def *(times: Int): Duration
  def /(that: Duration): Double
  @js("<") def less(that: Duration): Boolean
  @js("<=") def lessEq(that: Duration): Boolean
  @js(">") def greater(that: Duration): Boolean
  @js(">=") def greaterEq(that: Duration): Boolean
  @js("+") def plus(that: Duration): Duration
  @js("-") def minus(that: Duration): Duration
  @js("*") def times(times: Int): Duration
  @js("/") def div(that: Duration): Double
  def isMultipleOf(that: Duration): Boolean
  def min(that: Duration): Duration
  def max(that: Duration): Duration
  def isZero: Boolean
  def toFormattedString: String
  def milliseconds: Long
  def prettyPrint: String
}

object Milliseconds { def apply(milliseconds: Long): Duration }
object Seconds { def apply(seconds: Long): Duration }
object Minutes { def apply(minutes: Long): Duration }

object Durations {
  def milliseconds(milliseconds: Long): Duration
  def seconds(seconds: Long): Duration
  def minutes(minutes: Long): Duration
}

case class Time(millis: Long) {
  def milliseconds: Long
  def <(that: Time): Boolean
  def <=(that: Time): Boolean
  def >(that: Time): Boolean
  def >=(that: Time): Boolean
  def +(that: Duration): Time
  def -(that: Time): Duration
  def -(that: Duration): Time
  @js("<") def less(that: Time): Boolean
  @js("<=") def lessEq(that: Time): Boolean
  @js(">") def greater(that: Time): Boolean
  @js(">=") def greaterEq(that: Time): Boolean
  @js("+") def plus(that: Duration): Time
  @js("-") def minus(that: Time): Duration
  @js("-") def minus(that: Duration): Time
  def floor(that: Duration): Time
  def floor(that: Duration, zeroTime: Time): Time
  def isMultipleOf(that: Duration): Boolean
  def min(that: Time): Time
  def max(that: Time): Time
  def until(that: Time, interval: Duration): Seq[Time]
  def to(that: Time, interval: Duration): Seq[Time]
}

object Time {
  implicit val ordering: Ordering[Time]
}
