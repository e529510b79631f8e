package org.apache.log4j

@java abstract class Level extends Serializable {
  def toInt(): Int
}

@java object Level {
  val OFF: Level
  val FATAL: Level
  val ERROR: Level
  val WARN: Level
  val INFO: Level
  val DEBUG: Level
  val TRACE: Level
  val ALL: Level
  def toLevel(name: String): Level
}

@java abstract class Logger {
  def getName(): String
  def setLevel(level: Level): Unit
  def getLevel(): Level
  def getEffectiveLevel(): Level
  def isDebugEnabled(): Boolean
  def isInfoEnabled(): Boolean
  def trace(message: Object): Unit
  def debug(message: Object): Unit
  def info(message: Object): Unit
  def warn(message: Object): Unit
  def warn(message: Object, t: Throwable): Unit
  def error(message: Object): Unit
  def error(message: Object, t: Throwable): Unit
  def fatal(message: Object): Unit
}

@java object Logger {
  def getLogger(name: String): Logger
  def getLogger(clazz: Class[_]): Logger
  def getRootLogger(): Logger
}

@java object LogManager {
  def getLogger(name: String): Logger
  def getLogger(clazz: Class[_]): Logger
  def getRootLogger(): Logger
}
