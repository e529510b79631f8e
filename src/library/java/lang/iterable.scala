package java.lang

@java trait Iterable[T] {
  @abstract def iterator(): java.util.Iterator[T]
  def forEach(action: java.util.function.Consumer[T]): Unit
}
