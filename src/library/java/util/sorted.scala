package java.util

@java class TreeMap[K, V]() extends Map[K, V] with java.io.Serializable {
  def this(comparator: Comparator[K])
  def this(m: Map[_ <: K, _ <: V])
  def firstKey(): K
  def lastKey(): K
  def firstEntry(): Map.Entry[K, V]
  def lastEntry(): Map.Entry[K, V]
  def pollFirstEntry(): Map.Entry[K, V]
  def pollLastEntry(): Map.Entry[K, V]
  def floorKey(key: K): K
  def ceilingKey(key: K): K
  def lowerKey(key: K): K
  def higherKey(key: K): K
  def floorEntry(key: K): Map.Entry[K, V]
  def ceilingEntry(key: K): Map.Entry[K, V]
}

@java class TreeSet[E]() extends Set[E] with java.io.Serializable {
  def this(comparator: Comparator[E])
  def this(c: Collection[_ <: E])
  def first(): E
  def last(): E
  def pollFirst(): E
  def pollLast(): E
  def floor(e: E): E
  def ceiling(e: E): E
  def lower(e: E): E
  def higher(e: E): E
}
