package org.apache.spark.streaming.kafka

import scala.reflect.ClassTag
import org.apache.spark.storage.StorageLevel
import org.apache.spark.streaming.StreamingContext
import org.apache.spark.streaming.dstream.{InputDStream, ReceiverInputDStream}

/** The connector for Kafka 0.8, which Spark 3 removed and many handouts still use. */
object KafkaUtils {
  def createDirectStream[K: ClassTag, V: ClassTag, KD, VD](ssc: StreamingContext, kafkaParams: Map[String, String], topics: Set[String]): InputDStream[(K, V)]
  def createStream(ssc: StreamingContext, zkQuorum: String, groupId: String, topics: Map[String, Int], storageLevel: StorageLevel = StorageLevel.MEMORY_AND_DISK_SER_2): ReceiverInputDStream[(String, String)]
  def createStream[K, V, U, T](ssc: StreamingContext, kafkaParams: Map[String, String], topics: Map[String, Int], storageLevel: StorageLevel): ReceiverInputDStream[(K, V)]
}
