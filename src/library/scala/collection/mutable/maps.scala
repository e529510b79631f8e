package scala.collection.mutable

import scala.collection.generic._

@static trait MapLike[K, V, +This] extends scala.collection.MapLike[K, V, This] with Growable[(K, V)] with Shrinkable[K] with Cloneable[This] {
  def update(key: K, value: V): Unit
  def put(key: K, value: V): Option[V]
  def remove(key: K): Option[V]
  def getOrElseUpdate(key: K, op: => V): V
  def retain(p: (K, V) => Boolean): this.type
  def transform(f: (K, V) => V): this.type
  def withDefault(d: K => V): Map[K, V]
  def withDefaultValue(d: V): Map[K, V]
}

trait Map[K, V] extends Iterable[(K, V)] with scala.collection.Map[K, V] with GenericMapTemplate[K, V, Map] with MapLike[K, V, Map[K, V]]

object Map extends MapFactory[Map] {
  implicit def canBuildFrom[A, B]: CanBuildFrom[Map[_, _], (A, B), Map[A, B]]
}

class HashMap[A, B] extends Map[A, B] with MapLike[A, B, HashMap[A, B]] with Serializable

object HashMap extends MapFactory[HashMap] {
  implicit def canBuildFrom[A, B]: CanBuildFrom[HashMap[_, _], (A, B), HashMap[A, B]]
}

class LinkedHashMap[A, B] extends Map[A, B] with MapLike[A, B, LinkedHashMap[A, B]] with Serializable

object LinkedHashMap extends MapFactory[LinkedHashMap] {
  implicit def canBuildFrom[A, B]: CanBuildFrom[LinkedHashMap[_, _], (A, B), LinkedHashMap[A, B]]
}

@static trait MultiMap[A, B] extends Map[A, Set[B]] {
  def addBinding(key: A, value: B): this.type
  def removeBinding(key: A, value: B): this.type
  def entryExists(key: A, p: B => Boolean): Boolean
}
