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

@java abstract class OutputStream extends Closeable {
  def write(byte: Int): Unit
  def write(bytes: Array[Byte]): Unit
  def write(bytes: Array[Byte], offset: Int, length: Int): Unit
  def flush(): Unit
  def close(): Unit
}

@java class ByteArrayOutputStream() extends OutputStream {
  def this(size: Int)
  def toByteArray(): Array[Byte]
  @js("toString") def toString(charsetName: String): String
  def size(): Int
  def reset(): Unit
}

@java class FileOutputStream(name: String) extends OutputStream {
  def this(name: String, append: Boolean)
  def this(file: File)
  def this(file: File, append: Boolean)
}

@java class BufferedOutputStream(target: OutputStream) extends OutputStream {
  def this(target: OutputStream, size: Int)
}

@java class DataOutputStream(target: OutputStream) extends OutputStream {
  def writeBoolean(value: Boolean): Unit
  def writeByte(value: Int): Unit
  def writeShort(value: Int): Unit
  def writeChar(value: Int): Unit
  def writeInt(value: Int): Unit
  def writeLong(value: Long): Unit
  def writeFloat(value: Float): Unit
  def writeDouble(value: Double): Unit
  def writeBytes(text: String): Unit
  def writeChars(text: String): Unit
  def writeUTF(text: String): Unit
  def size(): Int
}
