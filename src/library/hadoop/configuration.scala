package org.apache.hadoop.conf

@java class Configuration() {
  def this(loadDefaults: Boolean)
  def this(other: Configuration)
  def addResource(file: org.apache.hadoop.fs.Path): Unit
  def get(name: String): String
  def get(name: String, defaultValue: String): String
  def getInt(name: String, defaultValue: Int): Int
  def getLong(name: String, defaultValue: Long): Long
  def getBoolean(name: String, defaultValue: Boolean): Boolean
  def set(name: String, value: String): Unit
  @js("set") def setInt(name: String, value: Int): Unit
  @js("set") def setLong(name: String, value: Long): Unit
  @js("set") def setBoolean(name: String, value: Boolean): Unit
  def setIfUnset(name: String, value: String): Unit
  def unset(name: String): Unit
}
