import { expect, test } from "vitest";
import { folderWith, lines, sparklab } from "../product";
import { IMPORTS } from "./running";

const VIRTUAL = ["--conf", "sparklab.clock=virtual"];
const HOURLY = [
  IMPORTS,
  "val ssc = new StreamingContext(sc, Minutes(60))",
  "val queue = scala.collection.mutable.Queue(sc.parallelize(1 to 2), sc.parallelize(3 to 4), sc.parallelize(5 to 6))",
  'ssc.queueStream(queue).foreachRDD((rdd, time) => println("batch " + time + " " + rdd.collect.mkString))',
  "ssc.start()",
];

function batchesIn(stdout: string): string[] {
  return stdout.match(/^batch .*/gm) ?? [];
}

test("on the virtual clock every kind of wait runs its batches at once, at the same times on every run", async () => {
  const input = lines(
    ...HOURLY,
    "Thread.sleep(3600 * 1000)",
    "ssc.awaitTerminationOrTimeout(3600 * 1000)",
    "new java.util.concurrent.CountDownLatch(1).await(90, java.util.concurrent.TimeUnit.MINUTES)",
  );
  const { stdout } = await sparklab(VIRTUAL, { input });
  expect(batchesIn(stdout)).toEqual([
    "batch 2208992400000 ms 12",
    "batch 2208996000000 ms 34",
    "batch 2208999600000 ms 56",
  ]);
});

test("a wait that would never end is refused, and the prompt comes back", async () => {
  const { stdout } = await sparklab(VIRTUAL, { input: lines(...HOURLY, "ssc.awaitTermination()", "1 + 1") });
  expect(stdout).toContain("sparklab does not support a wait that never ends");
  expect(stdout).toContain("Int = 2");
});

test("with --manual-clock only :tick runs batches", async () => {
  const { stdout } = await sparklab(["--manual-clock"], {
    input: lines(...HOURLY, "Thread.sleep(20)", ":tick", ":tick 2"),
  });
  const [beforeTicks, first, second] = stdout.split(/^scala> :tick.*/m).map(batchesIn);
  expect([beforeTicks.length, first.length, second.length]).toEqual([0, 1, 2]);
});

test(":tick says why it cannot run", async () => {
  const real = await sparklab([], { input: lines(":tick") });
  expect(real.stdout + real.stderr).toContain("--manual-clock");
  const manual = await sparklab(["--manual-clock"], { input: lines(":tick", ":tick x") });
  expect(manual.stdout + manual.stderr).toMatch(/ssc\.start\(\)[^]*Usage: :tick/);
});

test("textFileStream follows the virtual clock", async () => {
  const script = lines(
    IMPORTS,
    'def deliver(name: String) = { val out = new java.io.PrintWriter(s"in/$name"); out.println(name); out.close() }',
    "val ssc = new StreamingContext(sc, Seconds(10))",
    'ssc.textFileStream("in").foreachRDD(rdd => println(rdd.collect.toList))',
    'ssc.start(); deliver("a"); deliver("b"); Thread.sleep(20000); deliver("c"); Thread.sleep(10000)',
  );
  const { stdout } = await sparklab(["run", ...VIRTUAL, "lab.scala"], {
    cwd: folderWith({ "lab.scala": script, "in/old": "old" }),
  });
  expect(stdout).toBe(lines("List(a, b)", "List()", "List(c)"));
});

test("Structured Streaming is refused by name", async () => {
  const { stdout } = await sparklab([], { input: lines("spark.readStream") });
  expect(stdout).toMatch(/sparklab does not support .*readStream/);
});
