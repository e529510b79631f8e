package org.apache.spark.streaming.dstream

import scala.reflect.ClassTag
import org.apache.spark.Partitioner
import org.apache.spark.rdd.RDD
import org.apache.spark.streaming.{Duration, StateSpec, Time}

@static class PairDStreamFunctions[K, V](self: DStream[(K, V)])(implicit kt: ClassTag[K], vt: ClassTag[V], ord: Ordering[K]) extends Serializable {
  def groupByKey(): DStream[(K, Iterable[V])]
  def groupByKey(numPartitions: Int): DStream[(K, Iterable[V])]
  def groupByKey(partitioner: Partitioner): DStream[(K, Iterable[V])]
  def reduceByKey(reduceFunc: (V, V) => V): DStream[(K, V)]
  def reduceByKey(reduceFunc: (V, V) => V, numPartitions: Int): DStream[(K, V)]
  def reduceByKey(reduceFunc: (V, V) => V, partitioner: Partitioner): DStream[(K, V)]
  def combineByKey[C: ClassTag](createCombiner: V => C, mergeValue: (C, V) => C, mergeCombiner: (C, C) => C, partitioner: Partitioner, mapSideCombine: Boolean = true): DStream[(K, C)]
  def groupByKeyAndWindow(windowDuration: Duration): DStream[(K, Iterable[V])]
  def groupByKeyAndWindow(windowDuration: Duration, slideDuration: Duration): DStream[(K, Iterable[V])]
  def groupByKeyAndWindow(windowDuration: Duration, slideDuration: Duration, numPartitions: Int): DStream[(K, Iterable[V])]
  def groupByKeyAndWindow(windowDuration: Duration, slideDuration: Duration, partitioner: Partitioner): DStream[(K, Iterable[V])]
  def reduceByKeyAndWindow(reduceFunc: (V, V) => V, windowDuration: Duration): DStream[(K, V)]
  def reduceByKeyAndWindow(reduceFunc: (V, V) => V, windowDuration: Duration, slideDuration: Duration): DStream[(K, V)]
  def reduceByKeyAndWindow(reduceFunc: (V, V) => V, windowDuration: Duration, slideDuration: Duration, numPartitions: Int): DStream[(K, V)]
  def reduceByKeyAndWindow(reduceFunc: (V, V) => V, windowDuration: Duration, slideDuration: Duration, partitioner: Partitioner): DStream[(K, V)]
  @js("reduceByKeyAndWindow$inverse") def reduceByKeyAndWindow(reduceFunc: (V, V) => V, invReduceFunc: (V, V) => V, windowDuration: Duration, slideDuration: Duration = self.slideDuration, numPartitions: Int = ssc.sc.defaultParallelism, filterFunc: ((K, V)) => Boolean = null): DStream[(K, V)]
  @js("reduceByKeyAndWindow$inverse") def reduceByKeyAndWindow(reduceFunc: (V, V) => V, invReduceFunc: (V, V) => V, windowDuration: Duration, slideDuration: Duration, partitioner: Partitioner, filterFunc: ((K, V)) => Boolean): DStream[(K, V)]
  def mapWithState[StateType: ClassTag, MappedType: ClassTag](spec: StateSpec[K, V, StateType, MappedType]): MapWithStateDStream[K, V, StateType, MappedType]
  def updateStateByKey[S: ClassTag](updateFunc: (Seq[V], Option[S]) => Option[S]): DStream[(K, S)]
  def updateStateByKey[S: ClassTag](updateFunc: (Seq[V], Option[S]) => Option[S], numPartitions: Int): DStream[(K, S)]
  def updateStateByKey[S: ClassTag](updateFunc: (Seq[V], Option[S]) => Option[S], partitioner: Partitioner): DStream[(K, S)]
  @js("updateStateByKey$partitions") def updateStateByKey[S: ClassTag](updateFunc: Iterator[(K, Seq[V], Option[S])] => Iterator[(K, S)], partitioner: Partitioner, rememberPartitioner: Boolean): DStream[(K, S)]
  def updateStateByKey[S: ClassTag](updateFunc: (Seq[V], Option[S]) => Option[S], partitioner: Partitioner, initialRDD: RDD[(K, S)]): DStream[(K, S)]
  @js("updateStateByKey$partitions") def updateStateByKey[S: ClassTag](updateFunc: Iterator[(K, Seq[V], Option[S])] => Iterator[(K, S)], partitioner: Partitioner, rememberPartitioner: Boolean, initialRDD: RDD[(K, S)]): DStream[(K, S)]
  @js("updateStateByKey$timed") def updateStateByKey[S: ClassTag](updateFunc: (Time, K, Seq[V], Option[S]) => Option[S], partitioner: Partitioner, rememberPartitioner: Boolean, initialRDD: Option[RDD[(K, S)]] = None): DStream[(K, S)]
  def mapValues[U: ClassTag](mapValuesFunc: V => U): DStream[(K, U)]
  def flatMapValues[U: ClassTag](flatMapValuesFunc: V => TraversableOnce[U]): DStream[(K, U)]
  def cogroup[W: ClassTag](other: DStream[(K, W)]): DStream[(K, (Iterable[V], Iterable[W]))]
  def cogroup[W: ClassTag](other: DStream[(K, W)], numPartitions: Int): DStream[(K, (Iterable[V], Iterable[W]))]
  def cogroup[W: ClassTag](other: DStream[(K, W)], partitioner: Partitioner): DStream[(K, (Iterable[V], Iterable[W]))]
  def join[W: ClassTag](other: DStream[(K, W)]): DStream[(K, (V, W))]
  def join[W: ClassTag](other: DStream[(K, W)], numPartitions: Int): DStream[(K, (V, W))]
  def join[W: ClassTag](other: DStream[(K, W)], partitioner: Partitioner): DStream[(K, (V, W))]
  def leftOuterJoin[W: ClassTag](other: DStream[(K, W)]): DStream[(K, (V, Option[W]))]
  def leftOuterJoin[W: ClassTag](other: DStream[(K, W)], numPartitions: Int): DStream[(K, (V, Option[W]))]
  def leftOuterJoin[W: ClassTag](other: DStream[(K, W)], partitioner: Partitioner): DStream[(K, (V, Option[W]))]
  def rightOuterJoin[W: ClassTag](other: DStream[(K, W)]): DStream[(K, (Option[V], W))]
  def rightOuterJoin[W: ClassTag](other: DStream[(K, W)], numPartitions: Int): DStream[(K, (Option[V], W))]
  def rightOuterJoin[W: ClassTag](other: DStream[(K, W)], partitioner: Partitioner): DStream[(K, (Option[V], W))]
  def fullOuterJoin[W: ClassTag](other: DStream[(K, W)]): DStream[(K, (Option[V], Option[W]))]
  def fullOuterJoin[W: ClassTag](other: DStream[(K, W)], numPartitions: Int): DStream[(K, (Option[V], Option[W]))]
  def fullOuterJoin[W: ClassTag](other: DStream[(K, W)], partitioner: Partitioner): DStream[(K, (Option[V], Option[W]))]
}

abstract class MapWithStateDStream[KeyType, ValueType, StateType, MappedType] extends DStream[MappedType] {
  def stateSnapshots(): DStream[(KeyType, StateType)]
}
