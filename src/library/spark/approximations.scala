package org.apache.spark.rdd

import org.apache.spark.Partitioner
import org.apache.spark.partial.{BoundedDouble, PartialResult}

@partial @static abstract class RDD[T] {
  def countApproxDistinct(relativeSD: Double = 0.05): Long
  def countApprox(timeout: Long, confidence: Double = 0.95): PartialResult[BoundedDouble]
}

@partial @static abstract class DoubleRDDFunctions {
  def meanApprox(timeout: Long, confidence: Double = 0.95): PartialResult[BoundedDouble]
  def sumApprox(timeout: Long, confidence: Double = 0.95): PartialResult[BoundedDouble]
}

@partial @static class PairRDDFunctions[K, V] {
  def countApproxDistinctByKey(relativeSD: Double, partitioner: Partitioner): RDD[(K, Long)]
  def countApproxDistinctByKey(relativeSD: Double, numPartitions: Int): RDD[(K, Long)]
  def countApproxDistinctByKey(relativeSD: Double = 0.05): RDD[(K, Long)]
}
