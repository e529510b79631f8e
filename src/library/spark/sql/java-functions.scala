package org.apache.spark.api.java.function

@java trait FilterFunction[T] extends Serializable {
  @abstract def call(value: T): Boolean
}
