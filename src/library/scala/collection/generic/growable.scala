package scala.collection.generic

@static trait Growable[-A] {
  def +=(elem: A): this.type
  @js("addSeveral") def +=(elem1: A, elem2: A, elems: A*): this.type
  def ++=(xs: scala.collection.TraversableOnce[A]): this.type
  def clear(): Unit
}

@static trait Shrinkable[-A] {
  def -=(elem: A): this.type
  @js("subtractSeveral") def -=(elem1: A, elem2: A, elems: A*): this.type
  def --=(xs: scala.collection.TraversableOnce[A]): this.type
}
