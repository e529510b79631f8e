package org.apache.hadoop.fs

@java abstract class FileStatus extends java.io.Serializable {
  def getPath(): Path
  def getLen(): Long
  def isFile(): Boolean
  def isDirectory(): Boolean
  @js("isDirectory") def isDir(): Boolean
  def getBlockSize(): Long
  def getReplication(): Short
  def getModificationTime(): Long
  def getAccessTime(): Long
  def getPermission(): org.apache.hadoop.fs.permission.FsPermission
  def getOwner(): String
  def getGroup(): String
}

@java abstract class LocatedFileStatus extends FileStatus

@java abstract class RemoteIterator[E] {
  def hasNext(): Boolean
  def next(): E
}

@java abstract class ContentSummary {
  def getLength(): Long
  def getFileCount(): Long
  def getDirectoryCount(): Long
  def getSpaceConsumed(): Long
}
