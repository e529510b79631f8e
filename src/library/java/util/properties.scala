package java.util

@java class Properties() extends Map[Object, Object] with java.io.Serializable {
  def this(defaults: Properties)
  def getProperty(key: String): String
  def getProperty(key: String, defaultValue: String): String
  @js("put") def setProperty(key: String, value: String): Object
  def stringPropertyNames(): Set[String]
  def keys(): Enumeration[Object]
  def load(reader: java.io.Reader): Unit
  @js("loadBytes") def load(inStream: java.io.InputStream): Unit
}
