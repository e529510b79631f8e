import { checkArrayLength } from "../../../runtime/array-length";
import { toArray } from "../../../runtime/collection/iterable";
import { type Iterator, generatedIterator, iteratorOf } from "../../../runtime/collection/iterator";
import { concatenated, filtered, mapped } from "../../../runtime/collection/iterators";
import { LinkedTable, groupedBy } from "../../../runtime/collection/linked-table";
import { Cons, List } from "../../../runtime/collection/list";
import { InclusiveRange, Range } from "../../../runtime/collection/range";
import { type Seq, indexOutOfBounds } from "../../../runtime/collection/seq";
import { EmptyStream, Stream, StreamCons } from "../../../runtime/collection/stream";
import { Vector } from "../../../runtime/collection/vector";
import { type View, viewOf } from "../../../runtime/collection/view";
import { None, type Option, Some } from "../../../runtime/option";
import { LessThanOrdering, type Ordering, StringOrdering } from "../../../runtime/ordering";
import { Tuple2 } from "../../../runtime/tuples";
import { combinations, permutations } from "./combinatorics";
import { type CanBuildFrom, GenericCanBuildFrom } from "./generic/can-build-from";
import { TraversableLike, appendAll } from "./traversable-like";

/** JavaScript's sort is the same stable TimSort as Java's, and by default it orders strings as Java does. */
function sorted<A>(self: Seq<A>, ordering: Ordering<A>): unknown {
  const elements = self.asArray();
  const isNative = ordering instanceof StringOrdering && !elements.includes(null as A);
  return self.rebuild(elements.toSorted(isNative ? undefined : (x, y) => ordering.compare(x, y)));
}

function reverse(self: Seq): unknown {
  if (self instanceof Stream) return self.asArray().reduce((rest: Stream, x) => new StreamCons(x, rest), EmptyStream);
  if (!(self instanceof Range)) return self.piped((source) => iteratorOf(source.asArray().reverse()), "R");
  return self.isEmpty() ? self : new InclusiveRange(self.apply(self.length() - 1), self.start, -self.step);
}

function distinct(self: Seq): unknown {
  if (self instanceof Range) return self;
  return self.piped((source) => {
    const seen = new LinkedTable<unknown, null>();
    return filtered(source, (element) => !seen.find(element) && Boolean(seen.insert(element, null)));
  }, "C");
}

/** Each element of `that` matches the first equal one that is still unmatched. Keeps the matched ones, or the others. */
function matchedOrNot(self: Seq, that: Seq, keepsMatched: boolean): unknown {
  const unmatched = new LinkedTable<unknown, number>();
  for (const group of groupedBy(that.asArray(), (element) => element)) unmatched.insert(group.key, group.value.length);
  return TraversableLike.filter(self, (element) => {
    const entry = unmatched.find(element);
    return (entry !== undefined && entry.value-- > 0) === keepsMatched;
  });
}

export const SeqLike = {
  "+:"<A>(self: Seq<A>, element: A, bf: CanBuildFrom<A>): unknown {
    if (bf instanceof GenericCanBuildFrom) {
      if (self instanceof List) return new Cons(element, self);
      if (self instanceof Vector) return self.prepended(element);
    }
    if (!self.isLazy()) return bf.buildFrom(self, self.asArray().toSpliced(0, 0, element));
    return bf.pipe(self, (source) => concatenated(iteratorOf([element]), () => source), "A");
  },
  ":+": <A>(self: Seq<A>, element: A, bf: CanBuildFrom<A>): unknown => appendAll(self, [element], bf),
  updated<A>(self: Seq<A>, index: number, element: A, bf: CanBuildFrom<A>): unknown {
    if (!self.isDefinedAt(index)) indexOutOfBounds(index);
    if (self instanceof Vector && bf instanceof GenericCanBuildFrom) return self.updated(index, element);
    return bf.buildFrom(self, self.asArray().with(index, element));
  },
  padTo<A>(self: Seq<A>, length: number, element: A, bf: CanBuildFrom<A>): unknown {
    checkArrayLength(length);
    const elements = toArray(self);
    while (elements.length < length) elements.push(element);
    return bf.buildFrom(self, elements);
  },
  patch<A>(self: Seq<A>, from: number, patch: Seq<A>, replaced: number, bf: CanBuildFrom<A>): unknown {
    const elements = self.asArray();
    const start = Math.max(from, 0);
    return bf.buildFrom(
      self,
      elements.slice(0, start).concat(patch.asArray(), elements.slice(start + Math.max(replaced, 0))),
    );
  },

  reverse,
  reverseIterator: (self: Seq): Iterator => iteratorOf(self.asArray().toReversed()),
  reverseMap: <A, B>(self: Seq<A>, f: (x: A) => B, bf: CanBuildFrom<B>): unknown =>
    bf.buildFrom(self, mapped(self.iterator(), f).asArray().reverse()),
  sorted,
  sortBy: <A, K>(self: Seq<A>, f: (x: A) => K, ordering: Ordering<K>): unknown => sorted(self, ordering.on(f)),
  sortWith: <A>(self: Seq<A>, isLess: (x: A, y: A) => boolean): unknown => sorted(self, new LessThanOrdering(isLess)),

  distinct,
  union: appendAll,
  diff: (self: Seq, that: Seq): unknown => matchedOrNot(self, that, false),
  intersect: (self: Seq, that: Seq): unknown => matchedOrNot(self, that, true),
  combinations: (self: Seq, count: number): Iterator =>
    mapped(generatedIterator(combinations(self.asArray(), count)), (chosen) => self.rebuild(chosen)),
  permutations: (self: Seq): Iterator =>
    mapped(generatedIterator(permutations(self.asArray())), (arranged) => self.rebuild(arranged)),

  view: (self: Seq): View => viewOf(self),
  viewBetween: (self: Seq, from: number, until: number): unknown => viewOf(self).between(from, until),
};

export const Prepended$ = {
  unapply: (seq: Seq): Option<Tuple2> =>
    seq.isEmpty() ? None : new Some(new Tuple2(TraversableLike.head(seq), TraversableLike.tail(seq))),
};

export const Appended$ = {
  unapply: (seq: Seq): Option<Tuple2> =>
    seq.isEmpty() ? None : new Some(new Tuple2(TraversableLike.init(seq), TraversableLike.last(seq))),
};
