package java.io

@partial @static @java class File {
  def toPath(): java.nio.file.Path
}
