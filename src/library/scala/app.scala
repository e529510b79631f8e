package scala

trait DelayedInit {
  @abstract def delayedInit(x: => Unit): Unit
}

trait App extends DelayedInit {
  def delayedInit(body: => Unit): Unit
  def args: Array[String]
  def main(args: Array[String]): Unit
}
