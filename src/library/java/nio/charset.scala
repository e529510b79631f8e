package java.nio.charset

@java abstract class Charset {
  def name(): String
  @js("name") def displayName(): String
}

@java object Charset {
  def forName(name: String): Charset
  def defaultCharset(): Charset
  def isSupported(name: String): Boolean
}

@java object StandardCharsets {
  val US_ASCII: Charset
  val ISO_8859_1: Charset
  val UTF_8: Charset
  val UTF_16: Charset
  val UTF_16BE: Charset
  val UTF_16LE: Charset
}

@java final class CodingErrorAction private ()

@java object CodingErrorAction {
  val IGNORE: CodingErrorAction
  val REPLACE: CodingErrorAction
  val REPORT: CodingErrorAction
}

@java abstract class CharacterCodingException extends java.io.IOException
@java abstract class MalformedInputException extends CharacterCodingException
@java abstract class UnsupportedCharsetException extends IllegalArgumentException
