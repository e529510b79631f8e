package java.io

@java class IOException() extends Exception {
  def this(message: String)
  def this(message: String, cause: Throwable)
  def this(cause: Throwable)
}

@java class FileNotFoundException() extends IOException { def this(message: String) }
@java class EOFException() extends IOException { def this(message: String) }
@java class UnsupportedEncodingException() extends IOException { def this(message: String) }
@java class NotSerializableException() extends IOException { def this(message: String) }
@java class UncheckedIOException(cause: IOException) extends RuntimeException
