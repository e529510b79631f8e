package java.net

@java final class URI(str: String) extends Comparable[URI] with java.io.Serializable {
  def getScheme(): String
  def getAuthority(): String
  def getHost(): String
  def getPort(): Int
  def getPath(): String
  def getRawPath(): String
  def getQuery(): String
  def getFragment(): String
  def isAbsolute(): Boolean
  def compareTo(that: URI): Int
}

@java object URI {
  def create(str: String): URI
}

@java abstract class URISyntaxException extends Exception
@java class ConnectException() extends java.io.IOException { def this(message: String) }
@java class SocketTimeoutException() extends java.io.IOException { def this(message: String) }
@java class UnknownHostException() extends java.io.IOException { def this(message: String) }
