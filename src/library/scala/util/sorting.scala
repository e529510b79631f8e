package scala.util

import scala.reflect.ClassTag

object Sorting {
  def quickSort[K: Ordering](a: Array[K]): Unit
  @js("quickSort") def stableSort[K](a: Array[K])(implicit ord: Ordering[K]): Unit
  @js("sortWith") def stableSort[K](a: Array[K], f: (K, K) => Boolean): Unit
  @js("sortedArray") def stableSort[K: ClassTag: Ordering](a: Seq[K]): Array[K]
  @js("sortedArrayWith") def stableSort[K: ClassTag](a: Seq[K], f: (K, K) => Boolean): Array[K]
}
