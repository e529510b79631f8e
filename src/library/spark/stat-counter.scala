package org.apache.spark.util

class StatCounter(values: TraversableOnce[Double]) extends Serializable {
  def this()
  def merge(value: Double): StatCounter
  def merge(values: TraversableOnce[Double]): StatCounter
  def merge(other: StatCounter): StatCounter
  def copy(): StatCounter
  def count: Long
  def mean: Double
  def sum: Double
  def max: Double
  def min: Double
  def variance: Double
  @js("variance") def popVariance: Double
  def sampleVariance: Double
  def stdev: Double
  @js("stdev") def popStdev: Double
  def sampleStdev: Double
}

object StatCounter {
  def apply(values: TraversableOnce[Double]): StatCounter
  def apply(values: Double*): StatCounter
}
