import { describe, expect, it } from "vitest";
import { ENTRIES } from "../../src/shell/doc/entries";
import { scratchShell } from "./typing";

describe("Tab", () => {
  it.each([
    ["pairs.reduceByK", ["reduceByKey", "reduceByKeyLocally"]],
    ["nums.reduceByK", []],
    ["pairs.map(p => p._1.toUp", ["toUpperCase"]],
    ["pairs.map { case (word, n) => wor", ["word"]],
    ["pai", ["pairs"]],
    ["scala.collection.mut", ["mutable"]],
    ['df.select("sa', ["salary"]],
    ['df.filter($"na', ["name"]],
    ['sc.textFile("lab-d', ["lab-data/"]],
    ['sc.textFile("lab-data/sto', ["story.txt"]],
    [":lo", ["load"]],
    [":load lab-data/de", ["dept.txt"]],
  ])("completes %s", async (text, expected) => {
    const { shell, type } = scratchShell();
    await type(
      "val nums = sc.parallelize(1 to 2)",
      'val pairs = nums.map(("a", _))',
      'val df = Seq((1, "a")).toDF("salary", "name")',
    );
    expect((await shell.complete(text)).candidates).toEqual(expected);
  });
});

describe(":doc", () => {
  it("gives the signature, and says whether the operation shuffles", async () => {
    const { out } = await scratchShell().type(":doc reduceByKey");
    expect(out).toContain("def reduceByKey(func: (V, V) => V): RDD[(K, V)]");
    expect(out).toContain("Shuffles");
  });

  it("has an example that runs, for each operation", async () => {
    const { type } = scratchShell();
    for (const [name, { example }] of ENTRIES) {
      expect((await type(`:doc ${name}`)).out).toContain(example);
      expect((await type(example)).outcome, example).toBe("ok");
    }
  });
});

it(":full prints the last result uncut", async () => {
  const { type } = scratchShell();
  expect((await type("(1 to 400).toList")).out).not.toContain("400)");
  expect((await type(":full")).out).toContain("399, 400)\n");
});
