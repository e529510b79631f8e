package scala.collection

@partial @static trait SetLike[A, +This] {
  def +(elem: A): This
  @js("plusSeveral") def +(elem1: A, elem2: A, elems: A*): This
  @js("plusAll") def ++(elems: GenTraversableOnce[A]): This
  def -(elem: A): This
  @js("minusSeveral") def -(elem1: A, elem2: A, elems: A*): This
  def --(xs: GenTraversableOnce[A]): This
  def union(that: GenSet[A]): This
  def |(that: GenSet[A]): This
  def intersect(that: GenSet[A]): This
  def &(that: GenSet[A]): This
  def diff(that: GenSet[A]): This
  def &~(that: GenSet[A]): This
  def subsetOf(that: GenSet[A]): Boolean
  def subsets(len: Int): Iterator[This]
  def subsets(): Iterator[This]
  def empty: This
}
