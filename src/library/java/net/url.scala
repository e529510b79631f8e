package java.net

import java.nio.charset.Charset

@java final class URL(spec: String) extends java.io.Serializable {
  def getProtocol(): String
  def getAuthority(): String
  def getHost(): String
  def getPort(): Int
  def getPath(): String
  def getQuery(): String
  def getFile(): String
  def getRef(): String
}

@java object URLEncoder {
  def encode(text: String): String
  def encode(text: String, charsetName: String): String
  def encode(text: String, charset: Charset): String
}

@java object URLDecoder {
  def decode(text: String): String
  def decode(text: String, charsetName: String): String
  def decode(text: String, charset: Charset): String
}

@java class MalformedURLException() extends java.io.IOException { def this(message: String) }
