package java.lang

import scala.{Boolean, Long}

@java trait Runnable {
  @abstract def run(): Unit
}

@java class Thread() extends Runnable {
  def this(task: Runnable)
  def this(task: Runnable, name: String)
  def this(name: String)
  def run(): Unit
  def start(): Unit
  def join(millis: Long): Unit
  def join(): Unit
  def isAlive(): Boolean
  def setDaemon(daemon: Boolean): Unit
  def getName(): String
  def setName(name: String): Unit
}

@java object Thread {
  def sleep(millis: Long): Unit
  def currentThread(): Thread
}
