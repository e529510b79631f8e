import type { ClassTag } from "../../../runtime/arrays";
import { toArray } from "../../../runtime/collection/iterable";
import type { Seq } from "../../../runtime/collection/seq";
import { LessThanOrdering, type Ordering } from "../../../runtime/ordering";

type LessThan<K> = (x: K, y: K) => boolean;

function sort<K>(array: K[], ordering: Ordering<K>): K[] {
  return array.sort((x, y) => ordering.compare(x, y));
}

export const Sorting$ = {
  quickSort: sort,
  sortWith: <K>(array: K[], isLess: LessThan<K>): K[] => sort(array, new LessThanOrdering(isLess)),
  sortedArray: <K>(seq: Seq<K>, tag: ClassTag, ordering: Ordering<K>): K[] => tag.tag(sort(toArray(seq), ordering)),
  sortedArrayWith: <K>(seq: Seq<K>, isLess: LessThan<K>, tag: ClassTag): K[] =>
    tag.tag(sort(toArray(seq), new LessThanOrdering(isLess))),
};
