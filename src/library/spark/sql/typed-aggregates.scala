package org.apache.spark.sql.expressions.scalalang

import org.apache.spark.sql.TypedColumn

object typed {
  def avg[IN](f: IN => Double): TypedColumn[IN, Double]
  def count[IN](f: IN => Any): TypedColumn[IN, Long]
  def sum[IN](f: IN => Double): TypedColumn[IN, Double]
  def sumLong[IN](f: IN => Long): TypedColumn[IN, Long]
}
