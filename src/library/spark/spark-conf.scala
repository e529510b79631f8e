package org.apache.spark

class SparkConf(loadDefaults: Boolean) extends Serializable {
  def this()
  def set(key: String, value: String): SparkConf
  def setMaster(master: String): SparkConf
  def setAppName(name: String): SparkConf
  def setSparkHome(home: String): SparkConf
  def setJars(jars: Seq[String]): SparkConf
  def setExecutorEnv(variable: String, value: String): SparkConf
  def setAll(settings: Iterable[(String, String)]): SparkConf
  def setIfMissing(key: String, value: String): SparkConf
  def registerKryoClasses(classes: Array[Class[_]]): SparkConf
  def remove(key: String): SparkConf
  def get(key: String): String
  def get(key: String, defaultValue: String): String
  def getOption(key: String): Option[String]
  def getAll: Array[(String, String)]
  def getAllWithPrefix(prefix: String): Array[(String, String)]
  def getInt(key: String, defaultValue: Int): Int
  def getLong(key: String, defaultValue: Long): Long
  def getDouble(key: String, defaultValue: Double): Double
  def getBoolean(key: String, defaultValue: Boolean): Boolean
  def getSizeAsBytes(key: String): Long
  def getSizeAsBytes(key: String, defaultValue: String): Long
  def getAppId: String
  def contains(key: String): Boolean
  override def clone(): SparkConf
  def toDebugString: String
}
