import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { combinations, permutations } from "../../src/library/scala/collection/combinatorics";
import { TraversableOnce } from "../../src/library/scala/collection/folds";
import { GenericCanBuildFrom } from "../../src/library/scala/collection/generic/can-build-from";
import { IterableLike } from "../../src/library/scala/collection/iterable-like";
import { SeqLike } from "../../src/library/scala/collection/seq-like";
import { TraversableLike } from "../../src/library/scala/collection/traversable-like";
import { ArrayBuffer } from "../../src/runtime/collection/array-buffer";
import { HashMap } from "../../src/runtime/collection/hash-map";
import { HashSet } from "../../src/runtime/collection/hash-set";
import { hashMapOf, mapOf } from "../../src/runtime/collection/immutable-map";
import { hashSetOf, setOf } from "../../src/runtime/collection/immutable-set";
import { iteratorOf } from "../../src/runtime/collection/iterator";
import { LinkedHashMap, LinkedHashSet, ListMap, ListSet } from "../../src/runtime/collection/linked";
import { listOf } from "../../src/runtime/collection/list";
import { ABSENT, type ScalaMap } from "../../src/runtime/collection/map";
import { ListBuffer, MutableQueue } from "../../src/runtime/collection/mutable-seqs";
import { PriorityQueue } from "../../src/runtime/collection/priority-queue";
import { Queue } from "../../src/runtime/collection/queue";
import { rangeOf } from "../../src/runtime/collection/range";
import { SearchTree } from "../../src/runtime/collection/search-tree";
import type { Seq } from "../../src/runtime/collection/seq";
import type { ScalaSet } from "../../src/runtime/collection/set";
import { MutableTreeMap, TreeMap, TreeSet } from "../../src/runtime/collection/sorted";
import { streamOf } from "../../src/runtime/collection/stream";
import { type Vector, vectorOf } from "../../src/runtime/collection/vector";
import { viewOf } from "../../src/runtime/collection/view";
import { wrappedArray } from "../../src/runtime/collection/wrapped-array";
import { intNumeric } from "../../src/runtime/numeric";
import { intOrdering, stringOrdering } from "../../src/runtime/ordering";
import { Tuple2 } from "../../src/runtime/tuples";

fc.configureGlobal({ seed: 212, numRuns: 60 });

const small = fc.integer({ min: -8, max: 24 });
const ints = fc.array(small, { maxLength: 20, size: "max" });
const sameKind = new GenericCanBuildFrom<number>(listOf);
const ascending = (a: number, b: number): number => a - b;

function elements(collection: unknown): readonly unknown[] {
  return (collection as Seq).asArray();
}

const SEQS: Record<string, (xs: number[]) => Seq<number>> = {
  List: (xs) => listOf(xs),
  Vector: vectorOf,
  ArrayBuffer: (xs) => new ArrayBuffer(xs),
  ListBuffer: (xs) => new ListBuffer(xs),
  WrappedArray: wrappedArray,
  "mutable.Queue": (xs) => new MutableQueue(xs),
  Queue: (xs) => new Queue(vectorOf(xs)),
  Stream: (xs) => streamOf(iteratorOf(xs)),
  view: (xs) => viewOf(listOf(xs)),
};

describe.each(Object.entries(SEQS))("%s", (_, build) => {
  test("equals and hashes as a List of its elements does", () => {
    fc.assert(
      fc.property(ints, (xs) => {
        expect(build([...xs]).equals(listOf(xs))).toBe(true);
        expect(build([...xs]).equals(listOf([...xs, 0]))).toBe(false);
        expect(build([...xs]).hashCode()).toBe(listOf(xs).hashCode());
      }),
    );
  });

  test("transforms as an array does, and stays as it was", () => {
    fc.assert(
      fc.property(ints, small, small, (xs, from, until) => {
        const seq = build([...xs]);
        const isBig = (x: number): boolean => x > from;
        expect(elements(TraversableLike.map(seq, (x) => x * 2, sameKind))).toEqual(xs.map((x) => x * 2));
        expect(elements(TraversableLike.filter(seq, isBig))).toEqual(xs.filter(isBig));
        expect(elements(TraversableLike.slice(seq, from, until))).toEqual(
          xs.slice(Math.max(from, 0), Math.max(until, 0)),
        );
        expect(elements(SeqLike[":+"](seq, from, sameKind))).toEqual([...xs, from]);
        expect(elements(SeqLike["+:"](seq, from, sameKind))).toEqual([from, ...xs]);
        expect(elements(SeqLike.reverse(seq))).toEqual(xs.toReversed());
        expect(elements(SeqLike.sorted(seq, intOrdering))).toEqual(xs.toSorted(ascending));
        expect(elements(SeqLike.distinct(seq))).toEqual([...new Set(xs)]);
        expect(TraversableOnce.sum(seq, intNumeric)).toBe(xs.reduce((a, b) => a + b, 0));
        expect(elements(seq)).toEqual(xs);
      }),
    );
  });

  test("loses nothing when it is cut", () => {
    fc.assert(
      fc.property(ints, small, (xs, n) => {
        const seq = build([...xs]);
        for (const { _1: front, _2: back } of [
          TraversableLike.splitAt(seq, n),
          TraversableLike.span(seq, (x) => x > n),
        ]) {
          expect([...elements(front), ...elements(back)]).toEqual(xs);
        }
        expect([...elements(IterableLike.dropRight(seq, n)), ...elements(IterableLike.takeRight(seq, n))]).toEqual(xs);
        expect(
          IterableLike.grouped(seq, Math.abs(n) + 1)
            .asArray()
            .flatMap(elements),
        ).toEqual(xs);
      }),
    );
  });
});

