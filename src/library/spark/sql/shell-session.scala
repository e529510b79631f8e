package org.apache.spark.repl

import org.apache.spark.sql.{SQLContext, SparkSession}

@partial object Main {
  val spark: SparkSession
  val sqlContext: SQLContext
}
