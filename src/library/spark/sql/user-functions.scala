package org.apache.spark.sql.expressions

import org.apache.spark.sql.Column

sealed abstract class UserDefinedFunction {
  def apply(exprs: Column*): Column
  def nullable: Boolean
  def deterministic: Boolean
  def withName(name: String): UserDefinedFunction
  def asNonNullable(): UserDefinedFunction
  def asNondeterministic(): UserDefinedFunction
}
