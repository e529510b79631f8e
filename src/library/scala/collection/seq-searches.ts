import * as steps from "../../../runtime/collection/iterators";
import { Range } from "../../../runtime/collection/range";
import { IndexedSeq, type Seq, sameElements } from "../../../runtime/collection/seq";
import { equals } from "../../../runtime/equality";
import { prefixLength } from "./traversable-like";

type Predicate<A> = (x: A) => boolean;

function indexWhere<A>(self: Seq<A>, p: Predicate<A>, from = 0): number {
  return steps.indexWhere(self.iterator(), p, from);
}

function indexOf(self: Seq, wanted: unknown, from = 0): number {
  return indexWhere(self, (element) => equals(wanted, element), from);
}

function lastIndexWhere<A>(self: Seq<A>, p: Predicate<A>, end = Infinity): number {
  return self.asArray().findLastIndex((element, index) => index <= end && p(element));
}

function segmentLength<A>(self: Seq<A>, p: Predicate<A>, from = 0): number {
  return prefixLength(steps.sliced(self.iterator(), from, Infinity), p);
}

function startsWith(self: Seq, that: Seq, offset = 0): boolean {
  const from = Math.max(offset, 0);
  return sameElements(steps.sliced(self.iterator(), from, from + that.length()), that.iterator());
}

/** Every position at which `that` occurs. */
function slicePositions(self: Seq, that: Seq): number[] {
  const [elements, wanted] = [self.asArray(), that.asArray()];
  const positions: number[] = [];
  for (let start = 0; start + wanted.length <= elements.length; start++) {
    if (wanted.every((element, i) => equals(elements[start + i], element))) positions.push(start);
  }
  return positions;
}

export const SeqLike = {
  indices: (self: Seq): Range => new Range(0, self.length()),
  lengthCompare(self: Seq, length: number): number {
    if (self instanceof IndexedSeq && !(self instanceof Range)) return self.length() - length;
    return Math.sign(steps.sliced(self.iterator(), 0, length + 1).size() - length);
  },
  contains(self: Seq, wanted: unknown): boolean {
    if (!(self instanceof Range) || typeof wanted !== "number") return indexOf(self, wanted) >= 0;
    const index = (wanted - self.start) / self.step;
    return Number.isInteger(index) && index >= 0 && index < self.count;
  },
  indexOf,
  indexWhere,
  lastIndexOf: (self: Seq, wanted: unknown, end?: number): number =>
    lastIndexWhere(self, (element) => equals(wanted, element), end),
  lastIndexWhere,
  prefixLength: segmentLength,
  segmentLength,
  startsWith,
  endsWith: (self: Seq, that: Seq): boolean => startsWith(self, that, self.length() - that.length()),
  containsSlice: (self: Seq, that: Seq): boolean => slicePositions(self, that).length > 0,
  indexOfSlice: (self: Seq, that: Seq, from = 0): number => slicePositions(self, that).find((at) => at >= from) ?? -1,
  lastIndexOfSlice: (self: Seq, that: Seq, end = Infinity): number =>
    slicePositions(self, that).findLast((at) => at <= end) ?? -1,
  corresponds: <A, B>(self: Seq<A>, that: Seq<B>, p: (a: A, b: B) => boolean): boolean =>
    sameElements(self.iterator(), that.iterator(), p),
};
