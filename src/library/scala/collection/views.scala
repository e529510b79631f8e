package scala.collection

import scala.collection.generic.CanBuildFrom

@static trait IterableView[+A, +Coll] extends Iterable[A] with IterableLike[A, IterableView[A, Coll]] {
  def force[B >: A, That](implicit bf: CanBuildFrom[Coll, B, That]): That
}

object IterableView {
  implicit def canBuildFrom[A]: CanBuildFrom[IterableView[_, _], A, IterableView[A, Iterable[_]]]
}

trait SeqView[+A, +Coll] extends IterableView[A, Coll] with Seq[A] with SeqLike[A, SeqView[A, Coll]]

object SeqView {
  implicit def canBuildFrom[A]: CanBuildFrom[SeqView[_, _], A, SeqView[A, Seq[_]]]
}
