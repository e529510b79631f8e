package org.apache.spark.sql

@partial @static class Dataset[T] {
  def groupByKey[K: Encoder](func: T => K): KeyValueGroupedDataset[K, T]
}

class KeyValueGroupedDataset[K, V] extends Serializable {
  def keys: Dataset[K]
  def keyAs[L: Encoder]: KeyValueGroupedDataset[L, V]
  def mapValues[W: Encoder](func: V => W): KeyValueGroupedDataset[K, W]
  def mapGroups[U: Encoder](f: (K, Iterator[V]) => U): Dataset[U]
  def flatMapGroups[U: Encoder](f: (K, Iterator[V]) => TraversableOnce[U]): Dataset[U]
  def flatMapSortedGroups[U: Encoder](sortExprs: Column*)(f: (K, Iterator[V]) => TraversableOnce[U]): Dataset[U]
  def reduceGroups(f: (V, V) => V): Dataset[(K, V)]
  def cogroup[U, R: Encoder](other: KeyValueGroupedDataset[K, U])(f: (K, Iterator[V], Iterator[U]) => TraversableOnce[R]): Dataset[R]
  def count(): Dataset[(K, Long)]
  def agg[U1](col1: TypedColumn[V, U1]): Dataset[(K, U1)]
  def agg[U1, U2](col1: TypedColumn[V, U1], col2: TypedColumn[V, U2]): Dataset[(K, U1, U2)]
  def agg[U1, U2, U3](col1: TypedColumn[V, U1], col2: TypedColumn[V, U2], col3: TypedColumn[V, U3]): Dataset[(K, U1, U2, U3)]
  def agg[U1, U2, U3, U4](col1: TypedColumn[V, U1], col2: TypedColumn[V, U2], col3: TypedColumn[V, U3], col4: TypedColumn[V, U4]): Dataset[(K, U1, U2, U3, U4)]
}
