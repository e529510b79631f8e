package scala

import scala.collection.generic.CanBuildFrom
import scala.collection.mutable.{ArrayBuilder, ArraySeq}
import scala.reflect.ClassTag

trait FallbackArrayBuilding {
  implicit def fallbackCanBuildFrom[T](implicit m: DummyImplicit): CanBuildFrom[Array[_], T, ArraySeq[T]]
}

object Array extends FallbackArrayBuilding {
  implicit def canBuildFrom[T](implicit t: ClassTag[T]): CanBuildFrom[Array[_], T, Array[T]]
  def newBuilder[T](implicit t: ClassTag[T]): ArrayBuilder[T]

  def apply[T: ClassTag](xs: T*): Array[T]
  @js("ofBoolean") def apply(x: Boolean, xs: Boolean*): Array[Boolean]
  @js("ofByte") def apply(x: Byte, xs: Byte*): Array[Byte]
  @js("ofShort") def apply(x: Short, xs: Short*): Array[Short]
  @js("ofChar") def apply(x: Char, xs: Char*): Array[Char]
  @js("ofInt") def apply(x: Int, xs: Int*): Array[Int]
  @js("ofLong") def apply(x: Long, xs: Long*): Array[Long]
  @js("ofFloat") def apply(x: Float, xs: Float*): Array[Float]
  @js("ofDouble") def apply(x: Double, xs: Double*): Array[Double]
  def empty[T: ClassTag]: Array[T]
  def unapplySeq[T](x: Array[T]): Option[IndexedSeq[T]]
  def concat[T: ClassTag](xss: Array[T]*): Array[T]
  def copy(src: AnyRef, srcPos: Int, dest: AnyRef, destPos: Int, length: Int): Unit

  def ofDim[T: ClassTag](n1: Int): Array[T]
  def ofDim[T: ClassTag](n1: Int, n2: Int): Array[Array[T]]
  def ofDim[T: ClassTag](n1: Int, n2: Int, n3: Int): Array[Array[Array[T]]]
  def ofDim[T: ClassTag](n1: Int, n2: Int, n3: Int, n4: Int): Array[Array[Array[Array[T]]]]
  def fill[T: ClassTag](n: Int)(elem: => T): Array[T]
  def fill[T: ClassTag](n1: Int, n2: Int)(elem: => T): Array[Array[T]]
  def fill[T: ClassTag](n1: Int, n2: Int, n3: Int)(elem: => T): Array[Array[Array[T]]]
  def tabulate[T: ClassTag](n: Int)(f: Int => T): Array[T]
  def tabulate[T: ClassTag](n1: Int, n2: Int)(f: (Int, Int) => T): Array[Array[T]]
  def tabulate[T: ClassTag](n1: Int, n2: Int, n3: Int)(f: (Int, Int, Int) => T): Array[Array[Array[T]]]
  def range(start: Int, end: Int): Array[Int]
  def range(start: Int, end: Int, step: Int): Array[Int]
  def iterate[T: ClassTag](start: T, len: Int)(f: T => T): Array[T]
}
