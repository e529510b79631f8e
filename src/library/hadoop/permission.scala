package org.apache.hadoop.fs.permission

@java class FsPermission(mode: Short) extends java.io.Serializable {
  def this(mode: String)
  def toShort(): Short
}
