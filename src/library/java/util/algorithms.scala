package java.util

@java object Arrays {
  def asList[T](a: T*): List[T]
  @js("show") def toString[T](a: Array[T]): String
  def deepToString[T](a: Array[T]): String
  @js("areEqual") def equals[T](a: Array[T], a2: Array[T]): Boolean
  def deepEquals[T](a1: Array[T], a2: Array[T]): Boolean
  @js("hashCodeOf") def hashCode[T](a: Array[T]): Int
  def sort[T](a: Array[T]): Unit
  def sort[T](a: Array[T], c: Comparator[T]): Unit
  @js("sortRange") def sort[T](a: Array[T], fromIndex: Int, toIndex: Int): Unit
  def binarySearch[T](a: Array[T], key: T): Int
  def fill[T](a: Array[T], value: T): Unit
  def copyOf[T](original: Array[T], newLength: Int): Array[T]
  def copyOfRange[T](original: Array[T], from: Int, to: Int): Array[T]
}

@java object Collections {
  def sort[T](list: List[T]): Unit
  def sort[T](list: List[T], c: Comparator[T]): Unit
  def reverse(list: List[_]): Unit
  def swap(list: List[_], i: Int, j: Int): Unit
  def shuffle(list: List[_]): Unit
  def shuffle(list: List[_], rnd: Random): Unit
  def max[T](coll: Collection[T]): T
  def max[T](coll: Collection[T], comp: Comparator[T]): T
  def min[T](coll: Collection[T]): T
  def min[T](coll: Collection[T], comp: Comparator[T]): T
  def frequency(c: Collection[_], o: Object): Int
  def addAll[T](c: Collection[T], elements: T*): Boolean
  def reverseOrder[T](): Comparator[T]
  def reverseOrder[T](cmp: Comparator[T]): Comparator[T]
  def emptyList[T](): List[T]
  def emptySet[T](): Set[T]
  def emptyMap[K, V](): Map[K, V]
  def singleton[T](o: T): Set[T]
  def singletonList[T](o: T): List[T]
  def singletonMap[K, V](key: K, value: V): Map[K, V]
  def nCopies[T](n: Int, o: T): List[T]
}

@java object Objects {
  @js("areEqual") def equals(a: Object, b: Object): Boolean
  @js("hashCodeOf") def hashCode(o: Object): Int
  def hash(values: Object*): Int
  def isNull(obj: Object): Boolean
  def nonNull(obj: Object): Boolean
  def requireNonNull[T](obj: T): T
  def requireNonNull[T](obj: T, message: String): T
}
