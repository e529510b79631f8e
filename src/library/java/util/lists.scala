package java.util

@java class ArrayList[E]() extends List[E] with java.io.Serializable {
  def this(initialCapacity: Int)
  def this(c: Collection[_ <: E])
}

@java class LinkedList[E]() extends List[E] with Deque[E] with java.io.Serializable {
  def this(c: Collection[_ <: E])
}

@java class ArrayDeque[E]() extends Deque[E] with java.io.Serializable {
  def this(numElements: Int)
  def this(c: Collection[_ <: E])
}

@java class Stack[E]() extends List[E] with java.io.Serializable {
  def push(item: E): E
  def pop(): E
  def peek(): E
  @js("isEmpty") def empty(): Boolean
}

@java class EmptyStackException() extends RuntimeException

@java class PriorityQueue[E]() extends Queue[E] with java.io.Serializable {
  def this(initialCapacity: Int)
  def this(comparator: Comparator[E])
  def this(initialCapacity: Int, comparator: Comparator[E])
}
