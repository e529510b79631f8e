// These members of List are declared again only because Scala's errors name this trait as their owner.
import type { Seq } from "../../../runtime/collection/seq";
import { TraversableOnce } from "./folds";

export const LinearSeqOptimized = {
  ...TraversableOnce,
  apply: <A>(self: Seq<A>, index: number): A => self.apply(index),
};
