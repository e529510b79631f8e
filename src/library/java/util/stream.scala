package java.util.stream

import java.util.function.{Consumer, Predicate}

@java trait Stream[T] extends AutoCloseable {
  def iterator(): java.util.Iterator[T]
  def filter(predicate: Predicate[T]): Stream[T]
  def limit(count: Long): Stream[T]
  def skip(count: Long): Stream[T]
  def forEach(action: Consumer[T]): Unit
  def count(): Long
  def toArray(): Array[Object]
  def toList(): java.util.List[T]
  def close(): Unit
}
