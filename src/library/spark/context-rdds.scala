package org.apache.spark

import scala.reflect.ClassTag
import org.apache.spark.rdd.RDD

@partial @static class SparkContext {
  def parallelize[T: ClassTag](seq: Seq[T], numSlices: Int = defaultParallelism): RDD[T]
  def makeRDD[T: ClassTag](seq: Seq[T], numSlices: Int = defaultParallelism): RDD[T]
  @js("makeRDD$placed") def makeRDD[T: ClassTag](seq: Seq[(T, Seq[String])]): RDD[T]
  def range(start: Long, end: Long, step: Long = 1, numSlices: Int = defaultParallelism): RDD[Long]
  def emptyRDD[T: ClassTag]: RDD[T]
  def textFile(path: String, minPartitions: Int = defaultMinPartitions): RDD[String]
  def wholeTextFiles(path: String, minPartitions: Int = defaultMinPartitions): RDD[(String, String)]
  def union[T: ClassTag](rdds: Seq[RDD[T]]): RDD[T]
  @js("union$each") def union[T: ClassTag](first: RDD[T], rest: RDD[T]*): RDD[T]
}
