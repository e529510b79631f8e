package java.lang

import java.io.PrintStream
import scala.{Boolean, Long}

@java trait AutoCloseable {
  @abstract def close(): Unit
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
