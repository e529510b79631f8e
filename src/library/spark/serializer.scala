package org.apache.spark.serializer

/** Labs name these in their settings. sparklab has one format of its own, whichever is named. */
trait Serializer
trait JavaSerializer extends Serializer
trait KryoSerializer extends Serializer
