package scala.collection.immutable

import scala.collection.generic._

@static trait MapLike[K, +V, +This] extends scala.collection.MapLike[K, V, This] {
  def keySet: Set[K]
  def mapValues[W](f: V => W): Map[K, W]
  def filterKeys(p: K => Boolean): Map[K, V]
  def transform[W, That](f: (K, V) => W)(implicit bf: CanBuildFrom[This, (K, W), That]): That
  def withDefault[V1 >: V](d: K => V1): Map[K, V1]
  def withDefaultValue[V1 >: V](d: V1): Map[K, V1]
}

trait Map[K, +V] extends Iterable[(K, V)] with scala.collection.Map[K, V] with GenericMapTemplate[K, V, Map] with MapLike[K, V, Map[K, V]]

object Map extends MapFactory[Map] {
  implicit def canBuildFrom[A, B]: CanBuildFrom[Map[_, _], (A, B), Map[A, B]]
}

@static sealed class HashMap[A, +B] extends Map[A, B] with GenericMapTemplate[A, B, HashMap] with MapLike[A, B, HashMap[A, B]] with Serializable {
  @js("plusAll") def ++[B1 >: B](xs: scala.collection.GenTraversableOnce[(A, B1)]): Map[A, B1]
  def merged[B1 >: B](that: HashMap[A, B1])(mergef: ((A, B1), (A, B1)) => (A, B1)): HashMap[A, B1]
}

object HashMap extends MapFactory[HashMap] {
  implicit def canBuildFrom[A, B]: CanBuildFrom[HashMap[_, _], (A, B), HashMap[A, B]]

  trait HashTrieMap[A, +B] extends HashMap[A, B]
}

sealed class ListMap[A, +B] extends Map[A, B] with GenericMapTemplate[A, B, ListMap] with MapLike[A, B, ListMap[A, B]] with Serializable

object ListMap extends MapFactory[ListMap] {
  implicit def canBuildFrom[A, B]: CanBuildFrom[ListMap[_, _], (A, B), ListMap[A, B]]

  trait Node[A, +B] extends ListMap[A, B]
}
