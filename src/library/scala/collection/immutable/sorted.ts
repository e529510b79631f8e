import { BitSet as AnyBitSet } from "../../../../runtime/collection/bit-set";
import type { ScalaSet } from "../../../../runtime/collection/set";
import type { Ordering } from "../../../../runtime/ordering";
import { Companion } from "../generic/companions";
import { GenericMapTemplate } from "../generic/templates";
import { SetLike } from "../set-like";
import { SortedMap$, SortedSet$ } from "../sorted";

export { MapLike as SortedMap } from "../map-like";
export { SortedMap$, SortedMap$ as TreeMap$, SortedSet$, SortedSet$ as TreeSet$ };

export const TreeSet = {
  create: (ordering: Ordering): unknown => SortedSet$.empty(ordering),
  insert: SetLike["+"],
};

export const TreeMap = {
  create: (ordering: Ordering): unknown => SortedMap$.empty(ordering),
  insert: GenericMapTemplate.updated,
};

export const BitSet = {
  "^": (self: ScalaSet, that: ScalaSet): ScalaSet =>
    SetLike.diff(SetLike.union(self, that), SetLike.intersect(self, that)),
};

export const BitSet$ = new Companion<number>((elements) => new AnyBitSet().rebuild(elements));
