package org.apache.spark.sql

import org.apache.spark.api.java.function.FilterFunction

@partial @static class Dataset[T] {
  def filter(condition: Column): Dataset[T]
  def filter(conditionExpr: String): Dataset[T]
  def filter(func: T => Boolean): Dataset[T]
  @js("filter$java") def filter(func: FilterFunction[T]): Dataset[T]
  @js("filter") def where(condition: Column): Dataset[T]
  @js("filter") def where(conditionExpr: String): Dataset[T]
  def map[U: Encoder](func: T => U): Dataset[U]
  def flatMap[U: Encoder](func: T => TraversableOnce[U]): Dataset[U]
  def mapPartitions[U: Encoder](func: Iterator[T] => Iterator[U]): Dataset[U]

  def sort(sortCol: String, sortCols: String*): Dataset[T]
  def sort(sortExprs: Column*): Dataset[T]
  @js("sort") def orderBy(sortCol: String, sortCols: String*): Dataset[T]
  @js("sort") def orderBy(sortExprs: Column*): Dataset[T]
  def sortWithinPartitions(sortCol: String, sortCols: String*): Dataset[T]
  def sortWithinPartitions(sortExprs: Column*): Dataset[T]
  def limit(n: Int): Dataset[T]
  def offset(n: Int): Dataset[T]

  @js("dropDuplicates") def distinct(): Dataset[T]
  def dropDuplicates(): Dataset[T]
  def dropDuplicates(colNames: Seq[String]): Dataset[T]
  def dropDuplicates(colNames: Array[String]): Dataset[T]
  def dropDuplicates(col1: String, cols: String*): Dataset[T]

  @js("sample$fraction") def sample(fraction: Double): Dataset[T]
  @js("sample$fraction") def sample(fraction: Double, seed: Long): Dataset[T]
  def sample(withReplacement: Boolean, fraction: Double): Dataset[T]
  def sample(withReplacement: Boolean, fraction: Double, seed: Long): Dataset[T]
  def randomSplit(weights: Array[Double]): Array[Dataset[T]]
  def randomSplit(weights: Array[Double], seed: Long): Array[Dataset[T]]

  def repartition(numPartitions: Int): Dataset[T]
  def repartition(numPartitions: Int, partitionExprs: Column*): Dataset[T]
  def repartition(partitionExprs: Column*): Dataset[T]
  def repartitionByRange(numPartitions: Int, partitionExprs: Column*): Dataset[T]
  def repartitionByRange(partitionExprs: Column*): Dataset[T]
  def coalesce(numPartitions: Int): Dataset[T]
  def withWatermark(eventTime: String, delayThreshold: String): Dataset[T]
  def hint(name: String, parameters: Any*): Dataset[T]
}
