import { describe, expect, test } from "vitest";
import type { ReplyOrder } from "../../src/shell/shell";
import { replayWith } from "./canned-shell";

const PROMISED = { records: true, groups: true };
const SHUFFLED = { records: false, groups: false };
const SORTED_GROUPS = { records: true, groups: false };

async function passes(
  expected: string,
  actual: string,
  loose: boolean,
  order?: ReplyOrder,
  input = "x",
): Promise<boolean> {
  const answers = { [input]: { text: `${actual}\n`, outcome: "ok" as const, order } };
  const { statuses } = await replayWith(answers, `scala> ${input}\n${expected}\n`, { loose });
  return statuses[0] === "passed";
}

describe("an exact replay", () => {
  test.each([
    ["at <console>:23", "at <console>:31", true],
    ["[I@1b2c3d4e", "[I@77aa", true],
    ["file:<cwd>/out", "file:/home/lab/out", true],
    ["took [..] ms", "took 12 ms", true],
    ["a[..]b[..]b", "ab", false],
    ["took [..]", "took\n12", false],
    ["a\n[..]\nz", "a\nb\nc\nz", true],
    ["a\n[..]\nz", "a\nz", true],
    ["a\n[..]\nz", "a\nz\ny", false],
    ["a.c", "abc", false],
    ["res0: Int = 1", "res1: Int = 1", false],
    ["a b", "a  b", false],
    ["a\nb", "b\na", false],
  ])("%j against %j: %s", async (expected, actual, verdict) => {
    expect(await passes(expected, actual, false, SHUFFLED)).toBe(verdict);
  });

  test.each([
    ["a\nb", "b\na", true],
    ["a\na\nb", "a\nb\nb", false],
    ["r: Array[Int] = Array(1, 12)", "r: Array[Int] = Array(12, 1)", true],
    ["r: Array[(Int, Int)] = Array((1,2))", "r: Array[(Int, Int)] = Array((2,1))", false],
    ["a[..]\nab", "ab\nac", true],
  ])("marked `// any order`, %j against %j: %s", async (expected, actual, verdict) => {
    expect(await passes(expected, actual, false, PROMISED, "x // any order")).toBe(verdict);
  });

  test("counts a wrong counter once", async () => {
    const text = "scala> a\nres0: Int = 1\n\nscala> b\nres1: Int = 2\n";
    expect((await replayWith({ a: "boom\n", b: "res0: Int = 2\n" }, text)).statuses).toEqual(["failed", "passed"]);
  });
});

describe("a loose replay", () => {
  test.each([
    ["res7: Int = 1", "res0: Int = 1"],
    ["val res7: Int = 1", "res0: Int = 1"],
    ["def f(x: Int): Int", "f: (x: Int)Int"],
    ["class P", "defined class P"],
    ["r: RDD[Int] = ShuffledRDD[9] at map at <console>:1", "r: RDD[Int] = ShuffledRDD[2] at map at <console>:23"],
    ["r: Array[Int] = Array(10, \n   20, 3\n0)", "r: Array[Int] = Array(10, 20, 30)"],
    ["17/03/01 12:00:01 INFO DAGScheduler: Job 0 finished\n[Stage 0:>    (0 + 2) / 2]\n  5    ", "5"],
    ["m: Map[Int,Int] = HashMap(2 -> 1, 1 -> 1)", "m: Map[Int,Int] = Map(1 -> 1, 2 -> 1)"],
    ["+---+\n|  a|\n+---+\n|null|", "+----+\n|   a|\n+----+\n|NULL|"],
    ["       ^\n       error: not found: value y", "<console>:23: error: not found: value y\n       y\n       ^"],
    ["res1: Int = 1\nSo the answer is one.", "res0: Int = 1"],
  ])("takes %j for %j", async (expected, actual) => {
    expect(await passes(expected, actual, true, PROMISED)).toBe(true);
  });

  test.each([
    ["res0: Long = 1", "res0: Int = 1"],
    ["res0: Double = 1.00", "res0: Double = 1.0"],
    ["1 23", "12 3"],
    ["r: Array[Int] = Array(1, 2)", "r: Array[Int] = Array(1, 2, 2)"],
    ["r: Array[Int] = Array(1, 1, 2)", "r: Array[Int] = Array(1, 2, 2)"],
    ["(a,1)\n(b,2)", "(a,2)\n(b,1)"],
    ["a\nb", "a"],
    ["", "res0: Int = 1"],
    ["r: Array[Array[Int]] = Array(Array(1, 2))", "r: Array[Array[Int]] = Array(Array(2, 1))"],
    ["+-+\n|a|\n+-+\n|b|\n+-+", "+-+\n|b|\n+-+\n|a|\n+-+"],
  ])("never takes %j for %j", async (expected, actual) => {
    expect(await passes(expected, actual, true, SHUFFLED)).toBe(false);
  });

  test("frees only the orders that are not promised", async () => {
    const actual = "(F,CompactBuffer(1, 2))\n(M,CompactBuffer(3))";
    const inGroup = "(F,CompactBuffer(2, 1))\n(M,CompactBuffer(3))";
    const ofRecords = "(M,CompactBuffer(3))\n(F,CompactBuffer(1, 2))";
    const verdicts = (order: ReplyOrder) =>
      Promise.all([inGroup, ofRecords].map((text) => passes(text, actual, true, order)));
    expect(await verdicts(SHUFFLED)).toEqual([true, true]);
    expect(await verdicts(SORTED_GROUPS)).toEqual([true, false]);
    expect(await verdicts(PROMISED)).toEqual([false, false]);
  });

  test("keeps the order of a result that is sorted after it is collected", async () => {
    expect(await passes("b\na", "a\nb", true, SHUFFLED, "x.collect.sorted.foreach(println)")).toBe(false);
  });

  test("remembers the order of a named result", async () => {
    const collected = { text: "a: Array[Int] = Array(1, 2)\n", outcome: "ok" as const, order: SHUFFLED };
    const answers = { "val a = r.collect": collected, "a.foreach(println)": "1\n2\n", "b.foreach(println)": "1\n2\n" };
    const text = "scala> val a = r.collect\n\nscala> a.foreach(println)\n2\n1\n\nscala> b.foreach(println)\n2\n1\n";
    expect((await replayWith(answers, text, { loose: true })).statuses).toEqual(["passed", "passed", "failed"]);
  });

  test("follows the handout's own res numbers, and mends its quotes", async () => {
    const answers = { 'f("a")': "res0: Int = 1\n", "res0 + 1": "res1: Int = 2\n" };
    const text = "scala> f(“a”)\nres8: Int = 1\n\nscala>\u00a0res8 +\u00a01\nres9: Int = 2\n";
    expect((await replayWith(answers, text, { loose: true })).statuses).toEqual(["passed", "passed"]);
  });
});
