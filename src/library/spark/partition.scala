package org.apache.spark

import org.apache.spark.rdd.RDD

trait Partition extends Serializable {
  def index: Int
}

@static abstract class Dependency[T] extends Serializable {
  def rdd: RDD[T]
}

abstract class NarrowDependency[T] extends Dependency[T]
abstract class OneToOneDependency[T] extends NarrowDependency[T]
abstract class RangeDependency[T] extends NarrowDependency[T]

@static abstract class ShuffleDependency[K, V, C] extends Dependency[(K, V)] {
  val shuffleId: Int
  val partitioner: Partitioner
  val mapSideCombine: Boolean
}
