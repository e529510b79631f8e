package java.lang

@java class Throwable() extends java.io.Serializable {
  def this(message: String)
  def this(message: String, cause: Throwable)
  def this(cause: Throwable)
  def getMessage(): String
  def getLocalizedMessage(): String
  def getCause(): Throwable
  def initCause(cause: Throwable): Throwable
  override def toString(): String
}

@java class Exception() extends Throwable {
  def this(message: String)
  def this(message: String, cause: Throwable)
  def this(cause: Throwable)
}

@java class RuntimeException() extends Exception {
  def this(message: String)
  def this(message: String, cause: Throwable)
  def this(cause: Throwable)
}

@java class Error() extends Throwable {
  def this(message: String)
  def this(message: String, cause: Throwable)
  def this(cause: Throwable)
}

@java class IllegalArgumentException() extends RuntimeException {
  def this(message: String)
  def this(message: String, cause: Throwable)
  def this(cause: Throwable)
}

@java class IllegalStateException() extends RuntimeException {
  def this(message: String)
  def this(message: String, cause: Throwable)
  def this(cause: Throwable)
}

@java class UnsupportedOperationException() extends RuntimeException {
  def this(message: String)
  def this(message: String, cause: Throwable)
  def this(cause: Throwable)
}

@java class SecurityException() extends RuntimeException {
  def this(message: String)
  def this(message: String, cause: Throwable)
  def this(cause: Throwable)
}

@java class ArithmeticException() extends RuntimeException { def this(message: String) }
@java class ClassCastException() extends RuntimeException { def this(message: String) }
@java class NumberFormatException() extends IllegalArgumentException { def this(message: String) }
@java class IndexOutOfBoundsException() extends RuntimeException { def this(message: String) }
@java class ArrayIndexOutOfBoundsException() extends IndexOutOfBoundsException { def this(message: String) }
@java class StringIndexOutOfBoundsException() extends IndexOutOfBoundsException { def this(message: String) }
@java class NegativeArraySizeException() extends RuntimeException { def this(message: String) }
@java class NullPointerException() extends RuntimeException { def this(message: String) }
@java class InterruptedException() extends Exception { def this(message: String) }
@java class CloneNotSupportedException() extends Exception { def this(message: String) }
@java class ReflectiveOperationException() extends Exception { def this(message: String) }
@java class ClassNotFoundException() extends ReflectiveOperationException { def this(message: String) }
@java class NoSuchMethodException() extends ReflectiveOperationException { def this(message: String) }
@java class NoSuchFieldException() extends ReflectiveOperationException { def this(message: String) }
@java class IllegalAccessException() extends ReflectiveOperationException { def this(message: String) }
@java class AssertionError() extends Error { def this(message: String) }
@java class LinkageError() extends Error { def this(message: String) }
@java class NoClassDefFoundError() extends LinkageError { def this(message: String) }
@java class VirtualMachineError() extends Error { def this(message: String) }
@java class StackOverflowError() extends VirtualMachineError { def this(message: String) }
@java class OutOfMemoryError() extends VirtualMachineError { def this(message: String) }
