package scala.collection.mutable

import scala.collection.AbstractSeq
import scala.collection.immutable.StringLike

@static final class StringBuilder() extends AbstractSeq[Char] with CharSequence with IndexedSeq[Char] with StringLike[StringBuilder] with Builder[Char, String] with Cloneable[StringBuilder] with Serializable {
  def this(str: String)
  def this(capacity: Int)
  def this(initCapacity: Int, initValue: String)

  def length: Int
  def length_=(n: Int): Unit
  def isEmpty: Boolean
  def append(x: Any): StringBuilder
  def appendAll(xs: scala.collection.TraversableOnce[Char]): StringBuilder
  @js("append") def appendAll(xs: String): StringBuilder
  @js("append") def ++=(s: String): this.type
  def insert(index: Int, x: Any): StringBuilder
  def insertAll(index: Int, xs: scala.collection.TraversableOnce[Char]): StringBuilder
  def delete(start: Int, end: Int): StringBuilder
  def deleteCharAt(index: Int): StringBuilder
  def replace(start: Int, end: Int, str: String): StringBuilder
  def charAt(index: Int): Char
  def setCharAt(index: Int, ch: Char): Unit
  def setLength(len: Int): Unit
  def substring(start: Int): String
  def substring(start: Int, end: Int): String
  @js("indexOfText") def indexOf(str: String): Int
  @js("indexOfText") def indexOf(str: String, fromIndex: Int): Int
  @js("lastIndexOfText") def lastIndexOf(str: String): Int
  def reverseContents(): StringBuilder
}

object StringBuilder {
  def newBuilder: StringBuilder
}
