package org.apache.hadoop.io

import java.io.{Closeable, InputStream, OutputStream}
import org.apache.hadoop.conf.Configuration

@java object IOUtils {
  def copyBytes(in: InputStream, out: OutputStream, buffSize: Int, close: Boolean): Unit
  def copyBytes(in: InputStream, out: OutputStream, buffSize: Int): Unit
  def copyBytes(in: InputStream, out: OutputStream, conf: Configuration, close: Boolean): Unit
  def copyBytes(in: InputStream, out: OutputStream, conf: Configuration): Unit
  def closeStream(stream: Closeable): Unit
}
