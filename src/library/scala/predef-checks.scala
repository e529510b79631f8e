package scala

@partial object Predef {
  def require(requirement: Boolean): Unit
  def require(requirement: Boolean, message: => Any): Unit
  def assert(assertion: Boolean): Unit
  def assert(assertion: Boolean, message: => Any): Unit
  def assume(assumption: Boolean): Unit
  def assume(assumption: Boolean, message: => Any): Unit
  def ??? : Nothing

  implicit def Ensuring[A](self: A): Ensuring[A]

  @static final class Ensuring[A] private () {
    def ensuring(cond: Boolean): A
    def ensuring(cond: Boolean, msg: => Any): A
    def ensuring(cond: A => Boolean): A
    def ensuring(cond: A => Boolean, msg: => Any): A
  }
}
