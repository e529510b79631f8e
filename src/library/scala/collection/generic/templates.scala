package scala.collection.generic

import scala.collection.GenTraversableOnce

@static trait GenericTraversableTemplate[+A, +CC[_]] {
  def flatten[B](implicit asTraversable: A => GenTraversableOnce[B]): CC[B]
  def transpose[B](implicit asTraversable: A => GenTraversableOnce[B]): CC[CC[B]]
  def unzip[A1, A2](implicit asPair: A => (A1, A2)): (CC[A1], CC[A2])
  def unzip3[A1, A2, A3](implicit asTriple: A => (A1, A2, A3)): (CC[A1], CC[A2], CC[A3])
}

@static trait GenericMapTemplate[K, +V, +CC[_, _]] {
  def +[V1 >: V](kv: (K, V1)): CC[K, V1]
  @js("plusSeveral") def +[V1 >: V](elem1: (K, V1), elem2: (K, V1), elems: (K, V1)*): CC[K, V1]
  @js("plusAll") def ++[V1 >: V](xs: GenTraversableOnce[(K, V1)]): CC[K, V1]
  def updated[V1 >: V](key: K, value: V1): CC[K, V1]
}
