package org.apache.spark

import org.apache.spark.util.{AccumulatorV2, CollectionAccumulator, DoubleAccumulator, LongAccumulator}

@partial @static class SparkContext {
  def register(acc: AccumulatorV2[_, _]): Unit
  def register(acc: AccumulatorV2[_, _], name: String): Unit
  def longAccumulator: LongAccumulator
  def longAccumulator(name: String): LongAccumulator
  def doubleAccumulator: DoubleAccumulator
  def doubleAccumulator(name: String): DoubleAccumulator
  def collectionAccumulator[T]: CollectionAccumulator[T]
  def collectionAccumulator[T](name: String): CollectionAccumulator[T]
  def accumulator[T](initialValue: T)(implicit param: AccumulatorParam[T]): Accumulator[T]
  @js("namedAccumulator") def accumulator[T](initialValue: T, name: String)(implicit param: AccumulatorParam[T]): Accumulator[T]
}

/** Spark 1.6's accumulator, which Spark 3 removed and many labs still use. */
abstract class Accumulator[T] extends Serializable {
  def +=(term: T): Unit
  @js("+=") def add(term: T): Unit
  def value: T
  @js("setValue") def value_=(newValue: T): Unit
  def setValue(newValue: T): Unit
  def localValue: T
  def name: Option[String]
}

trait AccumulatorParam[T] extends Serializable {
  @abstract def zero(initialValue: T): T
  @abstract def addInPlace(r1: T, r2: T): T
}

object AccumulatorParam {
  implicit val IntAccumulatorParam: AccumulatorParam[Int]
  implicit val LongAccumulatorParam: AccumulatorParam[Long]
  implicit val DoubleAccumulatorParam: AccumulatorParam[Double]
  implicit val FloatAccumulatorParam: AccumulatorParam[Float]
}
