package org.apache.spark.sql

@partial @static class Dataset[T] {
  def describe(cols: String*): DataFrame
  def summary(statistics: String*): DataFrame
  def stat: DataFrameStatFunctions
}

final class DataFrameStatFunctions {
  def approxQuantile(col: String, probabilities: Array[Double], relativeError: Double): Array[Double]
  @js("approxQuantiles") def approxQuantile(cols: Array[String], probabilities: Array[Double], relativeError: Double): Array[Array[Double]]
  def cov(col1: String, col2: String): Double
  def corr(col1: String, col2: String): Double
  def corr(col1: String, col2: String, method: String): Double
  def crosstab(col1: String, col2: String): DataFrame
  def freqItems(cols: Array[String]): DataFrame
  def freqItems(cols: Array[String], support: Double): DataFrame
  def freqItems(cols: Seq[String]): DataFrame
  def freqItems(cols: Seq[String], support: Double): DataFrame
  def sampleBy[T](col: String, fractions: Map[T, Double], seed: Long): DataFrame
  def sampleBy[T](col: Column, fractions: Map[T, Double], seed: Long): DataFrame
}
