package org.apache.spark.sql

@partial @static class Dataset[T] {
  def join(right: Dataset[_]): DataFrame
  def join(right: Dataset[_], usingColumn: String): DataFrame
  def join(right: Dataset[_], usingColumns: Array[String]): DataFrame
  def join(right: Dataset[_], usingColumns: Seq[String]): DataFrame
  def join(right: Dataset[_], usingColumn: String, joinType: String): DataFrame
  def join(right: Dataset[_], usingColumns: Array[String], joinType: String): DataFrame
  def join(right: Dataset[_], usingColumns: Seq[String], joinType: String): DataFrame
  def join(right: Dataset[_], joinExprs: Column): DataFrame
  def join(right: Dataset[_], joinExprs: Column, joinType: String): DataFrame
  def crossJoin(right: Dataset[_]): DataFrame
  def joinWith[U](other: Dataset[U], condition: Column): Dataset[(T, U)]
  def joinWith[U](other: Dataset[U], condition: Column, joinType: String): Dataset[(T, U)]

  def union(other: Dataset[T]): Dataset[T]
  @js("union") def unionAll(other: Dataset[T]): Dataset[T]
  def unionByName(other: Dataset[T]): Dataset[T]
  def unionByName(other: Dataset[T], allowMissingColumns: Boolean): Dataset[T]
  def intersect(other: Dataset[T]): Dataset[T]
  def intersectAll(other: Dataset[T]): Dataset[T]
  def except(other: Dataset[T]): Dataset[T]
  def exceptAll(other: Dataset[T]): Dataset[T]
}
