package org.apache.spark.rdd

import org.apache.spark.Partitioner

@static abstract class OrderedRDDFunctions[K, V, P] extends Serializable {
  def sortByKey(ascending: Boolean = true, numPartitions: Int = self.partitions.length): RDD[(K, V)]
  def repartitionAndSortWithinPartitions(partitioner: Partitioner): RDD[(K, V)]
  def filterByRange(lower: K, upper: K): RDD[P]
}
