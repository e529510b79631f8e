package scala.collection.generic

import scala.annotation.implicitNotFound
import scala.collection.mutable.Builder

@implicitNotFound("Cannot construct a collection of type ${To} with elements of type ${Elem} based on a collection of type ${From}.")
trait CanBuildFrom[-From, -Elem, +To] {
  def apply(): Builder[Elem, To]
  def apply(from: From): Builder[Elem, To]
}
