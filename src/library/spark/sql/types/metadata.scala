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
  def withMetadata(metadata: Metadata): this.type
  def putNull(key: String): this.type
  def putLong(key: String, value: Long): this.type
  @js("put") def putDouble(key: String, value: Double): this.type
  @js("put") def putBoolean(key: String, value: Boolean): this.type
  @js("put") def putString(key: String, value: String): this.type
  @js("put") def putMetadata(key: String, value: Metadata): this.type
  @js("put") def putStringArray(key: String, value: Array[String]): this.type
  def remove(key: String): this.type
  def build(): Metadata
}
