package scala.io

import java.io.{Closeable, File, InputStream}
import java.nio.charset.{Charset, CodingErrorAction}

class Codec(val charSet: Charset) {
  def name: String
  def onMalformedInput(newAction: CodingErrorAction): this.type
  def onUnmappableCharacter(newAction: CodingErrorAction): this.type
}

object Codec {
  final val ISO8859: Codec
  final val UTF8: Codec
  def default: Codec
  def apply(encoding: String): Codec
  def apply(charSet: Charset): Codec
  implicit val fallbackSystemCodec: Codec
  @js("apply") implicit def string2codec(s: String): Codec
  @js("apply") implicit def charset2codec(c: Charset): Codec
}

abstract class Source extends Iterator[Char] with Closeable {
  def getLines(): Iterator[String]
  def reset(): Source
  def close(): Unit
}

class BufferedSource(inputStream: InputStream)(implicit val codec: Codec) extends Source {
  def bufferedReader(): java.io.BufferedReader
}

object Source {
  def stdin: BufferedSource
  def fromFile(name: String)(implicit codec: Codec): BufferedSource
  def fromFile(name: String, enc: String): BufferedSource
  def fromFile(file: File)(implicit codec: Codec): BufferedSource
  def fromFile(file: File, enc: String): BufferedSource
  def fromInputStream(is: InputStream, enc: String): BufferedSource
  def fromInputStream(is: InputStream)(implicit codec: Codec): BufferedSource
  def fromBytes(bytes: Array[Byte])(implicit codec: Codec): Source
  def fromBytes(bytes: Array[Byte], enc: String): Source
  def fromString(s: String): Source
  def fromChars(chars: Array[Char]): Source
}
