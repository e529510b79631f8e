import { mapOf } from "../../../runtime/collection/immutable-map";
import { type Elements, type Iterable, elementsOf } from "../../../runtime/collection/iterable";
import { END, type Iterator, pullIterator } from "../../../runtime/collection/iterator";
import * as steps from "../../../runtime/collection/iterators";
import { groupedBy } from "../../../runtime/collection/linked-table";
import { Cons } from "../../../runtime/collection/list";
import type { ScalaMap } from "../../../runtime/collection/map";
import { IndexedSeq } from "../../../runtime/collection/seq";
import { Vector } from "../../../runtime/collection/vector";
import { UnsupportedOperationException } from "../../../runtime/exceptions";
import { None, type Option, Some } from "../../../runtime/option";
import { NO_MATCH, type PartialFunction, applyIfDefined } from "../../../runtime/partial-function";
import { Tuple2 } from "../../../runtime/tuples";
import { type CanBuildFrom, GenericCanBuildFrom } from "./generic/can-build-from";
import { iterating } from "./generic/companions";
import { WithFilter } from "./generic/filter-monadic";
import { flatMappedArray } from "./generic/templates";

type Predicate<A> = (x: A) => boolean;

export function collected<A, B>(source: Iterator<A>, pf: PartialFunction<A, B>): Iterator<B> {
  return pullIterator(() => {
    while (source.hasNext()) {
      const result = applyIfDefined(pf, source.next());
      if (result !== NO_MATCH) return result;
    }
    return END;
  });
}

/** How many elements at the start satisfy `p`. */
export function prefixLength<A>(elements: Iterator<A>, p: Predicate<A>): number {
  return steps.takenWhile(elements, p).size();
}

export function appendAll<A>(self: Iterable<A>, that: Elements<A>, bf: CanBuildFrom<A>): unknown {
  if (self.isLazy()) return bf.pipe(self, (source) => steps.concatenated(source, () => that), "A");
  if (self instanceof Vector && bf instanceof GenericCanBuildFrom) return self.appendedAll(elementsOf(that));
  return bf.buildFrom(self, self.asArray().concat(elementsOf(that)));
}

function scanLeft<A, B>(self: Iterable<A>, zero: B, op: (total: B, x: A) => B, bf: CanBuildFrom<B>): unknown {
  return bf.pipe(self, (source) => steps.scanned(source, zero, op), "C");
}

function filter<A>(self: Iterable<A>, p: Predicate<A>): unknown {
  if (self.isLazy()) return self.piped((source) => steps.filtered(source, p), "F");
  return self.rebuild(self.asArray().filter((element) => p(element)));
}

function filterNot<A>(self: Iterable<A>, p: Predicate<A>): unknown {
  return filter(self, (element) => !p(element));
}

function head<A>(self: Iterable<A>): A {
  if (self instanceof Cons) return (self as Cons<A>).head;
  const elements = self.iterator();
  return elements.hasNext() ? elements.next() : self.failOnEmpty("head");
}

function last<A>(self: Iterable<A>): A {
  if (self.isEmpty()) self.failOnEmpty("last");
  return self instanceof IndexedSeq ? (self as IndexedSeq<A>).apply(self.length() - 1) : (self.asArray().at(-1) as A);
}

function splitAt(self: Iterable, count: number): Tuple2 {
  return new Tuple2(self.between(0, count), self.between(count, Infinity));
}

function takeWhile<A>(self: Iterable<A>, p: Predicate<A>): unknown {
  if (self.isLazy()) return self.piped((source) => steps.takenWhile(source, p), "T");
  return self.between(0, prefixLength(self.iterator(), p));
}

function dropWhile<A>(self: Iterable<A>, p: Predicate<A>): unknown {
  if (self.isLazy()) return self.piped((source) => steps.droppedWhile(source, p), "D");
  return self.between(prefixLength(self.iterator(), p), Infinity);
}

/** One collection for each number of elements left out, from none to all. */
function shrinking<A>(self: Iterable<A>, without: (elements: readonly A[], count: number) => A[]): Iterator {
  const elements = self.asArray();
  return steps.tabulated(elements.length + 1, (count) => self.rebuild(without(elements, count)));
}

