package org.apache.hadoop.fs

import org.apache.hadoop.conf.Configuration

@java @partial @static abstract class FileSystem {
  def copyFromLocalFile(src: Path, dst: Path): Unit
  def copyFromLocalFile(delSrc: Boolean, src: Path, dst: Path): Unit
  def copyFromLocalFile(delSrc: Boolean, overwrite: Boolean, src: Path, dst: Path): Unit
  def moveFromLocalFile(src: Path, dst: Path): Unit
  def copyToLocalFile(src: Path, dst: Path): Unit
  def copyToLocalFile(delSrc: Boolean, src: Path, dst: Path): Unit
}

@java object FileUtil {
  def stat2Paths(stats: Array[FileStatus]): Array[Path]
  def copy(srcFS: FileSystem, src: Path, dstFS: FileSystem, dst: Path, deleteSource: Boolean, conf: Configuration): Boolean
  def copy(srcFS: FileSystem, src: Path, dstFS: FileSystem, dst: Path, deleteSource: Boolean, overwrite: Boolean, conf: Configuration): Boolean
  /** Hadoop 3 dropped it, and many labs still use it. */
  def copyMerge(srcFS: FileSystem, srcDir: Path, dstFS: FileSystem, dstFile: Path, deleteSource: Boolean, conf: Configuration, addString: String): Boolean
}

@java abstract class PathExistsException extends java.io.IOException
