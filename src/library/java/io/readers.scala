package java.io

import java.nio.charset.Charset

@java abstract class Reader extends Closeable {
  def read(target: Array[Char], offset: Int, length: Int): Int
  def read(): Int
  def read(target: Array[Char]): Int
  def ready(): Boolean
  def close(): Unit
}

/** Declared because `import java.io._` hides Scala's `Console` with it. */
@java final class Console private ()

@java object Console

@java class StringReader(text: String) extends Reader

@java class InputStreamReader(source: InputStream) extends Reader {
  def this(source: InputStream, charsetName: String)
  def this(source: InputStream, charset: Charset)
}

@java class FileReader(name: String) extends InputStreamReader {
  def this(file: File)
  def this(name: String, charset: Charset)
  def this(file: File, charset: Charset)
}

@java class BufferedReader(source: Reader) extends Reader {
  def this(source: Reader, size: Int)
  def readLine(): String
}
