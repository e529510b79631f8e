package org.apache.spark.rdd

import scala.collection.Map

@partial @static abstract class RDD[T] {
  def pipe(command: String): RDD[String]
  def pipe(command: String, env: Map[String, String]): RDD[String]
  def pipe(command: Seq[String], env: Map[String, String] = Map()): RDD[String]
}
