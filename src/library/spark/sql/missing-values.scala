package org.apache.spark.sql

@partial @static class Dataset[T] {
  def na: DataFrameNaFunctions
}

final class DataFrameNaFunctions {
  def drop(): DataFrame
  def drop(how: String): DataFrame
  def drop(minNonNulls: Int): DataFrame
  @js("dropAny") def drop(cols: Array[String]): DataFrame
  @js("dropAny") def drop(cols: Seq[String]): DataFrame
  def drop(how: String, cols: Array[String]): DataFrame
  def drop(how: String, cols: Seq[String]): DataFrame
  def drop(minNonNulls: Int, cols: Array[String]): DataFrame
  def drop(minNonNulls: Int, cols: Seq[String]): DataFrame
  @js("fillLong") def fill(value: Long): DataFrame
  @js("fillDouble") def fill(value: Double): DataFrame
  def fill(value: String): DataFrame
  def fill(value: Boolean): DataFrame
  @js("fillLong") def fill(value: Long, cols: Array[String]): DataFrame
  @js("fillLong") def fill(value: Long, cols: Seq[String]): DataFrame
  @js("fillDouble") def fill(value: Double, cols: Array[String]): DataFrame
  @js("fillDouble") def fill(value: Double, cols: Seq[String]): DataFrame
  def fill(value: String, cols: Array[String]): DataFrame
  def fill(value: String, cols: Seq[String]): DataFrame
  def fill(value: Boolean, cols: Array[String]): DataFrame
  def fill(value: Boolean, cols: Seq[String]): DataFrame
  @js("fillEach") def fill(valueMap: Map[String, Any]): DataFrame
  def replace[T](col: String, replacement: Map[T, T]): DataFrame
  def replace[T](cols: Seq[String], replacement: Map[T, T]): DataFrame
}
