package org.apache.spark

import scala.collection.Map
import scala.reflect.ClassTag
import org.apache.spark.broadcast.Broadcast
import org.apache.spark.rdd.RDD

@static class SparkContext(config: SparkConf) {
  def this()
  @js("createAt") def this(master: String, appName: String, conf: SparkConf)
  @js("createAt") def this(master: String, appName: String, sparkHome: String = null, jars: Seq[String] = Nil, environment: Map[String, String] = Map())

  val startTime: Long
  val sparkUser: String
  def version: String
  def master: String
  def appName: String
  def deployMode: String
  def applicationId: String
  def isLocal: Boolean
  def isStopped: Boolean
  def uiWebUrl: Option[String]
  def getConf: SparkConf
  def defaultParallelism: Int
  def defaultMinPartitions: Int
  def setLogLevel(logLevel: String): Unit
  def setLocalProperty(key: String, value: String): Unit
  def getLocalProperty(key: String): String
  def setJobDescription(value: String): Unit
  def setJobGroup(groupId: String, description: String, interruptOnCancel: Boolean = false): Unit
  def clearJobGroup(): Unit
  def stop(): Unit

  def broadcast[T: ClassTag](value: T): Broadcast[T]
  def getPersistentRDDs: Map[Int, RDD[_]]
  def setCheckpointDir(directory: String): Unit
  def getCheckpointDir: Option[String]
  @js("runJob$on") def runJob[T, U: ClassTag](rdd: RDD[T], func: Iterator[T] => U, partitions: Seq[Int]): Array[U]
  def runJob[T, U: ClassTag](rdd: RDD[T], func: Iterator[T] => U): Array[U]
}

object SparkContext {
  def getOrCreate(config: SparkConf): SparkContext
  def getOrCreate(): SparkContext
}
