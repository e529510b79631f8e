package org.apache.spark.sql.catalyst.expressions

import org.apache.spark.sql.Row
import org.apache.spark.sql.types.StructType

class GenericRow(values: Array[Any]) extends Row

class GenericRowWithSchema(values: Array[Any], schema: StructType) extends GenericRow
