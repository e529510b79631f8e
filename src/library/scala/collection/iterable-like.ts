import type { Iterable } from "../../../runtime/collection/iterable";
import { type Iterator, wrapIterator } from "../../../runtime/collection/iterator";
import { mapped, zipped } from "../../../runtime/collection/iterators";
import { sameElements } from "../../../runtime/collection/seq";
import { type View, viewOf } from "../../../runtime/collection/view";
import { Tuple2 } from "../../../runtime/tuples";
import type { CanBuildFrom } from "./generic/can-build-from";
import { GroupedIterator } from "./grouped-iterator";

export function paired(left: Iterator, right: Iterator): Iterator<Tuple2> {
  return zipped(left, right, (a, b) => new Tuple2(a, b));
}

export function pairedToLongest(
  left: Iterator,
  right: Iterator,
  leftFill: unknown,
  rightFill: unknown,
): Iterator<Tuple2> {
  return wrapIterator({
    hasNext: () => left.hasNext() || right.hasNext(),
    next: () => new Tuple2(left.hasNext() ? left.next() : leftFill, right.hasNext() ? right.next() : rightFill),
  });
}

export function numbered(source: Iterator): Iterator<Tuple2> {
  let index = 0;
  return mapped(source, (element) => new Tuple2(element, index++));
}

function sliding(self: Iterable, size: number, step = 1): Iterator {
  return new GroupedIterator(self.iterator(), size, step, (group) => self.rebuild(group));
}

export const IterableLike = {
  takeRight: (self: Iterable, count: number): unknown => self.between(self.size() - Math.max(count, 0), Infinity),
  dropRight: (self: Iterable, count: number): unknown => self.between(0, self.size() - Math.max(count, 0)),
  grouped: (self: Iterable, size: number): Iterator => sliding(self, size, size),
  sliding,
  zip: (self: Iterable, that: Iterable, bf: CanBuildFrom<Tuple2>): unknown =>
    bf.pipe(self, (source) => paired(source, that.iterator()), "Z"),
  zipAll: (self: Iterable, that: Iterable, leftFill: unknown, rightFill: unknown, bf: CanBuildFrom<Tuple2>): unknown =>
    bf.pipe(self, (source) => pairedToLongest(source, that.iterator(), leftFill, rightFill), "Z"),
  zipWithIndex: (self: Iterable, bf: CanBuildFrom<Tuple2>): unknown => bf.pipe(self, numbered, "Z"),
  sameElements: (self: Iterable, that: Iterable): boolean => sameElements(self.iterator(), that.iterator()),
  view: (self: Iterable): View => viewOf(self),
};
