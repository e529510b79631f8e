package scala.collection.mutable

/** Deprecated, but Spark's older examples feed `queueStream` with one. */
class SynchronizedQueue[A]() extends Queue[A]
