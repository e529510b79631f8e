package scala.collection.mutable

import scala.collection.parallel.mutable.ParArray

@partial @static trait ArrayLike[A, +Repr] {
  def par: ParArray[A]
}

@partial @static class ArrayBuffer[A] {
  def par: ParArray[A]
}
