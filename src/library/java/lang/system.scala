package java.lang

import java.io.PrintStream
import scala.{Boolean, Long}

@java trait AutoCloseable {
  @abstract def close(): Unit
}

@java trait Runnable {
  @abstract def run(): Unit
}

@java object System {
  val in: java.io.InputStream
  val out: PrintStream
  val err: PrintStream
  def currentTimeMillis(): Long
  def nanoTime(): Long
  def lineSeparator(): String
  def getProperty(key: String): String
  def getProperty(key: String, fallback: String): String
  def setProperty(key: String, value: String): String
  def clearProperty(key: String): String
  def getenv(name: String): String
  @js("getVariables") def getenv(): java.util.Map[String, String]
  def identityHashCode(value: Object): Int
  def arraycopy(source: Object, from: Int, target: Object, to: Int, length: Int): Unit
  def gc(): Unit
  def exit(status: Int): Unit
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
