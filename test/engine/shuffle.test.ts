import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { schedulerListeners } from "../../src/engine/events";
import { collect, count, take } from "../../src/engine/operations/actions";
import { INNER, type Pairs, groupByKey, join, mapValues, reduceByKey } from "../../src/engine/operations/pairs";
import { takeOrdered } from "../../src/engine/operations/take-ordered";
import { sortByKey } from "../../src/engine/operations/transformations";
import { HashPartitioner } from "../../src/engine/partitioner";
import { parallelize } from "../../src/engine/rdds/parallel-collection-rdd";
import { sortedPositions } from "../../src/engine/shuffle/key-sort";
import type { SparkContext } from "../../src/engine/spark-context";
import { MEMORY_ONLY } from "../../src/engine/storage-level";
import { BoxedDouble, BoxedLong } from "../../src/runtime/boxes";
import { longOf } from "../../src/runtime/long";
import * as orderings from "../../src/runtime/ordering";
import { Tuple2 } from "../../src/runtime/tuples";
import { withContext } from "./context";

const { intOrdering, longOrdering, doubleOrdering, stringOrdering, TupleOrdering } = orderings;

describe("sorting in memory", () => {
  const pairs = fc.tuple(fc.string({ maxLength: 1 }), fc.nat(5)).map(([a, b]) => new Tuple2(a, b));
  const cases: [string, fc.Arbitrary<unknown>, orderings.Ordering<never>][] = [
    ["Int", fc.integer(), intOrdering],
    ["Long", fc.bigInt().map((x) => new BoxedLong(longOf(x >> BigInt(Number(x & 255n))))), longOrdering],
    ["Double", fc.double().map((x) => new BoxedDouble(x)), doubleOrdering],
    ["String", fc.string({ unit: "binary", maxLength: 2 }), stringOrdering],
    ["tuple", pairs, new TupleOrdering([stringOrdering, intOrdering.reverse()])],
  ];

  it.each(cases)("by radix agrees with a stable sort by %s comparisons", (_, key, ordering) => {
    const compare = (a: unknown, b: unknown): number => ordering.compare(a as never, b as never);
    fc.assert(
      fc.property(fc.array(key, { minLength: 300, maxLength: 400 }), (keys) => {
        const expected = keys.map((_, at) => at).sort((a, b) => compare(keys[a], keys[b]));
        expect([...sortedPositions(keys, ordering as orderings.Ordering)]).toEqual(expected);
      }),
      { seed: 1, numRuns: 10 },
    );
  });
});

describe("takeOrdered", () => {
  it("gives the least records", () => {
    withContext((sc) =>
      fc.assert(
        fc.property(
          fc.array(fc.nat(20), { size: "medium" }),
          fc.nat(8),
          fc.integer({ min: 1, max: 4 }),
          (records, wanted, slices) => {
            expect(takeOrdered(parallelize(sc, records, slices), wanted, intOrdering)).toEqual(
              records.toSorted((a, b) => a - b).slice(0, wanted),
            );
          },
        ),
        { seed: 1 },
      ),
    );
  });
});

describe("under a small memory budget", () => {
  const records = Array.from({ length: 40_000 }, (_, i) => new Tuple2((i * 7919) % 15_000, i));
  const two = new HashPartitioner(2);
  const jobs: [string, (rdd: Pairs<number>) => Pairs, "ordered" | "any order"][] = [
    ["sortByKey", (rdd) => sortByKey(rdd, intOrdering, false, 2), "ordered"],
    ["groupByKey", (rdd) => mapValues(groupByKey(rdd, two), (group) => group.array.join()), "any order"],
    ["reduceByKey", (rdd) => reduceByKey(rdd, (a, b) => a + b, two), "any order"],
    ["join", (rdd) => join(rdd, reduceByKey(rdd, Math.max, two), INNER, two), "any order"],
  ];

  function run(job: (rdd: Pairs<number>) => Pairs, taskMemory?: number): { lines: string[]; spilled: number } {
    return withContext((sc: SparkContext) => {
      let spilled = 0;
      Object.assign(sc, { taskMemory: taskMemory ?? sc.taskMemory });
      schedulerListeners().add((event) => (spilled += event.kind === "taskEnded" ? event.metrics.spilledBytes : 0));
      const lines = take(job(parallelize(sc, records)), Infinity).map(String);
      return { lines, spilled };
    });
  }

  it.each(jobs)("%s spills, and gives the same records", (_, job, order) => {
    const [roomy, tight] = [run(job), run(job, 50_000)];
    expect([roomy.spilled > 0, tight.spilled > 0]).toEqual([false, true]);
    const text = ({ lines }: typeof roomy): string => (order === "ordered" ? lines : lines.toSorted()).join();
    expect(text(tight)).toBe(text(roomy));
  });

  it("a cache that does not fit is read back from disk, and a collect that does not is refused", () => {
    withContext(
      (sc) => {
        let computed = 0;
        const cached = mapValues(parallelize(sc, records), (value) => value + 0 * computed++).persist(MEMORY_ONLY);
        expect([count(cached), count(cached), computed]).toEqual([records.length, records.length, records.length]);
        expect(() => collect(cached)).toThrow(
          expect.objectContaining({ message: expect.stringContaining("OutOfMemoryError") }),
        );
      },
      { "spark.driver.memory": "1m" },
    );
  });
});
