package object scala {
  type TraversableOnce[+A] = scala.collection.TraversableOnce[A]
  type Traversable[+A] = scala.collection.Traversable[A]
  val Traversable: scala.collection.Traversable.type
  type Iterable[+A] = scala.collection.Iterable[A]
  val Iterable: scala.collection.Iterable.type
  type Seq[+A] = scala.collection.Seq[A]
  val Seq: scala.collection.Seq.type
  type IndexedSeq[+A] = scala.collection.IndexedSeq[A]
  val IndexedSeq: scala.collection.IndexedSeq.type
  type Iterator[+A] = scala.collection.Iterator[A]
  val Iterator: scala.collection.Iterator.type
  type BufferedIterator[+A] = scala.collection.BufferedIterator[A]
  val +: : scala.collection.+:.type
  val :+ : scala.collection.:+.type

  type List[+A] = scala.collection.immutable.List[A]
  val List: scala.collection.immutable.List.type
  val Nil: scala.collection.immutable.Nil.type
  type ::[A] = scala.collection.immutable.::[A]
  val :: : scala.collection.immutable.::.type
  type Stream[+A] = scala.collection.immutable.Stream[A]
  val Stream: scala.collection.immutable.Stream.type
  val #:: : scala.collection.immutable.Stream.#::.type
  type Vector[+A] = scala.collection.immutable.Vector[A]
  val Vector: scala.collection.immutable.Vector.type
  type Range = scala.collection.immutable.Range
  val Range: scala.collection.immutable.Range.type
  type StringBuilder = scala.collection.mutable.StringBuilder
  val StringBuilder: scala.collection.mutable.StringBuilder.type

  type Ordering[T] = scala.math.Ordering[T]
  val Ordering: scala.math.Ordering.type
  type Ordered[T] = scala.math.Ordered[T]
  val Ordered: scala.math.Ordered.type
  type Numeric[T] = scala.math.Numeric[T]
  val Numeric: scala.math.Numeric.type
  type Integral[T] = scala.math.Integral[T]
  val Integral: scala.math.Integral.type
  type Fractional[T] = scala.math.Fractional[T]
  val Fractional: scala.math.Fractional.type

  type Either[+A, +B] = scala.util.Either[A, B]
  val Either: scala.util.Either.type
  type Left[+A, +B] = scala.util.Left[A, B]
  val Left: scala.util.Left.type
  type Right[+A, +B] = scala.util.Right[A, B]
  val Right: scala.util.Right.type
}
