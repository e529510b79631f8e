package java.io

@java class File(path: String) extends Serializable with Comparable[File] {
  def this(parent: String, child: String)
  def this(parent: File, child: String)
  def getName(): String
  def getPath(): String
  def getParent(): String
  def getParentFile(): File
  def isAbsolute(): Boolean
  def getAbsolutePath(): String
  def getAbsoluteFile(): File
  def getCanonicalPath(): String
  def getCanonicalFile(): File
  def exists(): Boolean
  def isFile(): Boolean
  def isDirectory(): Boolean
  def isHidden(): Boolean
  def canRead(): Boolean
  def canWrite(): Boolean
  def canExecute(): Boolean
  def length(): Long
  def lastModified(): Long
  def setLastModified(time: Long): Boolean
  def list(): Array[String]
  def list(filter: FilenameFilter): Array[String]
  def listFiles(): Array[File]
  @js("listFilesNamed") def listFiles(filter: FilenameFilter): Array[File]
  def listFiles(filter: FileFilter): Array[File]
  def createNewFile(): Boolean
  def mkdir(): Boolean
  def mkdirs(): Boolean
  def renameTo(destination: File): Boolean
  def delete(): Boolean
  def deleteOnExit(): Unit
}

@java object File {
  val separator: String
  val separatorChar: Char
  val pathSeparator: String
  def createTempFile(prefix: String, suffix: String, directory: File): File
  def createTempFile(prefix: String, suffix: String): File
}

@java trait FileFilter {
  @abstract def accept(file: File): Boolean
}

@java trait FilenameFilter {
  @abstract def accept(directory: File, name: String): Boolean
}
