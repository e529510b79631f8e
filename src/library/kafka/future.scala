package java.util.concurrent

@java abstract class Future[V] {
  def get(): V
  def get(timeout: Long, unit: TimeUnit): V
  def isDone(): Boolean
}
