import type { Iterable } from "../../../../runtime/collection/iterable";
import type { Iterator } from "../../../../runtime/collection/iterator";
import { droppedWhile } from "../../../../runtime/collection/iterators";
import type { SearchTree } from "../../../../runtime/collection/search-tree";
import { keysOf } from "../../../../runtime/collection/sorted";
import type { Ordering } from "../../../../runtime/ordering";

type SortedCollection = Iterable & { readonly tree: SearchTree<unknown, unknown> };

function endKey(self: SortedCollection, isLast: boolean): unknown {
  return self.isEmpty() ? self.failOnEmpty("head") : self.tree.nodes(isLast).next().key;
}

/** How many keys are less than `bound`, or also equal to it. */
function rank(self: SortedCollection, bound: unknown, orEqual = false): number {
  const { tree } = self;
  const keys = keysOf(tree);
  let count = 0;
  while (keys.hasNext() && tree.ordering.compare(keys.next(), bound) < (orEqual ? 1 : 0)) count++;
  return count;
}

export const Sorted = {
  ordering: (self: SortedCollection): Ordering => self.tree.ordering as Ordering,
  firstKey: (self: SortedCollection): unknown => endKey(self, false),
  lastKey: (self: SortedCollection): unknown => endKey(self, true),
  from: (self: SortedCollection, from: unknown): unknown => self.between(rank(self, from), Infinity),
  until: (self: SortedCollection, until: unknown): unknown => self.between(0, rank(self, until)),
  to: (self: SortedCollection, to: unknown): unknown => self.between(0, rank(self, to, true)),
  range: (self: SortedCollection, from: unknown, until: unknown): unknown =>
    self.between(rank(self, from), rank(self, until)),
  keysIteratorFrom: ({ tree }: SortedCollection, start: unknown): Iterator =>
    droppedWhile(keysOf(tree), (key) => tree.ordering.compare(key, start) < 0),
};
