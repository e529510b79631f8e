package org.apache.hadoop.fs

@java abstract class FSDataInputStream extends java.io.DataInputStream {
  def seek(desired: Long): Unit
  def getPos(): Long
}

@java abstract class FSDataOutputStream extends java.io.DataOutputStream {
  def getPos(): Long
  @js("flush") def hflush(): Unit
  @js("flush") def hsync(): Unit
}
