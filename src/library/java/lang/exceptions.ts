import { Exception, JavaError, throwable } from "../../../runtime/exceptions";

export {
  ArithmeticException,
  ArrayIndexOutOfBoundsException,
  AssertionError,
  ClassCastException,
  Exception,
  IllegalArgumentException,
  IllegalStateException,
  IndexOutOfBoundsException,
  JavaError as Error,
  NegativeArraySizeException,
  NullPointerException,
  NumberFormatException,
  OutOfMemoryError,
  RuntimeException,
  StackOverflowError,
  StringIndexOutOfBoundsException,
  Throwable,
  UnsupportedOperationException,
  VirtualMachineError,
} from "../../../runtime/exceptions";
export { SecurityException } from "../../../storage/exceptions";

export const InterruptedException = throwable("java.lang.InterruptedException", Exception);
export const CloneNotSupportedException = throwable("java.lang.CloneNotSupportedException", Exception);
export const ReflectiveOperationException = throwable("java.lang.ReflectiveOperationException", Exception);
export const ClassNotFoundException = throwable("java.lang.ClassNotFoundException", ReflectiveOperationException);
export const NoSuchMethodException = throwable("java.lang.NoSuchMethodException", ReflectiveOperationException);
export const NoSuchFieldException = throwable("java.lang.NoSuchFieldException", ReflectiveOperationException);
export const IllegalAccessException = throwable("java.lang.IllegalAccessException", ReflectiveOperationException);

export const LinkageError = throwable("java.lang.LinkageError", JavaError);
export const NoClassDefFoundError = throwable("java.lang.NoClassDefFoundError", LinkageError);
