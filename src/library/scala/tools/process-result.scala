package scala.tools.nsc.interpreter

/** What `:sh` gives. */
final class ProcessResult(val line: String) {
  def lines: List[String]
  def exitCode: Int
  def show(): Unit
}
