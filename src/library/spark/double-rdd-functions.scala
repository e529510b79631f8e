package org.apache.spark.rdd

import org.apache.spark.util.StatCounter

@static abstract class DoubleRDDFunctions extends Serializable {
  def sum(): Double
  def stats(): StatCounter
  def mean(): Double
  def variance(): Double
  def stdev(): Double
  def sampleStdev(): Double
  def sampleVariance(): Double
  def popStdev(): Double
  def popVariance(): Double
  @js("histogram$even") def histogram(bucketCount: Int): (Array[Double], Array[Long])
  def histogram(buckets: Array[Double], evenBuckets: Boolean = false): Array[Long]
}
