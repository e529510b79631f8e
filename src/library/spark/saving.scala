package org.apache.spark.rdd

import scala.reflect.ClassTag
import org.apache.hadoop.conf.Configuration
import org.apache.hadoop.io.compress.CompressionCodec
import org.apache.hadoop.mapred.OutputFormat

@partial @static abstract class RDD[T] {
  def saveAsTextFile(path: String): Unit
  def saveAsTextFile(path: String, codec: Class[_ <: CompressionCodec]): Unit
  def saveAsObjectFile(path: String): Unit
}

@partial @static class PairRDDFunctions[K, V] {
  @js("saveAsHadoopFile$tagged") def saveAsHadoopFile[F <: OutputFormat[K, V]](path: String)(implicit fm: ClassTag[F]): Unit
  def saveAsHadoopFile(path: String, keyClass: Class[_], valueClass: Class[_], outputFormatClass: Class[_ <: OutputFormat[_, _]], codec: Class[_ <: CompressionCodec]): Unit
  def saveAsHadoopFile(path: String, keyClass: Class[_], valueClass: Class[_], outputFormatClass: Class[_ <: OutputFormat[_, _]]): Unit
  @js("saveAsNewAPIHadoopFile$tagged") def saveAsNewAPIHadoopFile[F <: org.apache.hadoop.mapreduce.OutputFormat[K, V]](path: String)(implicit fm: ClassTag[F]): Unit
  def saveAsNewAPIHadoopFile(path: String, keyClass: Class[_], valueClass: Class[_], outputFormatClass: Class[_ <: org.apache.hadoop.mapreduce.OutputFormat[_, _]], conf: Configuration = self.context.hadoopConfiguration): Unit
}

@static abstract class SequenceFileRDDFunctions[K, V] extends Serializable {
  def saveAsSequenceFile(path: String, codec: Option[Class[_ <: CompressionCodec]] = None): Unit
}
