package java.util.concurrent.atomic

@java class AtomicInteger() extends Number {
  def this(initial: Int)
  def get(): Int
  def set(value: Int): Unit
  def getAndSet(value: Int): Int
  def compareAndSet(expected: Int, value: Int): Boolean
  def addAndGet(delta: Int): Int
  def getAndAdd(delta: Int): Int
  def incrementAndGet(): Int
  def getAndIncrement(): Int
  def decrementAndGet(): Int
  def getAndDecrement(): Int
}

@java class AtomicLong() extends Number {
  def this(initial: Long)
  def get(): Long
  def set(value: Long): Unit
  def getAndSet(value: Long): Long
  def compareAndSet(expected: Long, value: Long): Boolean
  def addAndGet(delta: Long): Long
  def getAndAdd(delta: Long): Long
  def incrementAndGet(): Long
  def getAndIncrement(): Long
  def decrementAndGet(): Long
  def getAndDecrement(): Long
}

@java class AtomicBoolean() extends java.io.Serializable {
  def this(initial: Boolean)
  def get(): Boolean
  def set(value: Boolean): Unit
  def getAndSet(value: Boolean): Boolean
  def compareAndSet(expected: Boolean, value: Boolean): Boolean
}

@java class AtomicReference[V]() extends java.io.Serializable {
  def this(initial: V)
  def get(): V
  def set(value: V): Unit
  def getAndSet(value: V): V
  def compareAndSet(expected: V, value: V): Boolean
}
