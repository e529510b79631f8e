package org.apache.spark.repl

import org.apache.spark.SparkContext

/** What the shell imports before the first line. */
object Main {
  val sc: SparkContext
}
