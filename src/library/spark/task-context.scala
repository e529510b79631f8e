package org.apache.spark

@static abstract class TaskContext extends Serializable {
  def partitionId(): Int
  def numPartitions(): Int
  def stageId(): Int
  def stageAttemptNumber(): Int
  def attemptNumber(): Int
  def taskAttemptId(): Long
  def addTaskCompletionListener[U](f: TaskContext => U): TaskContext
}

object TaskContext {
  def get(): TaskContext
  def getPartitionId(): Int
}

class SparkException(message: String, cause: Throwable) extends Exception {
  def this(message: String)
}

abstract class SparkUnsupportedOperationException extends UnsupportedOperationException
