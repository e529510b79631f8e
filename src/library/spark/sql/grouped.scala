package org.apache.spark.sql

@partial @static class Dataset[T] {
  def groupBy(cols: Column*): RelationalGroupedDataset
  def groupBy(col1: String, cols: String*): RelationalGroupedDataset
  def rollup(cols: Column*): RelationalGroupedDataset
  def rollup(col1: String, cols: String*): RelationalGroupedDataset
  def cube(cols: Column*): RelationalGroupedDataset
  def cube(col1: String, cols: String*): RelationalGroupedDataset
  def agg(aggExpr: (String, String), aggExprs: (String, String)*): DataFrame
  def agg(exprs: Map[String, String]): DataFrame
  def agg(exprs: java.util.Map[String, String]): DataFrame
  def agg(expr: Column, exprs: Column*): DataFrame
}

class RelationalGroupedDataset {
  def agg(aggExpr: (String, String), aggExprs: (String, String)*): DataFrame
  def agg(exprs: Map[String, String]): DataFrame
  def agg(exprs: java.util.Map[String, String]): DataFrame
  def agg(expr: Column, exprs: Column*): DataFrame
  def count(): DataFrame
  @js("avg") def mean(colNames: String*): DataFrame
  def avg(colNames: String*): DataFrame
  def max(colNames: String*): DataFrame
  def min(colNames: String*): DataFrame
  def sum(colNames: String*): DataFrame
  def pivot(pivotColumn: String): RelationalGroupedDataset
  def pivot(pivotColumn: Column): RelationalGroupedDataset
  def pivot(pivotColumn: String, values: Seq[Any]): RelationalGroupedDataset
  def pivot(pivotColumn: Column, values: Seq[Any]): RelationalGroupedDataset
}
