package org.apache.spark.streaming.kafka010

import scala.collection.Map
import org.apache.kafka.clients.consumer.ConsumerRecord
import org.apache.kafka.common.TopicPartition
import org.apache.spark.SparkContext
import org.apache.spark.rdd.RDD
import org.apache.spark.streaming.StreamingContext
import org.apache.spark.streaming.dstream.InputDStream

object KafkaUtils {
  def createDirectStream[K, V](ssc: StreamingContext, locationStrategy: LocationStrategy, consumerStrategy: ConsumerStrategy[K, V]): InputDStream[ConsumerRecord[K, V]]
  def createRDD[K, V](sc: SparkContext, kafkaParams: java.util.Map[String, Object], offsetRanges: Array[OffsetRange], locationStrategy: LocationStrategy): RDD[ConsumerRecord[K, V]]
}

sealed abstract class LocationStrategy

object LocationStrategies {
  def PreferBrokers: LocationStrategy
  def PreferConsistent: LocationStrategy
  def PreferFixed(hostMap: Map[TopicPartition, String]): LocationStrategy
}

abstract class ConsumerStrategy[K, V]

object ConsumerStrategies {
  def Subscribe[K, V](topics: Iterable[String], kafkaParams: Map[String, Object], offsets: Map[TopicPartition, Long]): ConsumerStrategy[K, V]
  def Subscribe[K, V](topics: Iterable[String], kafkaParams: Map[String, Object]): ConsumerStrategy[K, V]
  def Subscribe[K, V](topics: java.util.Collection[String], kafkaParams: java.util.Map[String, Object]): ConsumerStrategy[K, V]
  def SubscribePattern[K, V](pattern: java.util.regex.Pattern, kafkaParams: Map[String, Object], offsets: Map[TopicPartition, Long]): ConsumerStrategy[K, V]
  def SubscribePattern[K, V](pattern: java.util.regex.Pattern, kafkaParams: Map[String, Object]): ConsumerStrategy[K, V]
  def Assign[K, V](topicPartitions: Iterable[TopicPartition], kafkaParams: Map[String, Object], offsets: Map[TopicPartition, Long]): ConsumerStrategy[K, V]
  def Assign[K, V](topicPartitions: Iterable[TopicPartition], kafkaParams: Map[String, Object]): ConsumerStrategy[K, V]
}

@static trait HasOffsetRanges {
  def offsetRanges: Array[OffsetRange]
}

@static trait CanCommitOffsets {
  def commitAsync(offsetRanges: Array[OffsetRange]): Unit
}

abstract class KafkaRDD[K, V] extends RDD[ConsumerRecord[K, V]] with HasOffsetRanges
abstract class DirectKafkaInputDStream[K, V] extends InputDStream[ConsumerRecord[K, V]] with CanCommitOffsets

final class OffsetRange private () extends Serializable {
  val topic: String
  val partition: Int
  val fromOffset: Long
  val untilOffset: Long
  def topicPartition(): TopicPartition
  def count(): Long
}

object OffsetRange {
  def apply(topic: String, partition: Int, fromOffset: Long, untilOffset: Long): OffsetRange
  @js("of") def apply(topicPartition: TopicPartition, fromOffset: Long, untilOffset: Long): OffsetRange
  @js("apply") def create(topic: String, partition: Int, fromOffset: Long, untilOffset: Long): OffsetRange
  @js("of") def create(topicPartition: TopicPartition, fromOffset: Long, untilOffset: Long): OffsetRange
}
