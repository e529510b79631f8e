package org.apache.spark.sql.expressions

import org.apache.spark.sql.Column

object Window {
  def partitionBy(colName: String, colNames: String*): WindowSpec
  def partitionBy(cols: Column*): WindowSpec
  def orderBy(colName: String, colNames: String*): WindowSpec
  def orderBy(cols: Column*): WindowSpec
  def rowsBetween(start: Long, end: Long): WindowSpec
  def rangeBetween(start: Long, end: Long): WindowSpec
  def unboundedPreceding: Long
  def unboundedFollowing: Long
  def currentRow: Long
}

class WindowSpec {
  def partitionBy(colName: String, colNames: String*): WindowSpec
  def partitionBy(cols: Column*): WindowSpec
  def orderBy(colName: String, colNames: String*): WindowSpec
  def orderBy(cols: Column*): WindowSpec
  def rowsBetween(start: Long, end: Long): WindowSpec
  def rangeBetween(start: Long, end: Long): WindowSpec
}
