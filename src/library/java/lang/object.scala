package java.lang

@static class Object extends Any {
  final def eq(x$1: AnyRef): scala.Boolean
  final def ne(x$1: AnyRef): scala.Boolean
  final def synchronized[T0](x$1: T0): T0
}

trait Cloneable
