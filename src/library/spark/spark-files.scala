package org.apache.spark

@partial @static class SparkContext {
  def addFile(path: String): Unit
}

object SparkFiles {
  def get(filename: String): String
}
