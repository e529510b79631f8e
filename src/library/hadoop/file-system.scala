package org.apache.hadoop.fs

import java.net.URI
import org.apache.hadoop.conf.Configuration
import org.apache.hadoop.fs.permission.FsPermission

@java abstract class FileSystem extends java.io.Closeable {
  def getScheme(): String
  def getUri(): URI
  def getWorkingDirectory(): Path
  def getHomeDirectory(): Path
  def makeQualified(path: Path): Path
  def exists(f: Path): Boolean
  def isFile(f: Path): Boolean
  def isDirectory(f: Path): Boolean
  def getFileStatus(f: Path): FileStatus
  def getContentSummary(f: Path): ContentSummary
  def listStatus(f: Path): Array[FileStatus]
  def listStatus(f: Path, filter: PathFilter): Array[FileStatus]
  def globStatus(pathPattern: Path): Array[FileStatus]
  def globStatus(pathPattern: Path, filter: PathFilter): Array[FileStatus]
  def listFiles(f: Path, recursive: Boolean): RemoteIterator[LocatedFileStatus]
  def listLocatedStatus(f: Path): RemoteIterator[LocatedFileStatus]
  def listStatusIterator(p: Path): RemoteIterator[FileStatus]
  def open(f: Path): FSDataInputStream
  def open(f: Path, bufferSize: Int): FSDataInputStream
  def create(f: Path): FSDataOutputStream
  def create(f: Path, overwrite: Boolean): FSDataOutputStream
  def create(f: Path, overwrite: Boolean, bufferSize: Int): FSDataOutputStream
  def createNewFile(f: Path): Boolean
  def append(f: Path): FSDataOutputStream
  def mkdirs(f: Path): Boolean
  def rename(src: Path, dst: Path): Boolean
  def delete(f: Path): Boolean
  def delete(f: Path, recursive: Boolean): Boolean
  def setPermission(p: Path, permission: FsPermission): Unit
  def close(): Unit
}

@java abstract class LocalFileSystem extends FileSystem

@java object FileSystem {
  def get(conf: Configuration): FileSystem
  def get(uri: URI, conf: Configuration): FileSystem
  @js("get") def newInstance(conf: Configuration): FileSystem
  @js("get") def newInstance(uri: URI, conf: Configuration): FileSystem
  def getLocal(conf: Configuration): LocalFileSystem
  def getDefaultUri(conf: Configuration): URI
}

@java class FileAlreadyExistsException() extends java.io.IOException { def this(message: String) }
@java class ParentNotDirectoryException() extends java.io.IOException { def this(message: String) }
@java abstract class PathIsNotEmptyDirectoryException extends java.io.IOException
@java abstract class UnsupportedFileSystemException extends java.io.IOException
