import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { scratchShell } from "./typing";

const NUMBERS = "val nums = sc.parallelize(1 to 4)";
const FRAME = 'val df = Seq((1, "a")).toDF("salary", "name")';
const TREES = 'sc.textFile("lab-data/trees.csv")';

/** The lines that set the scene, a line on which the hint fires, what it says, and a line on which it must not. */
const HINTS: Record<string, [setUp: string[], fires: string, says: string, silent: string]> = {
  "not pairs": [
    [],
    'sc.parallelize(Seq((1, "a", 2))).reduceByKey(_ + _)',
    ".map { case (a, b, c) => ((a, b), c) }",
    "sc.parallelize(Seq((1, 2))).reduceByKey(_ + _)",
  ],
  "not pairs in a stream": [
    [
      "import org.apache.spark.streaming._",
      "val ssc = new StreamingContext(sc, Seconds(1))",
      'val lines = ssc.textFileStream("lab-data")',
    ],
    "lines.reduceByKey(_ + _)",
    "this DStream holds String",
    "lines.map((_, 1)).reduceByKey(_ + _)",
  ],
  member: [[NUMBERS], "nums.map(n => (n, n.toString.lenght))", "did you mean length?", "nums.zzzzzz"],
  "pair member": [[NUMBERS], "nums.keyBy(_ % 2).reducebykey(_ + _)", "did you mean reduceByKey?", "nums.keyBy(_ % 2)"],
  value: [["val total = 1"], "totl + 1", "did you mean total?", "qqqqqqq + 1"],
  import: [[], "ArrayBuffer(1)", "import scala.collection.mutable.ArrayBuffer", "List(1)"],
  column: [[FRAME], 'df.select("salry")', "Did you mean salary?", 'df.select("zzzzzzz")'],
  function: [[], "spark.sql(\"SELECT uppr('a')\")", "Did you mean upper?", 'spark.sql("SELECT zzzzzzzzz(1)")'],
  path: [
    ['val lines = sc.textFile("lab-data/stroy.txt")'],
    "lines.count",
    'from: val lines = sc.textFile("lab-data/stroy.txt")\n      did you mean "lab-data/story.txt"?',
    'sc.textFile("zzz").count',
  ],
  header: [[], `${TREES}.map(_.split(";")(3).toFloat).count`, "line 1 of trees.csv", `${TREES}.count`],
  record: [
    [],
    'sc.textFile("lab-data/emply1.txt").map(l => 1 / (l.take(3).toInt - 109)).count',
    "line 3 of emply1.txt: 109,prakash",
    "sc.parallelize(1 to 2).map(_ / 0).count",
  ],
  captured: [
    [NUMBERS, "class Scale(val by: Int)", "val scale = new Scale(2)"],
    "nums.map(_ * scale.by)",
    "captured scale, a Scale, from: val scale = new Scale(2)",
    "nums.map(_ * new Scale(2).by)",
  ],
  "captured var": [
    [NUMBERS, "var total = 0"],
    "nums.foreach(n => total += n)",
    "Use an accumulator",
    "nums.collect.foreach(n => total += n)",
  ],
  "existing output": [
    [NUMBERS, 'nums.saveAsTextFile("out")'],
    'nums.saveAsTextFile("out")',
    ":fs -rm -r out",
    'nums.saveAsTextFile("out2")',
  ],
  "folder of parts": [[NUMBERS], 'nums.saveAsTextFile("x.csv")', "x.csv is a folder", 'nums.saveAsTextFile("x")'],
  "leading dot": [["val xs = List(1, 2)"], "  .map(_ + 1)", "xs did not change", "xs.map(_ + 1)"],
  "Java lambda": [[NUMBERS], "nums.map(x -> x + 1)", "x => ...", "nums.map(x => x -> 1)"],
  "Java type": [[NUMBERS], "JavaRDD<Float> heights = nums", "RDD[Float]", "1 < 2"],
  Python: [[NUMBERS], "nums.map(lambda x: x + 1)", "x => ...", '"lambda x: x".nope'],
  "a no-break space": [[], "val\u00a0x = 1", "no-break space", 'println("\u00a0")'],
  "curly quotes": [[], "println(“a”)", "curly quotes", 'println("“a”")'],
  "square brackets": [["val f = Array(1)"], "f[0]", "f(0)", "f(0)"],
  "single quotes": [[], "println('abc')", '"abc"', "println('a')"],
  division: [
    ["val (a, b) = (1, 2)"],
    "val half: Double = a / b",
    "Convert before dividing",
    "val half: Double = a.toDouble / b",
  ],
  split: [[], '"a|b".split("|")', 'Write "\\\\|"', "\"a|b\".split('|')"],
  "second context": [
    ["sc"],
    'new org.apache.spark.SparkContext("local", "mine")',
    "already made a SparkContext",
    "org.apache.spark.SparkContext.getOrCreate()",
  ],
  cut: [[], "(1 to 400).toList", ":full", 'println("a" * 900 + "...")'],
};

describe("a hint", () => {
  it.each(Object.entries(HINTS))(
    "on %s fires where it should, and only there",
    async (_, [setUp, fires, says, silent]) => {
      const { type } = scratchShell({ "sparklab.hints": "true" });
      await type(...setUp);
      const { err, out } = await type(fires);
      expect(err).toMatch(/^hint: /m);
      expect(err).toContain(says);
      expect(out).not.toContain("hint:");
      expect((await type(silent)).err).not.toContain("hint:");
    },
  );

  it("says that a path is on the other file system", async () => {
    const { type } = scratchShell({ "sparklab.hints": "true", "sparklab.hdfs": "lab-data" });
    expect((await type('sc.textFile("lab-data/story.txt").count')).err).toContain(
      "it is on the local disk, not in HDFS",
    );
  });

  it("is off unless asked for", async () => {
    expect((await scratchShell().type("println(“a”)")).err).toBe("");
  });

  const labs = join(__dirname, "../../transcripts/labs");
  it.each(readdirSync(labs).filter((name) => name.endsWith(".transcript")))(
    "never fires on a correct line of %s",
    async (lab) => {
      const { type } = scratchShell({ "sparklab.hints": "true", "sparklab.clock": "virtual" });
      for (const [, line] of readFileSync(join(labs, lab), "utf8").matchAll(/^(?:scala> | {5}\| )(.*)$/gm)) {
        const { err, outcome } = await type(line);
        if (outcome === "ok") expect(err, line).not.toContain("hint:");
      }
    },
  );
});
