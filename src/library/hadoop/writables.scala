package org.apache.hadoop.io

@java trait Writable

@java class IntWritable(value: Int) extends Writable with Comparable[IntWritable] {
  def this()
  def get(): Int
  def set(value: Int): Unit
}

@java class LongWritable(value: Long) extends Writable with Comparable[LongWritable] {
  def this()
  def get(): Long
  def set(value: Long): Unit
}

@java class DoubleWritable(value: Double) extends Writable with Comparable[DoubleWritable] {
  def this()
  def get(): Double
  def set(value: Double): Unit
}

@java class FloatWritable(value: Float) extends Writable with Comparable[FloatWritable] {
  def this()
  def get(): Float
  def set(value: Float): Unit
}

@java class BooleanWritable(value: Boolean) extends Writable with Comparable[BooleanWritable] {
  def this()
  def get(): Boolean
  def set(value: Boolean): Unit
}

@java class Text(string: String) extends Writable with Comparable[Text] {
  def this()
  def this(utf8: Text)
  def set(string: String): Unit
  def set(other: Text): Unit
  def getLength(): Int
  def getBytes(): Array[Byte]
  @js("getBytes") def copyBytes(): Array[Byte]
}

@java class BytesWritable(bytes: Array[Byte]) extends Writable with Comparable[BytesWritable] {
  def this()
  def getLength(): Int
  def getBytes(): Array[Byte]
  @js("getBytes") def copyBytes(): Array[Byte]
}

@java abstract class NullWritable extends Writable with Comparable[NullWritable]

@java object NullWritable {
  def get(): NullWritable
}
