package org.apache.spark.sql

import scala.reflect.runtime.universe.TypeTag
import org.apache.spark.{SparkConf, SparkContext}
import org.apache.spark.rdd.RDD
import org.apache.spark.sql.types.StructType

@static class SparkSession extends Serializable {
  val sparkContext: SparkContext
  val sqlContext: SQLContext
  val conf: RuntimeConfig
  val implicits: SQLImplicits
  val emptyDataFrame: DataFrame
  def version: String
  def udf: UDFRegistration
  def newSession(): SparkSession
  def emptyDataset[T: Encoder]: Dataset[T]
  def createDataFrame[A <: Product: TypeTag](rdd: RDD[A]): DataFrame
  def createDataFrame[A <: Product: TypeTag](data: Seq[A]): DataFrame
  def createDataFrame(rowRDD: RDD[Row], schema: StructType): DataFrame
  def createDataFrame(rows: java.util.List[Row], schema: StructType): DataFrame
  def createDataset[T: Encoder](data: Seq[T]): Dataset[T]
  def createDataset[T: Encoder](data: RDD[T]): Dataset[T]
  def createDataset[T: Encoder](data: java.util.List[T]): Dataset[T]
  def range(end: Long): Dataset[java.lang.Long]
  def range(start: Long, end: Long): Dataset[java.lang.Long]
  def range(start: Long, end: Long, step: Long): Dataset[java.lang.Long]
  def range(start: Long, end: Long, step: Long, numPartitions: Int): Dataset[java.lang.Long]
  def time[T](f: => T): T
  def stop(): Unit
  @js("stop") def close(): Unit
}

object SparkSession {
  def builder(): Builder
  def active: SparkSession
  def getActiveSession: Option[SparkSession]
  @js("getActiveSession") def getDefaultSession: Option[SparkSession]
  def setActiveSession(session: SparkSession): Unit

  class Builder {
    def appName(name: String): Builder
    def master(master: String): Builder
    def config(key: String, value: String): Builder
    def config(key: String, value: Long): Builder
    @js("configDouble") def config(key: String, value: Double): Builder
    def config(key: String, value: Boolean): Builder
    @js("configAll") def config(conf: SparkConf): Builder
    def enableHiveSupport(): Builder
    def getOrCreate(): SparkSession
  }
}

class RuntimeConfig {
  def set(key: String, value: String): Unit
  def set(key: String, value: Boolean): Unit
  def set(key: String, value: Long): Unit
  def get(key: String): String
  def get(key: String, default: String): String
  def getAll: Map[String, String]
  def getOption(key: String): Option[String]
  def unset(key: String): Unit
  def isModifiable(key: String): Boolean
}

@static class SQLContext(sc: SparkContext) extends Serializable {
  val sparkSession: SparkSession
  val implicits: SQLImplicits
  def sparkContext: SparkContext
  def udf: UDFRegistration
  def emptyDataFrame: DataFrame
  def setConf(key: String, value: String): Unit
  def getConf(key: String): String
  def getConf(key: String, defaultValue: String): String
  def getAllConfs: Map[String, String]
  def createDataFrame[A <: Product: TypeTag](rdd: RDD[A]): DataFrame
  def createDataFrame[A <: Product: TypeTag](data: Seq[A]): DataFrame
  def createDataFrame(rowRDD: RDD[Row], schema: StructType): DataFrame
  def createDataFrame(rows: java.util.List[Row], schema: StructType): DataFrame
  @js("createDataFrame") def applySchema(rowRDD: RDD[Row], schema: StructType): DataFrame
  def createDataset[T: Encoder](data: Seq[T]): Dataset[T]
  def createDataset[T: Encoder](data: RDD[T]): Dataset[T]
  def range(end: Long): DataFrame
  def range(start: Long, end: Long): DataFrame
  def range(start: Long, end: Long, step: Long): DataFrame
}

object SQLContext {
  def getOrCreate(sparkContext: SparkContext): SQLContext
}

class AnalysisException extends Exception {
  def getErrorClass: String
  def getSimpleMessage: String
  @js("simpleMessage") val message: String
}
