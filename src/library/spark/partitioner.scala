package org.apache.spark

import scala.reflect.ClassTag
import org.apache.spark.rdd.RDD

abstract class Partitioner extends Serializable {
  @abstract def numPartitions: Int
  @abstract def getPartition(key: Any): Int
}

object Partitioner {
  def defaultPartitioner(rdd: RDD[_], others: RDD[_]*): Partitioner
}

class HashPartitioner(partitions: Int) extends Partitioner {
  def numPartitions: Int
  def getPartition(key: Any): Int
}

class RangePartitioner[K: Ordering: ClassTag, V](partitions: Int, rdd: RDD[(K, V)], ascending: Boolean = true, samplePointsPerPartitionHint: Int = 20) extends Partitioner {
  def numPartitions: Int
  def getPartition(key: Any): Int
}
