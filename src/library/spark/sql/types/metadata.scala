package org.apache.spark.sql.types

@static abstract class Metadata extends Serializable {
  def contains(key: String): Boolean
  def getLong(key: String): Long
  def getDouble(key: String): Double
  def getBoolean(key: String): Boolean
  def getString(key: String): String
  def getMetadata(key: String): Metadata
  def getStringArray(key: String): Array[String]
  def json: String
}

object Metadata {
  def empty: Metadata
  def fromJson(json: String): Metadata
}

class MetadataBuilder {
  def withMetadata(metadata: Metadata): MetadataBuilder
  def putNull(key: String): MetadataBuilder
  def putLong(key: String, value: Long): MetadataBuilder
  @js("put") def putDouble(key: String, value: Double): MetadataBuilder
  @js("put") def putBoolean(key: String, value: Boolean): MetadataBuilder
  @js("put") def putString(key: String, value: String): MetadataBuilder
  @js("put") def putMetadata(key: String, value: Metadata): MetadataBuilder
  @js("put") def putStringArray(key: String, value: Array[String]): MetadataBuilder
  def remove(key: String): MetadataBuilder
  def build(): Metadata
}
