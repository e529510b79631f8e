package scala.sys

package object process {
  implicit def stringToProcess(command: String): scala.sys.process.ProcessBuilder
  implicit def stringSeqToProcess(command: scala.collection.Seq[String]): scala.sys.process.ProcessBuilder
}
