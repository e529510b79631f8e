package scala.collection

@partial @static trait MapLike[K, +V, +This] {
  def getOrElse[V1 >: V](key: K, default: => V1): V1
  def -(key: K): This
  @js("minusSeveral") def -(elem1: K, elem2: K, elems: K*): This
  def --(xs: GenTraversableOnce[K]): This
  def empty: This
  def keys: Iterable[K]
  def keySet: Set[K]
  def keysIterator: Iterator[K]
  def values: Iterable[V]
  def valuesIterator: Iterator[V]
  def mapValues[W](f: V => W): Map[K, W]
  def filterKeys(p: K => Boolean): Map[K, V]
}
