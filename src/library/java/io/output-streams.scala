package java.io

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
