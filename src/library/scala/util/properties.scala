package scala.util

object Properties {
  val versionString: String
  def versionNumberString: String
  def versionMsg: String
  def javaVersion: String
  def lineSeparator: String
  def osName: String
  def userDir: String
  def userHome: String
  def userName: String
  def tmpDir: String
  def propOrElse(name: String, alt: String): String
  def propOrNone(name: String): Option[String]
  def envOrElse(name: String, alt: String): String
  def envOrNone(name: String): Option[String]
}
