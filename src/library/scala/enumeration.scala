package scala

abstract class Enumeration(initial: Int) extends Serializable {
  def this()

  def values: ValueSet
  def maxId: Int
  def apply(x: Int): Value
  def withName(s: String): Value
  def Value: Value
  def Value(i: Int): Value
  def Value(name: String): Value
  def Value(i: Int, name: String): Value

  abstract class Value extends Ordered[Value] with Serializable {
    def id: Int
  }

  abstract class ValueSet extends scala.collection.immutable.SortedSet[Value] with Serializable
}
