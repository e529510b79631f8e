package org.apache.spark.streaming

import scala.collection.mutable.Queue
import scala.reflect.ClassTag
import org.apache.hadoop.conf.Configuration
import org.apache.spark.{SparkConf, SparkContext}
import org.apache.spark.rdd.RDD
import org.apache.spark.storage.StorageLevel
import org.apache.spark.streaming.dstream.{DStream, InputDStream, ReceiverInputDStream}

@static class StreamingContext(sparkContext: SparkContext, batchDuration: Duration) {
  def this(conf: SparkConf, batchDuration: Duration)
  @js("onMaster") def this(master: String, appName: String, batchDuration: Duration, sparkHome: String = null, jars: Seq[String] = Nil, environment: scala.collection.Map[String, String] = Map())
  @js("fromCheckpoint") def this(path: String, hadoopConf: Configuration)
  @js("fromCheckpoint") def this(path: String)
  @js("fromCheckpoint") def this(path: String, sparkContext: SparkContext)

  def sparkContext: SparkContext
  def remember(duration: Duration): Unit
  def checkpoint(directory: String): Unit
  def socketTextStream(hostname: String, port: Int, storageLevel: StorageLevel = StorageLevel.MEMORY_AND_DISK_SER_2): ReceiverInputDStream[String]
  def textFileStream(directory: String): DStream[String]
  def queueStream[T: ClassTag](queue: Queue[RDD[T]], oneAtATime: Boolean = true): InputDStream[T]
  def queueStream[T: ClassTag](queue: Queue[RDD[T]], oneAtATime: Boolean, defaultRDD: RDD[T]): InputDStream[T]
  def receiverStream[T: ClassTag](receiver: AnyRef): ReceiverInputDStream[T]
  def addStreamingListener(streamingListener: AnyRef): Unit
  def union[T: ClassTag](streams: Seq[DStream[T]]): DStream[T]
  def transform[T: ClassTag](dstreams: Seq[DStream[_]], transformFunc: (Seq[RDD[_]], Time) => RDD[T]): DStream[T]
  def getState(): StreamingContextState
  def start(): Unit
  def awaitTermination(): Unit
  def awaitTerminationOrTimeout(timeout: Long): Boolean
  def stop(stopSparkContext: Boolean = true): Unit
  def stop(stopSparkContext: Boolean, stopGracefully: Boolean): Unit
}

object StreamingContext {
  def getActive(): Option[StreamingContext]
  def getActiveOrCreate(creatingFunc: () => StreamingContext): StreamingContext
  @js("getActiveOrRecover") def getActiveOrCreate(checkpointPath: String, creatingFunc: () => StreamingContext, hadoopConf: Configuration = new Configuration, createOnError: Boolean = false): StreamingContext
  def getOrCreate(checkpointPath: String, creatingFunc: () => StreamingContext, hadoopConf: Configuration = new Configuration, createOnError: Boolean = false): StreamingContext
}

@java final class StreamingContextState private () extends Enum[StreamingContextState]

@java object StreamingContextState {
  val INITIALIZED: StreamingContextState
  val ACTIVE: StreamingContextState
  val STOPPED: StreamingContextState
  def values(): Array[StreamingContextState]
  def valueOf(name: String): StreamingContextState
}
