package org.apache.spark.broadcast

@static abstract class Broadcast[T] extends Serializable {
  val id: Long
  def value: T
  def unpersist(): Unit
  def unpersist(blocking: Boolean): Unit
  def destroy(): Unit
}

abstract class TorrentBroadcast[T] extends Broadcast[T]
