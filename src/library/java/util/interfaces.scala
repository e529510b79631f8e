package java.util

import java.util.function.{BiConsumer, BiFunction, Function, Predicate}

@java trait Iterator[E] {
  @abstract def hasNext(): Boolean
  @abstract def next(): E
  def remove(): Unit
}

@java trait Enumeration[E] {
  @js("hasNext") @abstract def hasMoreElements(): Boolean
  @js("next") @abstract def nextElement(): E
}

@java trait Collection[E] extends java.lang.Iterable[E] {
  def size(): Int
  def isEmpty(): Boolean
  def contains(o: Object): Boolean
  def containsAll(c: Collection[_]): Boolean
  def iterator(): Iterator[E]
  def toArray(): Array[Object]
  @js("toArrayLike") def toArray[T](a: Array[T]): Array[T]
  def add(e: E): Boolean
  def addAll(c: Collection[_ <: E]): Boolean
  def remove(o: Object): Boolean
  def removeAll(c: Collection[_]): Boolean
  def removeIf(filter: Predicate[E]): Boolean
  def retainAll(c: Collection[_]): Boolean
  def clear(): Unit
}

@java trait List[E] extends Collection[E] {
  def get(index: Int): E
  def set(index: Int, element: E): E
  @js("insert") def add(index: Int, element: E): Unit
  @js("removeAt") def remove(index: Int): E
  def indexOf(o: Object): Int
  def lastIndexOf(o: Object): Int
  def subList(fromIndex: Int, toIndex: Int): List[E]
  def sort(c: Comparator[E]): Unit
}

@java trait Set[E] extends Collection[E]

@java trait Queue[E] extends Collection[E] {
  @js("add") def offer(e: E): Boolean
  def peek(): E
  def poll(): E
  def element(): E
  @js("removeFirst") def remove(): E
}

@java trait Deque[E] extends Queue[E] {
  def addFirst(e: E): Unit
  @js("add") def addLast(e: E): Unit
  @js("addFirst") def push(e: E): Unit
  @js("removeFirst") def pop(): E
  @js("element") def getFirst(): E
  def getLast(): E
  @js("peek") def peekFirst(): E
  def peekLast(): E
  @js("poll") def pollFirst(): E
  def pollLast(): E
  def removeFirst(): E
  def removeLast(): E
}

@java trait Map[K, V] {
  def size(): Int
  def isEmpty(): Boolean
  def containsKey(key: Object): Boolean
  def containsValue(value: Object): Boolean
  def get(key: Object): V
  def getOrDefault(key: Object, defaultValue: V): V
  def put(key: K, value: V): V
  def putAll(m: Map[_ <: K, _ <: V]): Unit
  def putIfAbsent(key: K, value: V): V
  def replace(key: K, value: V): V
  def remove(key: Object): V
  def clear(): Unit
  def compute(key: K, remappingFunction: BiFunction[K, V, V]): V
  def computeIfAbsent(key: K, mappingFunction: Function[K, V]): V
  def computeIfPresent(key: K, remappingFunction: BiFunction[K, V, V]): V
  def merge(key: K, value: V, remappingFunction: BiFunction[V, V, V]): V
  def forEach(action: BiConsumer[K, V]): Unit
  def keySet(): Set[K]
  def values(): Collection[V]
  def entrySet(): Set[Map.Entry[K, V]]
}

@java object Map {
  @java trait Entry[K, V] {
    def getKey(): K
    def getValue(): V
    def setValue(value: V): V
  }
}
