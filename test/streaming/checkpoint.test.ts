import { readFileSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, lines, sparklab } from "../product";
import { IMPORTS, Running } from "./running";

/** Counts words in three ways, each of which has to remember. */
function lab(batch: string, wait: string): string {
  return lines(
    IMPORTS,
    "case class Tally(count: Int)",
    "def create(): StreamingContext = {",
    '  println("creating")',
    `  val ssc = new StreamingContext(sc, ${batch})`,
    '  ssc.checkpoint("cp")',
    '  val ones = ssc.textFileStream("in").map(word => (word, word.drop(1).toInt))',
    "  val total = ones.updateStateByKey((more: Seq[Int], old: Option[Tally]) => Some(Tally(more.sum + old.fold(0)(_.count))))",
    "  val count = (word: String, n: Option[Int], state: State[Int]) => state.update(n.get + state.getOption.getOrElse(0))",
    "  val mapped = ones.mapWithState(StateSpec.function(count)).stateSnapshots()",
    `  val recent = ones.reduceByKeyAndWindow(_ + _, _ - _, ${batch} * 3)`,
    '  total.join(mapped).join(recent).foreachRDD(rdd => println(rdd.collect.mkString(" ")))',
    "  ssc",
    "}",
    'val ssc = StreamingContext.getOrCreate("cp", create _)',
    `ssc.start(); ${wait}`,
  );
}

function deliver(cwd: string, name: string, text: string): void {
  writeFileSync(join(cwd, name), text);
  renameSync(join(cwd, name), join(cwd, "in", name));
}

test("after a kill, the state goes on with no file lost or counted twice", async () => {
  const cwd = folderWith({ "lab.scala": lab("Milliseconds(200)", "ssc.awaitTermination()"), "in/.keep": "" });
  const first = new Running(["run", "lab.scala"], cwd);
  await first.shows("creating\n\n\n");
  deliver(cwd, "one", "a1\na1\n");
  await first.shows("(a1,((Tally(2),2),2))");
  await first.kill();
  deliver(cwd, "two", "a1\n");
  const second = new Running(["run", "lab.scala"], cwd);
  await second.shows("(a1,((Tally(3),3),0))");
  expect(second.stdout).not.toMatch(/creating|Tally\([4-9]/);
});

describe("on the virtual clock", () => {
  const run = (cwd: string) => sparklab(["run", "--conf", "sparklab.clock=virtual", "lab.scala"], { cwd });
  const writeWord = (word: string) =>
    `java.nio.file.Files.write(java.nio.file.Paths.get("in/${word}"), "${word}".getBytes)`;

  let saved: Record<string, Buffer> | undefined;

  /** A folder as the lab leaves it. The lab runs once, and each test gets a copy. */
  async function afterTwoBatches(): Promise<string> {
    const script = lab("Seconds(1)", `${writeWord("a5")}; Thread.sleep(2000)`);
    const cwd = folderWith({ "lab.scala": script, "in/.keep": "", ...saved });
    if (saved) return cwd;
    expect((await run(cwd)).stdout).toBe(lines("creating", "(a5,((Tally(5),5),5))", "(a5,((Tally(5),5),5))"));
    saved = Object.fromEntries(
      readdirSync(join(cwd, "cp")).map((name) => [`cp/${name}`, readFileSync(join(cwd, "cp", name))]),
    );
    return cwd;
  }

  test("a window goes on from where it was, and old files are removed", async () => {
    const cwd = await afterTwoBatches();
    expect((await run(cwd)).stdout).toBe(lines("(a5,((Tally(5),5),5))", "(a5,((Tally(5),5),0))"));
    expect(readdirSync(join(cwd, "cp")).filter((name) => /^checkpoint/.test(name))).toHaveLength(1);
  });

  test.each([
    ["of another version", (text: string) => text.replace('"version":1', '"version":2'), "its format is version 2"],
    ["that is cut short", (text: string) => text.slice(0, 20), "is damaged"],
    [
      "of other streams",
      (text: string) => text.replace("MappedDStream", "FilteredDStream"),
      "written for other streams",
    ],
  ])("a checkpoint %s is refused, and left as it is", async (_, change, reason) => {
    const cwd = await afterTwoBatches();
    const manifest = join(cwd, "cp", "checkpoint-2208988802000.json");
    const changed = change(readFileSync(manifest, "utf8"));
    writeFileSync(manifest, changed);
    const { status, stderr } = await run(cwd);
    expect([status, readFileSync(manifest, "utf8")]).toEqual([1, changed]);
    expect(stderr).toContain(reason);
  });

  test("a bad record is named, and the checkpoint stays before it", async () => {
    const cwd = await afterTwoBatches();
    writeFileSync(join(cwd, "lab.scala"), lab("Seconds(1)", `${writeWord("bad")}; Thread.sleep(3000)`));
    expect((await run(cwd)).stderr).toMatch(/NumberFormatException: For input string: "ad"\n.*in\/bad: bad\n/);
    expect(readdirSync(join(cwd, "cp"))).toContain("checkpoint-2208988802000.json");
  });
});
