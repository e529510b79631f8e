package org.apache.kafka.common

@java final class TopicPartition(topic: String, partition: Int) extends java.io.Serializable {
  def topic(): String
  def partition(): Int
}

@java class KafkaException() extends RuntimeException { def this(message: String) }
