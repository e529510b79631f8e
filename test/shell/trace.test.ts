import { describe, expect, it } from "vitest";
import { scratchShell } from "./typing";

const PAY = 'val pay = sc.textFile("lab-data/emply1.txt").map(_.split(",")).map(f => (f(3), f(2).toInt))';

describe(":trace", () => {
  it("shows that reduceByKey combines before the shuffle and groupByKey does not", async () => {
    const { type } = scratchShell();
    expect((await type(PAY, ":trace pay.reduceByKey(_ + _)")).out).toContain("12 records combined to 4 first");
    expect((await type(":trace pay.groupByKey()")).out).toContain("all 12 records cross");
  });

  it("samples large data", async () => {
    const { out } = await scratchShell().type(":trace sc.parallelize(1 to 100000, 9).map(_ + 1)");
    expect(out).toContain("map: 100,000 records");
    expect(out).toContain("... and 5 more partitions");
    expect(out.split("\n").every((line) => line.length < 80)).toBe(true);
  });

  it("changes no later reply", async () => {
    const setUp = [
      PAY,
      "val seen = sc.longAccumulator",
      "val counted = pay.map { p => seen.add(1); p }.cache()",
      "val sums = counted.reduceByKey(_ + _)",
    ];
    const later = "(sums.count, seen.value, sums.map(_ => 1).id, sc.getPersistentRDDs.size, sums.map(_._2 / 0).count)";
    const replies = [];
    for (const between of [[], [":trace sums.sortBy(_._2).cache()", ":trace sums.map(_._2 / 0)"]]) {
      const { type } = scratchShell();
      await type(...setUp, ...between);
      replies.push([
        (await type(later)).out,
        (await type("(seen.value, sums.map(_ => 1).id, sc.getPersistentRDDs.size)")).out,
      ]);
    }
    expect(replies[1]).toEqual(replies[0]);
    expect(replies[0][1]).toContain("(12,8,1)");
  });

  it("refuses what is not an RDD, without running it", async () => {
    expect((await scratchShell().type(':trace println("ran")')).out).toMatch(/^:trace needs an RDD, and this is Unit/);
  });
});

it(":jobs lists skipped stages, shuffles and cache hits", async () => {
  const { out } = await scratchShell().type(
    PAY,
    "val sums = pay.cache.reduceByKey(_ + _)",
    "sums.count",
    "sums.count",
    "pay.count",
    ":jobs",
  );
  expect(out).toMatch(
    /Stage 0, to map: 2 tasks, shuffled 4 records \(\d+ bytes\)[^]*Stage 2, to map: skipped[^]*2 cache hits/,
  );
});

describe("--shuffle-order", () => {
  async function repliesTo(line: string) {
    const replies = new Set<string>();
    for (const seed of ["1", "2", "3", "4", "5", "6"]) {
      replies.add((await scratchShell({ "sparklab.shuffleOrder": seed }).type(line)).out);
    }
    return replies.size;
  }

  it.each([
    "sc.parallelize(1 to 20).keyBy(_ % 10).reduceByKey(_ + _).collect",
    "sc.parallelize(1 to 20).keyBy(_ => 0).groupByKey().collect",
    'spark.range(20).groupBy($"id" % 10).count.show',
  ])("varies %s", async (line) => expect(await repliesTo(line)).toBeGreaterThan(1));

  it.each([
    "sc.parallelize(1 to 20).map(_ * 2).collect",
    "sc.parallelize(1 to 20).keyBy(_ % 10).reduceByKey(_ + _).sortByKey().collect",
    'spark.range(20).groupBy($"id" % 10 as "k").count.orderBy("k").show',
  ])("keeps %s", async (line) => expect(await repliesTo(line)).toBe(1));
});
