package scala

@static abstract class Any {
  final def ==(x$1: Any): Boolean
  final def !=(x$1: Any): Boolean
  def equals(x$1: Any): Boolean
  def hashCode(): Int
  def toString(): String
  final def ##(): Int
  def getClass(): Class[_ <: this.type]
  final def isInstanceOf[T0]: Boolean
  final def asInstanceOf[T0]: T0
}

abstract class AnyVal extends Any

final abstract class Nothing extends Any

final abstract class Null extends AnyRef

final abstract class Unit extends AnyVal {
  def getClass(): Class[Unit]
}

final abstract class Boolean extends AnyVal {
  def unary_! : Boolean
  def ==(x: Boolean): Boolean
  def !=(x: Boolean): Boolean
  def ||(x: Boolean): Boolean
  def &&(x: Boolean): Boolean
  def |(x: Boolean): Boolean
  def &(x: Boolean): Boolean
  def ^(x: Boolean): Boolean
  def getClass(): Class[Boolean]
}

trait Serializable extends java.io.Serializable

trait Equals {
  @abstract def canEqual(that: Any): Boolean
}

trait Product extends Equals {
  @abstract def productArity: Int
  @abstract def productElement(n: Int): Any
  def productPrefix: String
}

@static final class Array[T](_length: Int)(implicit tag: scala.reflect.ClassTag[T]) extends java.io.Serializable {
  def length: Int
  def apply(i: Int): T
  def update(i: Int, x: T): Unit
  def clone(): Array[T]
}
