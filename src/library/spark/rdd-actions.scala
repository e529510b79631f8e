package org.apache.spark.rdd

import scala.collection.Map
import scala.reflect.ClassTag

@partial @static abstract class RDD[T] {
  def foreach(f: T => Unit): Unit
  def foreachPartition(f: Iterator[T] => Unit): Unit
  def toLocalIterator: Iterator[T]
  def reduce(f: (T, T) => T): T
  def treeReduce(f: (T, T) => T, depth: Int = 2): T
  def fold(zeroValue: T)(op: (T, T) => T): T
  def aggregate[U](zeroValue: U)(seqOp: (U, T) => U, combOp: (U, U) => U)(implicit evidence$33: ClassTag[U]): U
  def treeAggregate[U](zeroValue: U)(seqOp: (U, T) => U, combOp: (U, U) => U, depth: Int = 2)(implicit evidence$34: ClassTag[U]): U
  def count(): Long
  def countByValue()(implicit ord: Ordering[T] = null): Map[T, Long]
  def take(num: Int): Array[T]
  def takeSample(withReplacement: Boolean, num: Int, seed: Long = Utils.random.nextLong): Array[T]
  def first(): T
  def top(num: Int)(implicit ord: Ordering[T]): Array[T]
  def takeOrdered(num: Int)(implicit ord: Ordering[T]): Array[T]
  def max()(implicit ord: Ordering[T]): T
  def min()(implicit ord: Ordering[T]): T
  def isEmpty(): Boolean
}
