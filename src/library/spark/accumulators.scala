package org.apache.spark.util

abstract class AccumulatorV2[IN, OUT] extends Serializable {
  @abstract def isZero: Boolean
  @abstract def copy(): AccumulatorV2[IN, OUT]
  @abstract def reset(): Unit
  @abstract def add(v: IN): Unit
  @abstract def merge(other: AccumulatorV2[IN, OUT]): Unit
  @abstract def value: OUT
  def copyAndReset(): AccumulatorV2[IN, OUT]
  final def isRegistered: Boolean
  final def id: Long
  final def name: Option[String]
}

/** Spark's are over `java.lang.Long` and `java.lang.Double`, with overloads for the primitives. */
class LongAccumulator extends AccumulatorV2[Long, Long] {
  def isZero: Boolean
  def copy(): LongAccumulator
  def reset(): Unit
  def add(v: Long): Unit
  def merge(other: AccumulatorV2[Long, Long]): Unit
  def value: Long
  def count: Long
  def sum: Long
  def avg: Double
}

class DoubleAccumulator extends AccumulatorV2[Double, Double] {
  def isZero: Boolean
  def copy(): DoubleAccumulator
  def reset(): Unit
  def add(v: Double): Unit
  def merge(other: AccumulatorV2[Double, Double]): Unit
  def value: Double
  def count: Long
  def sum: Double
  def avg: Double
}

class CollectionAccumulator[T] extends AccumulatorV2[T, java.util.List[T]] {
  def isZero: Boolean
  def copy(): CollectionAccumulator[T]
  def reset(): Unit
  def add(v: T): Unit
  def merge(other: AccumulatorV2[T, java.util.List[T]]): Unit
  def value: java.util.List[T]
}
