package scala.math

import java.util.Comparator
import scala.annotation.implicitNotFound

@implicitNotFound("No implicit Ordering defined for ${T}.")
trait Ordering[T] extends Comparator[T] with Serializable {
  @abstract def compare(x: T, y: T): Int
  def lt(x: T, y: T): Boolean
  def lteq(x: T, y: T): Boolean
  def gt(x: T, y: T): Boolean
  def gteq(x: T, y: T): Boolean
  def equiv(x: T, y: T): Boolean
  def max(x: T, y: T): T
  def min(x: T, y: T): T
  def reverse: Ordering[T]
  def on[U](f: U => T): Ordering[U]
}

trait LowPriorityOrderingImplicits {
  implicit def ordered[A](implicit asComparable: A => Comparable[A]): Ordering[A]
  implicit def comparatorToOrdering[A](implicit cmp: Comparator[A]): Ordering[A]
}

object Ordering extends LowPriorityOrderingImplicits {
  def apply[T](implicit ord: Ordering[T]): Ordering[T]
  def by[T, S](f: T => S)(implicit ord: Ordering[S]): Ordering[T]
  def fromLessThan[T](cmp: (T, T) => Boolean): Ordering[T]

  implicit object Unit extends Ordering[Unit]
  implicit object Boolean extends Ordering[Boolean]
  implicit object Byte extends Ordering[Byte]
  implicit object Char extends Ordering[Char]
  implicit object Short extends Ordering[Short]
  implicit object Int extends Ordering[Int]
  implicit object Long extends Ordering[Long]
  implicit object Float extends Ordering[Float]
  implicit object Double extends Ordering[Double]
  implicit object String extends Ordering[String]
  implicit object BigInt extends Ordering[BigInt]
  implicit object BigDecimal extends Ordering[BigDecimal]

  implicit def Option[T](implicit ord: Ordering[T]): Ordering[Option[T]]
  implicit def Iterable[T](implicit ord: Ordering[T]): Ordering[Iterable[T]]
  @js("tuple") implicit def Tuple2[T1, T2](implicit ord1: Ordering[T1], ord2: Ordering[T2]): Ordering[(T1, T2)]
  @js("tuple") implicit def Tuple3[T1, T2, T3](implicit ord1: Ordering[T1], ord2: Ordering[T2], ord3: Ordering[T3]): Ordering[(T1, T2, T3)]
  @js("tuple") implicit def Tuple4[T1, T2, T3, T4](implicit ord1: Ordering[T1], ord2: Ordering[T2], ord3: Ordering[T3], ord4: Ordering[T4]): Ordering[(T1, T2, T3, T4)]
  @js("tuple") implicit def Tuple5[T1, T2, T3, T4, T5](implicit ord1: Ordering[T1], ord2: Ordering[T2], ord3: Ordering[T3], ord4: Ordering[T4], ord5: Ordering[T5]): Ordering[(T1, T2, T3, T4, T5)]
  @js("tuple") implicit def Tuple6[T1, T2, T3, T4, T5, T6](implicit ord1: Ordering[T1], ord2: Ordering[T2], ord3: Ordering[T3], ord4: Ordering[T4], ord5: Ordering[T5], ord6: Ordering[T6]): Ordering[(T1, T2, T3, T4, T5, T6)]
  @js("tuple") implicit def Tuple7[T1, T2, T3, T4, T5, T6, T7](implicit ord1: Ordering[T1], ord2: Ordering[T2], ord3: Ordering[T3], ord4: Ordering[T4], ord5: Ordering[T5], ord6: Ordering[T6], ord7: Ordering[T7]): Ordering[(T1, T2, T3, T4, T5, T6, T7)]
  @js("tuple") implicit def Tuple8[T1, T2, T3, T4, T5, T6, T7, T8](implicit ord1: Ordering[T1], ord2: Ordering[T2], ord3: Ordering[T3], ord4: Ordering[T4], ord5: Ordering[T5], ord6: Ordering[T6], ord7: Ordering[T7], ord8: Ordering[T8]): Ordering[(T1, T2, T3, T4, T5, T6, T7, T8)]
  @js("tuple") implicit def Tuple9[T1, T2, T3, T4, T5, T6, T7, T8, T9](implicit ord1: Ordering[T1], ord2: Ordering[T2], ord3: Ordering[T3], ord4: Ordering[T4], ord5: Ordering[T5], ord6: Ordering[T6], ord7: Ordering[T7], ord8: Ordering[T8], ord9: Ordering[T9]): Ordering[(T1, T2, T3, T4, T5, T6, T7, T8, T9)]

  trait Ops[T] {
    def <(rhs: T): Boolean
    def <=(rhs: T): Boolean
    def >(rhs: T): Boolean
    def >=(rhs: T): Boolean
    def equiv(rhs: T): Boolean
    def max(rhs: T): T
    def min(rhs: T): T
  }

  object Implicits {
    implicit def seqDerivedOrdering[CC[X] <: scala.collection.Seq[X], T](implicit ord: Ordering[T]): Ordering[CC[T]]
    implicit def infixOrderingOps[T](x: T)(implicit ord: Ordering[T]): Ops[T]
  }
}
