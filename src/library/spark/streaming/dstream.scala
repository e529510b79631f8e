package org.apache.spark.streaming.dstream

import scala.reflect.ClassTag
import org.apache.spark.rdd.RDD
import org.apache.spark.storage.StorageLevel
import org.apache.spark.streaming.{Duration, StreamingContext, Time}

@static abstract class DStream[T] extends Serializable {
  def slideDuration: Duration
  def dependencies: List[DStream[_]]
  def context: StreamingContext
  def persist(level: StorageLevel): DStream[T]
  def persist(): DStream[T]
  @js("persist") def cache(): DStream[T]
  def checkpoint(interval: Duration): DStream[T]
  def map[U: ClassTag](mapFunc: T => U): DStream[U]
  def flatMap[U: ClassTag](flatMapFunc: T => TraversableOnce[U]): DStream[U]
  def filter(filterFunc: T => Boolean): DStream[T]
  def glom(): DStream[Array[T]]
  def repartition(numPartitions: Int): DStream[T]
  def mapPartitions[U: ClassTag](mapPartFunc: Iterator[T] => Iterator[U], preservePartitioning: Boolean = false): DStream[U]
  def reduce(reduceFunc: (T, T) => T): DStream[T]
  def count(): DStream[Long]
  def countByValue(numPartitions: Int = ssc.sc.defaultParallelism)(implicit ord: Ordering[T] = null): DStream[(T, Long)]
  def foreachRDD(foreachFunc: RDD[T] => Unit): Unit
  @js("foreachRDD$timed") def foreachRDD(foreachFunc: (RDD[T], Time) => Unit): Unit
  def transform[U: ClassTag](transformFunc: RDD[T] => RDD[U]): DStream[U]
  @js("transform$timed") def transform[U: ClassTag](transformFunc: (RDD[T], Time) => RDD[U]): DStream[U]
  def transformWith[U: ClassTag, V: ClassTag](other: DStream[U], transformFunc: (RDD[T], RDD[U]) => RDD[V]): DStream[V]
  @js("transformWith$timed") def transformWith[U: ClassTag, V: ClassTag](other: DStream[U], transformFunc: (RDD[T], RDD[U], Time) => RDD[V]): DStream[V]
  def print(): Unit
  def print(num: Int): Unit
  def window(windowDuration: Duration): DStream[T]
  def window(windowDuration: Duration, slideDuration: Duration): DStream[T]
  def reduceByWindow(reduceFunc: (T, T) => T, windowDuration: Duration, slideDuration: Duration): DStream[T]
  @js("reduceByWindow$inverse") def reduceByWindow(reduceFunc: (T, T) => T, invReduceFunc: (T, T) => T, windowDuration: Duration, slideDuration: Duration): DStream[T]
  def countByWindow(windowDuration: Duration, slideDuration: Duration): DStream[Long]
  def countByValueAndWindow(windowDuration: Duration, slideDuration: Duration, numPartitions: Int = ssc.sc.defaultParallelism)(implicit ord: Ordering[T] = null): DStream[(T, Long)]
  def union(that: DStream[T]): DStream[T]
  def slice(fromTime: Time, toTime: Time): Seq[RDD[T]]
  def saveAsObjectFiles(prefix: String, suffix: String = ""): Unit
  def saveAsTextFiles(prefix: String, suffix: String = ""): Unit
}

object DStream {
  implicit def toPairDStreamFunctions[K, V](stream: DStream[(K, V)])(implicit kt: ClassTag[K], vt: ClassTag[V], ord: Ordering[K] = null): PairDStreamFunctions[K, V]
}

@static abstract class InputDStream[T] extends DStream[T] {
  val id: Int
}

abstract class ReceiverInputDStream[T] extends InputDStream[T]
abstract class SocketInputDStream[T] extends ReceiverInputDStream[T]

@static class ConstantInputDStream[T: ClassTag](_ssc: StreamingContext, rdd: RDD[T]) extends InputDStream[T]
