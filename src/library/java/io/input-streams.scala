package java.io

@java trait Closeable extends AutoCloseable

@java abstract class InputStream extends Closeable {
  def read(): Int
  def read(target: Array[Byte]): Int
  def read(target: Array[Byte], offset: Int, length: Int): Int
  def readAllBytes(): Array[Byte]
  def readNBytes(count: Int): Array[Byte]
  def transferTo(target: OutputStream): Long
  def skip(count: Long): Long
  def available(): Int
  def close(): Unit
}

@java class ByteArrayInputStream(bytes: Array[Byte]) extends InputStream

@java class FileInputStream(name: String) extends InputStream {
  def this(file: File)
}

@java class BufferedInputStream(source: InputStream) extends InputStream {
  def this(source: InputStream, size: Int)
}

@java class DataInputStream(source: InputStream) extends InputStream {
  def readFully(target: Array[Byte]): Unit
  def readBoolean(): Boolean
  def readByte(): Byte
  def readShort(): Short
  def readChar(): Char
  def readInt(): Int
  def readLong(): Long
  def readFloat(): Float
  def readDouble(): Double
  def readUTF(): String
  def readLine(): String
}
