package org.apache.kafka.clients.consumer

@java abstract class ConsumerRecord[K, V] {
  def topic(): String
  def partition(): Int
  def offset(): Long
  def timestamp(): Long
  def key(): K
  def value(): V
  def serializedKeySize(): Int
  def serializedValueSize(): Int
}

@java object ConsumerConfig {
  val BOOTSTRAP_SERVERS_CONFIG: String
  val GROUP_ID_CONFIG: String
  val CLIENT_ID_CONFIG: String
  val AUTO_OFFSET_RESET_CONFIG: String
  val ENABLE_AUTO_COMMIT_CONFIG: String
  val AUTO_COMMIT_INTERVAL_MS_CONFIG: String
  val SESSION_TIMEOUT_MS_CONFIG: String
  val MAX_POLL_RECORDS_CONFIG: String
  val KEY_DESERIALIZER_CLASS_CONFIG: String
  val VALUE_DESERIALIZER_CLASS_CONFIG: String
}
