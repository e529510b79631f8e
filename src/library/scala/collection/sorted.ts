import { SearchTree } from "../../../runtime/collection/search-tree";
import { TreeMap, TreeSet, withEntries, withKeys } from "../../../runtime/collection/sorted";
import type { Tuple2 } from "../../../runtime/tuples";
import { SortedCompanion } from "./generic/companions";

export const SortedSet$ = new SortedCompanion(
  (keys, ordering) => new TreeSet(withKeys(new SearchTree(ordering), keys)),
);

export const SortedMap$ = new SortedCompanion<Tuple2>(
  (entries, ordering) => new TreeMap(withEntries(new SearchTree(ordering), entries)),
);
