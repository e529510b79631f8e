package java.io

import java.nio.charset.Charset
import java.util.Locale

@java abstract class Writer extends Appendable with Closeable {
  def write(characters: Array[Char], offset: Int, length: Int): Unit
  def write(character: Int): Unit
  def write(characters: Array[Char]): Unit
  def write(text: String): Unit
  def write(text: String, offset: Int, length: Int): Unit
  def append(text: CharSequence): Writer
  def append(character: Char): Writer
  def flush(): Unit
  def close(): Unit
}

@java class StringWriter() extends Writer

@java class OutputStreamWriter(target: OutputStream) extends Writer {
  def this(target: OutputStream, charsetName: String)
  def this(target: OutputStream, charset: Charset)
}

@java class FileWriter(name: String) extends OutputStreamWriter {
  def this(name: String, append: Boolean)
  def this(name: String, charset: Charset)
  def this(name: String, charset: Charset, append: Boolean)
  def this(file: File)
  def this(file: File, append: Boolean)
  def this(file: File, charset: Charset)
  def this(file: File, charset: Charset, append: Boolean)
}

@java class BufferedWriter(target: Writer) extends Writer {
  def this(target: Writer, size: Int)
  def newLine(): Unit
}

@java class PrintWriter(name: String) extends Writer {
  def this(name: String, charsetName: String)
  def this(name: String, charset: Charset)
  def this(file: File)
  def this(file: File, charsetName: String)
  def this(file: File, charset: Charset)
  def this(target: Writer)
  def this(target: Writer, autoFlush: Boolean)
  def this(target: OutputStream)
  def this(target: OutputStream, autoFlush: Boolean)
  def append(text: CharSequence): PrintWriter
  def append(character: Char): PrintWriter
  def print(value: Any): Unit
  @js("newLine") def println(): Unit
  def println(value: Any): Unit
  def printf(format: String, args: Object*): PrintWriter
  @js("printLocally") def printf(locale: Locale, format: String, args: Object*): PrintWriter
  @js("printf") def format(format: String, args: Object*): PrintWriter
  def checkError(): Boolean
}

@java class PrintStream(target: OutputStream) extends OutputStream with Appendable {
  def this(target: OutputStream, autoFlush: Boolean)
  def this(name: String)
  def this(file: File)
  def print(value: Any): Unit
  @js("newLine") def println(): Unit
  def println(value: Any): Unit
  def printf(format: String, args: Object*): PrintStream
  @js("printLocally") def printf(locale: Locale, format: String, args: Object*): PrintStream
  @js("printf") def format(format: String, args: Object*): PrintStream
}
