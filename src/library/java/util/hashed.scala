package java.util

@java class HashMap[K, V]() extends Map[K, V] with java.io.Serializable {
  def this(initialCapacity: Int)
  def this(m: Map[_ <: K, _ <: V])
}

@java class LinkedHashMap[K, V]() extends HashMap[K, V] {
  def this(initialCapacity: Int)
  def this(m: Map[_ <: K, _ <: V])
}

@java class HashSet[E]() extends Set[E] with java.io.Serializable {
  def this(initialCapacity: Int)
  def this(c: Collection[_ <: E])
}

@java class LinkedHashSet[E]() extends HashSet[E] {
  def this(initialCapacity: Int)
  def this(c: Collection[_ <: E])
}
