package scala.collection

import scala.collection.generic.CanBuildFrom
import scala.reflect.ClassTag

@partial @static trait TraversableOnce[+A] {
  def toArray[B >: A: ClassTag]: Array[B]
  def toList: List[A]
  def toVector: Vector[A]
  def toSeq: Seq[A]
  def toIndexedSeq: immutable.IndexedSeq[A]
  def toIterable: Iterable[A]
  def toTraversable: Traversable[A]
  def toStream: immutable.Stream[A]
  def toBuffer[B >: A]: mutable.Buffer[B]
  def toSet[B >: A]: immutable.Set[B]
  def toMap[T, U](implicit ev: A <:< (T, U)): immutable.Map[T, U]
  @js("convertTo") def to[Col[_]](implicit cbf: CanBuildFrom[Nothing, A, Col[A]]): Col[A]

  def copyToArray[B >: A](xs: Array[B], start: Int, len: Int): Unit
  def copyToArray[B >: A](xs: Array[B], start: Int): Unit
  def copyToArray[B >: A](xs: Array[B]): Unit
  def copyToBuffer[B >: A](dest: mutable.Buffer[B]): Unit

  @js("mkStringBetween") def mkString(start: String, sep: String, end: String): String
  def mkString(sep: String): String
  def mkString: String
  @js("addStringBetween") def addString(b: StringBuilder, start: String, sep: String, end: String): StringBuilder
  def addString(b: StringBuilder, sep: String): StringBuilder
  def addString(b: StringBuilder): StringBuilder
}
