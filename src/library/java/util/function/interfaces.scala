package java.util.function

@java trait Function[T, R] {
  @abstract def apply(t: T): R
}

@java trait BiFunction[T, U, R] {
  @abstract def apply(t: T, u: U): R
}

@java trait Consumer[T] {
  @abstract def accept(t: T): Unit
}

@java trait BiConsumer[T, U] {
  @abstract def accept(t: T, u: U): Unit
}

@java trait Predicate[T] {
  @abstract def test(t: T): Boolean
}

@java trait Supplier[T] {
  @abstract def get(): T
}

@java trait UnaryOperator[T] extends Function[T, T]

@java trait BinaryOperator[T] extends BiFunction[T, T, T]
