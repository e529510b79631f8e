import { type Iterator as Source, type TraversableOnce, wrapIterator } from "../../../runtime/collection/iterator";
import * as steps from "../../../runtime/collection/iterators";
import { listOf } from "../../../runtime/collection/list";
import { sameElements } from "../../../runtime/collection/seq";
import { equals } from "../../../runtime/equality";
import { Tuple2 } from "../../../runtime/tuples";
import { GroupedIterator } from "./grouped-iterator";
import { numbered, paired, pairedToLongest } from "./iterable-like";
import { BufferedIterator, Lookahead } from "./iterator";
import { collected } from "./traversable-like";

type Predicate<A> = (x: A) => boolean;

/** Two iterators over one source, which is not touched before either is. What only one has passed is kept for the other. */
function duplicate<A>(self: Source<A>): Tuple2<Source<A>, Source<A>> {
  const backlogs: A[][] = [[], []];
  const reader = (own: A[], other: A[]): Source<A> => {
    let position = 0;
    return wrapIterator({
      hasNext: () => position < own.length || self.hasNext(),
      next() {
        if (position < own.length) return own[position++];
        own.length = position = 0;
        const element = self.next();
        other.push(element);
        return element;
      },
    });
  };
  return new Tuple2(reader(backlogs[0], backlogs[1]), reader(backlogs[1], backlogs[0]));
}

function filterNot<A>(self: Source<A>, p: Predicate<A>): Source<A> {
  return steps.filtered(self, (element) => !p(element));
}

/** Unlike most steps it acts at once, so that code which goes on with `self` sees it too. */
function drop<A>(self: Source<A>, count: number): Source<A> {
  for (let i = 0; i < count && self.hasNext(); i++) self.next();
  return self;
}

function sliding(self: Source, size: number, step = 1): GroupedIterator {
  return new GroupedIterator(self, size, step, (group) => listOf(group));
}

export const Iterator = {
  map: steps.mapped,
  flatMap: steps.flatMapped,
  flatten: steps.flatMapped,
  collect: collected,
  filter: steps.filtered,
  filterNot,
  withFilter: steps.filtered,
  "++": steps.concatenated,
  scanLeft: steps.scanned,
  patch<A>(self: Source<A>, from: number, patch: Source<A>, replaced: number): Source<A> {
    const front = steps.concatenated(steps.sliced(self, 0, from), () => patch);
    return steps.concatenated(front, () => drop(self, replaced));
  },
  padTo<A>(self: Source<A>, length: number, element: A): Source<A> {
    let given = 0;
    return wrapIterator({
      hasNext: () => self.hasNext() || given < length,
      next() {
        given++;
        return self.hasNext() ? self.next() : element;
      },
    });
  },

  take: <A>(self: Source<A>, count: number): Source<A> => steps.sliced(self, 0, count),
  drop,
  slice: steps.sliced,
  takeWhile: steps.takenWhile,
  dropWhile: steps.droppedWhile,
  duplicate,
  partition<A>(self: Source<A>, p: Predicate<A>): Tuple2 {
    const { _1: left, _2: right } = duplicate(self);
    return new Tuple2(steps.filtered(left, p), filterNot(right, p));
  },
  span<A>(self: Source<A>, p: Predicate<A>): Tuple2 {
    const { _1: left, _2: right } = duplicate(self);
    return new Tuple2(steps.takenWhile(left, p), steps.droppedWhile(right, p));
  },

  zip: paired,
  zipAll: pairedToLongest,
  zipWithIndex: numbered,
  grouped: (self: Source, size: number): GroupedIterator => sliding(self, size, size),
  sliding,
  buffered: (self: Source): Source => (self instanceof BufferedIterator ? self : new Lookahead(self)),

  length: (self: Source): number => self.size(),
  contains: (self: Source, wanted: unknown): boolean => steps.indexWhere(self, (x) => equals(x, wanted)) >= 0,
  indexOf: (self: Source, wanted: unknown): number => steps.indexWhere(self, (x) => equals(x, wanted)),
  indexWhere: steps.indexWhere,
  corresponds: <A, B>(self: Source<A>, that: TraversableOnce<B>, p: (a: A, b: B) => boolean): boolean =>
    sameElements(self, that.toIterator(), p),
  sameElements,
};

export const TraversableOnce$ = {
  MonadOps: (source: TraversableOnce): Source => source.toIterator(),
};

export { Iterator as TraversableOnce$MonadOps };
