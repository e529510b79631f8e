package org.apache.spark.sql.hive

import org.apache.spark.SparkContext
import org.apache.spark.sql.SQLContext

@static class HiveContext(sc: SparkContext) extends SQLContext {
  def refreshTable(tableName: String): Unit
}
