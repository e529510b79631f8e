package scala.sys.process

import java.io.File

trait ProcessBuilder {
  def ! : Int
  def !! : String
  def lineStream: Stream[String]
  def lineStream_! : Stream[String]
  def #|(other: ProcessBuilder): ProcessBuilder
  def #&&(other: ProcessBuilder): ProcessBuilder
  def #||(other: ProcessBuilder): ProcessBuilder
  def ###(other: ProcessBuilder): ProcessBuilder
  def #>(f: File): ProcessBuilder
  def #>>(f: File): ProcessBuilder
  def #<(f: File): ProcessBuilder
}

object Process {
  @js("ofLine") def apply(command: String): ProcessBuilder
  def apply(command: scala.collection.Seq[String]): ProcessBuilder
}
