package java.util

@java class NoSuchElementException() extends RuntimeException { def this(message: String) }
@java class InputMismatchException() extends NoSuchElementException { def this(message: String) }
@java class ConcurrentModificationException() extends RuntimeException { def this(message: String) }
@java abstract class IllegalFormatException extends IllegalArgumentException
@java abstract class IllegalFormatConversionException extends IllegalFormatException
@java abstract class UnknownFormatConversionException extends IllegalFormatException
@java abstract class MissingFormatArgumentException extends IllegalFormatException
@java abstract class MissingFormatWidthException extends IllegalFormatException
@java abstract class IllegalFormatPrecisionException extends IllegalFormatException
@java abstract class IllegalFormatFlagsException extends IllegalFormatException
@java abstract class IllegalFormatCodePointException extends IllegalFormatException
@java abstract class DuplicateFormatFlagsException extends IllegalFormatException
@java abstract class FormatFlagsConversionMismatchException extends IllegalFormatException
