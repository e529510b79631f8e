package java.util

@partial @static @java trait Comparator[T] {
  def reversed(): Comparator[T]
  def thenComparing(other: Comparator[T]): Comparator[T]
}

@java object Comparator {
  def naturalOrder[T](): Comparator[T]
  def reverseOrder[T](): Comparator[T]
  def comparing[T, U](keyExtractor: java.util.function.Function[T, U]): Comparator[T]
}
