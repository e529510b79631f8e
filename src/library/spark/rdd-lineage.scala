package org.apache.spark.rdd

import org.apache.spark.{Dependency, Partition, Partitioner, SparkContext}
import org.apache.spark.storage.StorageLevel

@partial @static abstract class RDD[T] {
  val id: Int
  var name: String
  val partitioner: Option[Partitioner]
  def sparkContext: SparkContext
  def context: SparkContext
  def setName(_name: String): this.type
  def persist(newLevel: StorageLevel): this.type
  def persist(): this.type
  def cache(): this.type
  def unpersist(blocking: Boolean = false): this.type
  def getStorageLevel: StorageLevel
  final def dependencies: Seq[Dependency[_]]
  final def partitions: Array[Partition]
  final def getNumPartitions: Int
  def checkpoint(): Unit
  def localCheckpoint(): this.type
  def isCheckpointed: Boolean
  def getCheckpointFile: Option[String]
  def toDebugString: String
}
