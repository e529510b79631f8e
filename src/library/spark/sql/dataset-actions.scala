package org.apache.spark.sql

import org.apache.spark.rdd.RDD
import org.apache.spark.storage.StorageLevel

@partial @static class Dataset[T] {
  def show(numRows: Int): Unit
  def show(): Unit
  @js("show$truncate") def show(truncate: Boolean): Unit
  def show(numRows: Int, truncate: Boolean): Unit
  def show(numRows: Int, truncate: Int): Unit
  def show(numRows: Int, truncate: Int, vertical: Boolean): Unit
  def explain(): Unit
  def explain(extended: Boolean): Unit
  def explain(mode: String): Unit

  def count(): Long
  def isEmpty: Boolean
  def collect(): Array[T]
  def collectAsList(): java.util.List[T]
  def take(n: Int): Array[T]
  @js("collectAsList") def takeAsList(n: Int): java.util.List[T]
  @js("take") def head(n: Int): Array[T]
  @js("first") def head(): T
  def first(): T
  def tail(n: Int): Array[T]
  def toLocalIterator(): java.util.Iterator[T]
  def reduce(func: (T, T) => T): T
  def foreach(f: T => Unit): Unit
  def foreachPartition(f: Iterator[T] => Unit): Unit
  val rdd: RDD[T]

  @js("persist") def cache(): this.type
  def persist(): this.type
  def persist(newLevel: StorageLevel): this.type
  def unpersist(): this.type
  def unpersist(blocking: Boolean): this.type
  def storageLevel: StorageLevel
  def checkpoint(): Dataset[T]
  def checkpoint(eager: Boolean): Dataset[T]
  def localCheckpoint(): Dataset[T]
  def localCheckpoint(eager: Boolean): Dataset[T]
}
