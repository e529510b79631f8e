package java.nio.file

import java.io.{BufferedReader, BufferedWriter, File, IOException, InputStream, OutputStream}
import java.nio.charset.Charset

@java trait Path extends Comparable[Path] {
  def getFileName(): Path
  def getParent(): Path
  def getRoot(): Path
  def getNameCount(): Int
  def getName(index: Int): Path
  def subpath(begin: Int, end: Int): Path
  def isAbsolute(): Boolean
  def startsWith(other: Path): Boolean
  def startsWith(other: String): Boolean
  def endsWith(other: Path): Boolean
  def endsWith(other: String): Boolean
  def resolve(other: Path): Path
  def resolve(other: String): Path
  def resolveSibling(other: Path): Path
  def resolveSibling(other: String): Path
  def relativize(other: Path): Path
  def normalize(): Path
  def toAbsolutePath(): Path
  def toFile(): File
}

@java object Path {
  def of(first: String, more: String*): Path
}

@java object Paths {
  def get(first: String, more: String*): Path
}

@java trait OpenOption
@java trait CopyOption

@java final class StandardOpenOption private () extends Enum[StandardOpenOption] with OpenOption

@java object StandardOpenOption {
  val READ: StandardOpenOption
  val WRITE: StandardOpenOption
  val APPEND: StandardOpenOption
  val TRUNCATE_EXISTING: StandardOpenOption
  val CREATE: StandardOpenOption
  val CREATE_NEW: StandardOpenOption
}

@java final class StandardCopyOption private () extends Enum[StandardCopyOption] with CopyOption

@java object StandardCopyOption {
  val REPLACE_EXISTING: StandardCopyOption
  val COPY_ATTRIBUTES: StandardCopyOption
  val ATOMIC_MOVE: StandardCopyOption
}

@java object Files {
  def exists(path: Path): Boolean
  def notExists(path: Path): Boolean
  def isDirectory(path: Path): Boolean
  def isRegularFile(path: Path): Boolean
  def isReadable(path: Path): Boolean
  def isWritable(path: Path): Boolean
  def size(path: Path): Long
  def lines(path: Path): java.util.stream.Stream[String]
  def list(folder: Path): java.util.stream.Stream[Path]
  def walk(start: Path): java.util.stream.Stream[Path]
  def readAllBytes(path: Path): Array[Byte]
  def readString(path: Path): String
  def readString(path: Path, charset: Charset): String
  def readAllLines(path: Path, charset: Charset): java.util.List[String]
  def readAllLines(path: Path): java.util.List[String]
  def write(path: Path, bytes: Array[Byte], options: OpenOption*): Path
  @js("writeLines") def write(path: Path, lines: java.lang.Iterable[_ <: CharSequence], options: OpenOption*): Path
  def writeString(path: Path, text: CharSequence, options: OpenOption*): Path
  def newInputStream(path: Path, options: OpenOption*): InputStream
  def newOutputStream(path: Path, options: OpenOption*): OutputStream
  def newBufferedReader(path: Path, charset: Charset): BufferedReader
  def newBufferedReader(path: Path): BufferedReader
  @js("newEncodingWriter") def newBufferedWriter(path: Path, charset: Charset, options: OpenOption*): BufferedWriter
  def newBufferedWriter(path: Path, options: OpenOption*): BufferedWriter
  def createFile(path: Path): Path
  def createDirectory(path: Path): Path
  def createDirectories(path: Path): Path
  def createTempFile(prefix: String, suffix: String): Path
  def createTempDirectory(prefix: String): Path
  def copy(source: Path, target: Path, options: CopyOption*): Path
  @js("copyStream") def copy(source: InputStream, target: Path, options: CopyOption*): Long
  def move(source: Path, target: Path, options: CopyOption*): Path
  def delete(path: Path): Unit
  def deleteIfExists(path: Path): Boolean
}

@java class FileSystemException(file: String) extends IOException
@java class NoSuchFileException(file: String) extends FileSystemException
@java class FileAlreadyExistsException(file: String) extends FileSystemException
@java class DirectoryNotEmptyException(directory: String) extends FileSystemException
@java class AccessDeniedException(file: String) extends FileSystemException
