import { Cons, type List as AnyList, Nil, isCons, listOf } from "../../../../runtime/collection/list";
import { TraversableLike } from "../traversable-like";

export { Seq$ as List$ } from "../hierarchy";
export { Cons, Nil as Nil$ };

// Some inherited members are declared again, because Scala's errors name List as their owner.
export const List = {
  ...TraversableLike,
  foreach: <A>(self: AnyList<A>, f: (x: A) => unknown): void => self.foreach(f),
  "::": <A>(self: AnyList<A>, element: A): AnyList<A> => new Cons(element, self),
  ":::": <A>(self: AnyList<A>, prefix: AnyList<A>): AnyList<A> => listOf(prefix.asArray(), self),
  "reverse_:::": <A>(self: AnyList<A>, prefix: AnyList<A>): AnyList<A> => listOf(prefix.asArray().reverse(), self),
  head: <A>(self: AnyList<A>): A => (isCons(self) ? self.head : self.failOnEmpty("head")),
  tail: <A>(self: AnyList<A>): AnyList<A> => (isCons(self) ? self.tl : self.failOnEmpty("tail")),
};
