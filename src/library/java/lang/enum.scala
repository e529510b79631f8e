package java.lang

@java abstract class Enum[E <: Enum[E]] extends Comparable[E] with java.io.Serializable {
  def name(): String
  def ordinal(): Int
}