export const TraversableLike = {
  map<A, B>(self: Iterable<A>, f: (x: A) => B, bf: CanBuildFrom<B>): unknown {
    if (self.isLazy()) return bf.pipe(self, (source) => steps.mapped(source, f), "M");
    const elements = self.asArray();
    const results: B[] = [];
    for (let i = 0, end = elements.length; i < end; i++) results.push(f(elements[i]));
    return bf.buildFrom(self, results);
  },
  flatMap<A, B>(self: Iterable<A>, f: (x: A) => Elements<B>, bf: CanBuildFrom<B>): unknown {
    if (self.isLazy()) return bf.pipe(self, (source) => steps.flatMapped(source, f), "N");
    return bf.buildFrom(self, flatMappedArray(self.asArray(), f));
  },
  collect: <A, B>(self: Iterable<A>, pf: PartialFunction<A, B>, bf: CanBuildFrom<B>): unknown =>
    bf.pipe(self, (source) => collected(source, pf), "FM"),
  "++": appendAll,
  "++:": <A>(self: Iterable<A>, that: Elements<A>, bf: CanBuildFrom<A>): unknown =>
    bf.buildFrom(self, elementsOf(that).concat(self.asArray())),
  scan: scanLeft,
  scanLeft,
  scanRight<A, B>(self: Iterable<A>, zero: B, op: (x: A, total: B) => B, bf: CanBuildFrom<B>): unknown {
    const totals = [zero];
    for (const element of self.asArray().toReversed()) totals.push(op(element, totals[totals.length - 1]));
    return bf.buildFrom(self, totals.reverse());
  },

  filter,
  filterNot,
  withFilter: <A>(self: Iterable<A>, p: Predicate<A>): WithFilter<A> => new WithFilter(self, p),
  partition<A>(self: Iterable<A>, p: Predicate<A>): Tuple2 {
    if (self.isLazy()) return new Tuple2(filter(self, p), filterNot(self, p));
    const kept: A[] = [];
    const others: A[] = [];
    self.foreach((element) => (p(element) ? kept : others).push(element));
    return new Tuple2(self.rebuild(kept), self.rebuild(others));
  },
  groupBy: <A, K>(self: Iterable<A>, f: (x: A) => K): ScalaMap =>
    mapOf(groupedBy(self.asArray(), f).map((group) => new Tuple2(group.key, self.rebuild(group.value)))),

  head,
  headOption: <A>(self: Iterable<A>): Option<A> => (self.isEmpty() ? None : new Some(head(self))),
  last,
  lastOption: <A>(self: Iterable<A>): Option<A> => (self.isEmpty() ? None : new Some(last(self))),
  tail: (self: Iterable): unknown => (self.isEmpty() ? self.failOnEmpty("tail") : self.between(1, Infinity)),
  init(self: Iterable): unknown {
    if (self.isEmpty()) throw new UnsupportedOperationException("empty.init");
    return self.between(0, self.size() - 1);
  },
  tails(self: Iterable): Iterator {
    if (!self.isLazy()) return shrinking(self, (elements, count) => elements.slice(count));
    const suffixes = steps.tabulated(
      Infinity,
      iterating(self, (rest) => rest.between(1, Infinity) as Iterable),
    );
    return steps.concatenated(
      steps.takenWhile(suffixes, (rest) => !rest.isEmpty()),
      () => [self.rebuild([]) as Iterable],
    );
  },
  inits: (self: Iterable): Iterator => shrinking(self, (elements, count) => elements.slice(0, elements.length - count)),
  take: (self: Iterable, count: number): unknown => self.between(0, count),
  drop: (self: Iterable, count: number): unknown => self.between(count, Infinity),
  slice: (self: Iterable, from: number, until: number): unknown => self.between(from, until),
  splitAt,
  takeWhile,
  dropWhile,
  span<A>(self: Iterable<A>, p: Predicate<A>): Tuple2 {
    if (self.isLazy()) return new Tuple2(takeWhile(self, p), dropWhile(self, p));
    return splitAt(self, prefixLength(self.iterator(), p));
  },
};
