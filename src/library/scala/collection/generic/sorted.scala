package scala.collection.generic

@static trait Sorted[K, +This] {
  def ordering: Ordering[K]
  def firstKey: K
  def lastKey: K
  def from(from: K): This
  def until(until: K): This
  def to(to: K): This
  def range(from: K, until: K): This
  def keysIteratorFrom(start: K): Iterator[K]
}
