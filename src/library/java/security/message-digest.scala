package java.security

@java abstract class MessageDigest {
  def getAlgorithm(): String
  def update(bytes: Array[Byte], offset: Int, length: Int): Unit
  def update(bytes: Array[Byte]): Unit
  def digest(): Array[Byte]
  def digest(bytes: Array[Byte]): Array[Byte]
  def reset(): Unit
}

@java object MessageDigest {
  def getInstance(algorithm: String): MessageDigest
}

@java class NoSuchAlgorithmException() extends Exception { def this(message: String) }
