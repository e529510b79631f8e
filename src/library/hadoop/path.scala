package org.apache.hadoop.fs

import java.net.URI
import org.apache.hadoop.conf.Configuration

@java @static class Path(pathString: String) extends Comparable[Path] with java.io.Serializable {
  def this(aUri: URI)
  def this(parent: String, child: String)
  def this(parent: Path, child: String)
  def this(parent: String, child: Path)
  def this(parent: Path, child: Path)
  def getName(): String
  def getParent(): Path
  def depth(): Int
  def isAbsolute(): Boolean
  def isRoot(): Boolean
  def suffix(suffix: String): Path
  def toUri(): URI
  def getFileSystem(conf: Configuration): FileSystem
}

@java object Path {
  val SEPARATOR: String
  val CUR_DIR: String
  def getPathWithoutSchemeAndAuthority(path: Path): Path
  def mergePaths(path1: Path, path2: Path): Path
}

@java trait PathFilter {
  @abstract def accept(path: Path): Boolean
}
