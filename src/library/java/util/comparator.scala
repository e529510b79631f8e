package java.util

@java trait Comparator[T] {
  @abstract def compare(o1: T, o2: T): Int
}
