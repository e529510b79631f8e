package org.apache.kafka.clients.producer

import java.util.concurrent.Future

@java trait Producer[K, V] extends java.io.Closeable {
  def send(record: ProducerRecord[K, V]): Future[RecordMetadata]
  def send(record: ProducerRecord[K, V], callback: Callback): Future[RecordMetadata]
  def flush(): Unit
  def close(): Unit
}

@java class KafkaProducer[K, V](properties: java.util.Properties) extends Producer[K, V] {
  def this(configs: java.util.Map[String, Object])
}

@java class ProducerRecord[K, V](topic: String, value: V) {
  def this(topic: String, key: K, value: V)
  def this(topic: String, partition: Integer, key: K, value: V)
  def this(topic: String, partition: Integer, timestamp: java.lang.Long, key: K, value: V)
  def topic(): String
  def partition(): Integer
  def timestamp(): java.lang.Long
  def key(): K
  def value(): V
}

@java abstract class RecordMetadata {
  def topic(): String
  def partition(): Int
  def offset(): Long
  def timestamp(): Long
}

@java trait Callback {
  @abstract def onCompletion(metadata: RecordMetadata, exception: Exception): Unit
}

@java abstract class FutureRecordMetadata extends Future[RecordMetadata]

@java object ProducerConfig {
  val BOOTSTRAP_SERVERS_CONFIG: String
  val CLIENT_ID_CONFIG: String
  val ACKS_CONFIG: String
  val RETRIES_CONFIG: String
  val LINGER_MS_CONFIG: String
  val BATCH_SIZE_CONFIG: String
  val BUFFER_MEMORY_CONFIG: String
  val COMPRESSION_TYPE_CONFIG: String
  val KEY_SERIALIZER_CLASS_CONFIG: String
  val VALUE_SERIALIZER_CLASS_CONFIG: String
}
