package scala.collection.mutable

import scala.collection.generic.Growable
import scala.reflect.ClassTag

@static trait Builder[-Elem, +To] extends Growable[Elem] {
  def result(): To
  def sizeHint(size: Int): Unit
}

trait ArrayBuilder[T] extends Builder[T, Array[T]] with Serializable

object ArrayBuilder {
  def make[T: ClassTag](): ArrayBuilder[T]
}
