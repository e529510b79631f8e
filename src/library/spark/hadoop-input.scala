package org.apache.spark

import scala.reflect.ClassTag
import org.apache.hadoop.conf.Configuration
import org.apache.hadoop.io.Writable
import org.apache.hadoop.mapred.InputFormat
import org.apache.spark.rdd.RDD

@partial @static class SparkContext {
  def hadoopFile[K, V](path: String, inputFormatClass: Class[_ <: InputFormat[K, V]], keyClass: Class[K], valueClass: Class[V], minPartitions: Int = defaultMinPartitions): RDD[(K, V)]
  @js("hadoopFile$tagged") def hadoopFile[K, V, F <: InputFormat[K, V]](path: String)(implicit km: ClassTag[K], vm: ClassTag[V], fm: ClassTag[F]): RDD[(K, V)]
  @js("newAPIHadoopFile$tagged") def newAPIHadoopFile[K, V, F <: org.apache.hadoop.mapreduce.InputFormat[K, V]](path: String)(implicit km: ClassTag[K], vm: ClassTag[V], fm: ClassTag[F]): RDD[(K, V)]
  def newAPIHadoopFile[K, V, F <: org.apache.hadoop.mapreduce.InputFormat[K, V]](path: String, fClass: Class[F], kClass: Class[K], vClass: Class[V], conf: Configuration = hadoopConfiguration): RDD[(K, V)]
  def sequenceFile[K, V](path: String, keyClass: Class[K], valueClass: Class[V], minPartitions: Int): RDD[(K, V)]
  def sequenceFile[K, V](path: String, keyClass: Class[K], valueClass: Class[V]): RDD[(K, V)]
  @js("sequenceFile$converted") def sequenceFile[K, V](path: String, minPartitions: Int = defaultMinPartitions)(implicit km: ClassTag[K], vm: ClassTag[V], kcf: WritableConverter[K], vcf: WritableConverter[V]): RDD[(K, V)]
  def objectFile[T: ClassTag](path: String, minPartitions: Int = defaultMinPartitions): RDD[T]
}

trait WritableFactory[T] extends Serializable

object WritableFactory {
  @js("int") implicit val intWritableFactory: WritableFactory[Int]
  @js("long") implicit val longWritableFactory: WritableFactory[Long]
  @js("double") implicit val doubleWritableFactory: WritableFactory[Double]
  @js("float") implicit val floatWritableFactory: WritableFactory[Float]
  @js("boolean") implicit val booleanWritableFactory: WritableFactory[Boolean]
  @js("bytes") implicit val bytesWritableFactory: WritableFactory[Array[Byte]]
  @js("string") implicit val stringWritableFactory: WritableFactory[String]
  @js("writable") implicit def writableWritableFactory[T <: Writable]: WritableFactory[T]
}

trait WritableConverter[T] extends Serializable

object WritableConverter {
  @js("int") implicit val intWritableConverter: WritableConverter[Int]
  @js("long") implicit val longWritableConverter: WritableConverter[Long]
  @js("double") implicit val doubleWritableConverter: WritableConverter[Double]
  @js("float") implicit val floatWritableConverter: WritableConverter[Float]
  @js("boolean") implicit val booleanWritableConverter: WritableConverter[Boolean]
  @js("bytes") implicit val bytesWritableConverter: WritableConverter[Array[Byte]]
  @js("string") implicit val stringWritableConverter: WritableConverter[String]
  @js("writable") implicit def writableWritableConverter[T <: Writable]: WritableConverter[T]
}
