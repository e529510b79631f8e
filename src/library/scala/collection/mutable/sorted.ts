import { MutableBitSet } from "../../../../runtime/collection/bit-set";
import { SearchTree } from "../../../../runtime/collection/search-tree";
import { MutableTreeMap, MutableTreeSet } from "../../../../runtime/collection/sorted";
import type { Ordering } from "../../../../runtime/ordering";
import type { Tuple2 } from "../../../../runtime/tuples";
import { Companion, SortedCompanion } from "../generic/companions";

export const TreeSet = {
  create: (ordering: Ordering): MutableTreeSet => new MutableTreeSet(new SearchTree(ordering)),
};

export const TreeMap = {
  create: (ordering: Ordering): MutableTreeMap => new MutableTreeMap(new SearchTree(ordering)),
};

export const TreeSet$ = new SortedCompanion((elements, ordering) => TreeSet.create(ordering).addAll(elements));
export const TreeMap$ = new SortedCompanion<Tuple2>((entries, ordering) => TreeMap.create(ordering).addAll(entries));
export const BitSet$ = new Companion<number>((elements) => new MutableBitSet().addAll(elements));
export { MutableBitSet as BitSet, TreeMap$ as SortedMap$, TreeSet$ as SortedSet$ };
