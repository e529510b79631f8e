package scala

package object sys {
  def error(message: String): Nothing
  def exit(): Nothing
  def exit(status: Int): Nothing
  def env: scala.collection.immutable.Map[String, String]
  def props: scala.collection.mutable.Map[String, String]
  def addShutdownHook(body: => Unit): Thread
}
