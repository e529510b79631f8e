package scala

import scala.collection.generic.CanBuildFrom

package object collection {
  type GenTraversable[+A] = Traversable[A]
  type GenMap[K, +V] = scala.collection.Map[K, V]
  type LinearSeq[+A] = scala.collection.immutable.LinearSeq[A]

  def breakOut[From, T, To](implicit b: CanBuildFrom[Nothing, T, To]): CanBuildFrom[From, T, To]
}
