package java.util.concurrent

@java class CountDownLatch(count: Int) {
  def countDown(): Unit
  def getCount(): Long
  def await(): Unit
  def await(timeout: Long, unit: TimeUnit): Boolean
}

@java class ThreadLocalRandom private () extends java.util.Random

@java object ThreadLocalRandom {
  def current(): ThreadLocalRandom
}

@java class TimeoutException() extends Exception { def this(message: String) }