test("every version of a vector keeps its own elements", () => {
  const edit = fc.tuple(fc.nat(), fc.constantFrom("append", "prepend", "update", "slice"), fc.nat(700));
  fc.assert(
    fc.property(fc.nat(1100), fc.array(edit, { maxLength: 12 }), (length, edits) => {
      const initial = Array.from({ length }, (_, i) => i);
      const versions: [Vector<number>, number[]][] = [[vectorOf([...initial]), initial]];
      for (const [choice, kind, n] of edits) {
        const [vector, model] = versions[choice % versions.length];
        const added = Array.from({ length: n }, (_, i) => -i);
        if (kind === "append") versions.push([added.reduce((v, x) => v.appended(x), vector), [...model, ...added]]);
        if (kind === "prepend") {
          versions.push([added.reduceRight((v, x) => v.prepended(x), vector), [...added, ...model]]);
        }
        if (kind === "update" && n < model.length) versions.push([vector.updated(n, 0.5), model.with(n, 0.5)]);
        if (kind === "slice") versions.push([vector.between(n >> 2, n) as Vector<number>, model.slice(n >> 2, n)]);
      }
      return versions.every(
        ([vector, model]) => vector.equals(listOf(model)) && vector.asArray().join() === model.join(),
      );
    }),
  );
});

test("a slice of a range holds that slice of its elements", () => {
  const step = small.filter((x) => x !== 0);
  fc.assert(
    fc.property(small, small, step, fc.boolean(), fc.nat(9), fc.nat(30), (start, end, by, isInclusive, from, until) => {
      const range = rangeOf(start, end, by, isInclusive);
      expect(elements(range.between(from, until))).toEqual(range.asArray().slice(from, until));
    }),
  );
});

// "Aa" and "BB" have one hash code, so these keys collide in fours.
const key = fc
  .tuple(fc.constantFrom("Aa", "BB"), fc.constantFrom("Aa", "BB"), fc.nat(12))
  .map((parts) => parts.join(""));
const edits = fc.array(fc.tuple(key, fc.option(small, { freq: 3 })), { maxLength: 80, size: "max" });

const MAPS: Record<string, () => ScalaMap<string, number>> = {
  Map: () => mapOf([]),
  HashMap: () => hashMapOf([]),
  ListMap: () => new ListMap(),
  TreeMap: () => new TreeMap(new SearchTree(stringOrdering)),
  "mutable.HashMap": () => new HashMap(),
  "mutable.LinkedHashMap": () => new LinkedHashMap(),
  "mutable.TreeMap": () => new MutableTreeMap(new SearchTree(stringOrdering)),
};

test.each(Object.entries(MAPS))("%s holds what was put and not removed, in every version", (_, empty) => {
  fc.assert(
    fc.property(edits, (steps) => {
      const versions = [{ map: empty(), model: new Map<string, number>() }];
      for (const [k, value] of steps) {
        const { map, model } = versions[versions.length - 1];
        const next = new Map(model);
        if (value === null) next.delete(k);
        else next.set(k, value);
        versions.push({ map: value === null ? map.removed(k) : map.updated(k, value), model: next });
      }
      return versions.every(({ map, model }) => {
        const expected = mapOf([...model].map(([k, value]) => new Tuple2(k, value)));
        const agrees = steps.every(([k]) => map.lookup(k) === (model.get(k) ?? ABSENT));
        return agrees && map.size() === model.size && map.equals(expected) && map.hashCode() === expected.hashCode();
      });
    }),
    { numRuns: 15 },
  );
});

const SETS: Record<string, () => ScalaSet<string>> = {
  Set: () => setOf([]),
  HashSet: () => hashSetOf([]),
  ListSet: () => new ListSet(),
  TreeSet: () => new TreeSet(new SearchTree(stringOrdering)),
  "mutable.HashSet": () => new HashSet(),
  "mutable.LinkedHashSet": () => new LinkedHashSet(),
};

test.each(Object.entries(SETS))("%s holds what was added and not removed", (_, empty) => {
  fc.assert(
    fc.property(edits, (steps) => {
      let set = empty();
      const model = new Set<string>();
      for (const [k, value] of steps) {
        set = value === null ? set.excluding(k) : set.including(k);
        if (value === null) model.delete(k);
        else model.add(k);
      }
      expect(set.iterator().asArray().sort()).toEqual([...model].sort());
      expect(steps.filter(([k]) => set.contains(k) !== model.has(k))).toEqual([]);
    }),
    { numRuns: 25 },
  );
});

test("a priority queue gives its elements greatest first, however they came", () => {
  fc.assert(
    fc.property(fc.array(ints, { maxLength: 4 }), (batches) => {
      const queue = new PriorityQueue(intOrdering);
      for (const batch of batches) queue.addAll(batch);
      const expected = batches.flat().sort(ascending).reverse();
      expect(expected.map(() => queue.dequeue())).toEqual(expected);
    }),
  );
});

test("combinations and permutations give each arrangement once", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(3), { maxLength: 5 }), fc.nat(5), (xs, count) => {
      const arrangements = [...permutations(xs)];
      const multiset = (chosen: number[]): string => chosen.toSorted(ascending).join();
      const prefixes = count > xs.length ? [] : arrangements.map((each) => multiset(each.slice(0, count)));
      expect(new Set(arrangements.map(String)).size).toBe(arrangements.length);
      expect([...combinations(xs, count)].map(multiset).sort()).toEqual([...new Set(prefixes)].sort());
    }),
  );
});
