package scala

trait PartialFunction[-A, +B] extends (A => B) {
  @abstract def isDefinedAt(x: A): Boolean
}
