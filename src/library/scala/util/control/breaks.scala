package scala.util.control

trait ControlThrowable extends Throwable

class Breaks {
  def breakable(op: => Unit): Unit
  def break(): Nothing
}

object Breaks extends Breaks

private abstract class BreakControl extends ControlThrowable
