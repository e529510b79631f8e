// `--engine spark`, on Spark 3.5 and Spark 4.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { expectAllPassed, folderWith, lines, sparklab } from "../product";
import { KEYS, PseudoTerminal } from "../terminal/pseudo-terminal";
import { sparkVariables } from "./standalone-cluster";

vi.setConfig({ testTimeout: 600_000 });

const ON_SPARK = ["--engine", "spark", "--conf", "spark.ui.enabled=false"];
const SAMPLE = ["labs/employees", "shell/multi-line-input"];

test("the recordings are Spark's", async () => {
  const files = SAMPLE.map((name) => `transcripts/conformance/${name}.transcript`);
  expectAllPassed(
    await sparklab(["test", ...ON_SPARK, "--dir", "transcripts/conformance", ...files], { env: sparkVariables() }),
  );
});

test("compare shows only the replies that differ", async () => {
  const cwd = folderWith({
    "a.scala": lines("// Both agree on the first.", "1 + 1", "org.apache.spark.graphx.Edge(1L, 2L, 3)"),
  });
  const { status, stdout } = await sparklab(["compare", "a.scala"], { cwd, env: sparkVariables() });
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /^a.scala:3: the reply differs[^]*- res1: \S+ = Edge\(1,2,3\)[^]*\n1 the same, 1 different\n$/,
  );
});

test("at the prompt, Ctrl-C cancels a job, and leaving leaves no JVM", async () => {
  const terminal = await PseudoTerminal.open({ args: ON_SPARK, env: sparkVariables() });
  terminal.type(
    "val pid = ProcessHandle.current.pid\r",
    'sc.makeRDD(1 to 1, 1).foreach { _ => println("sleep" + "ing"); Thread.sleep(600000) }\r',
  );
  await terminal.shows("sleeping");
  await terminal.shows("(0 + 1) / 1]");
  terminal.type(KEYS.ctrlC);
  await terminal.shows("cancelled");
  await terminal.endsWith("scala>");
  terminal.type("pid.toHexS\t");
  await terminal.endsWith("scala> pid.toHexString");
  const pid = Number(/pid: Long = (\d+)/.exec(terminal.text)![1]);
  terminal.type("\r:quit\r");
  expect(await terminal.exited).toBe(0);
  expect(() => process.kill(pid, 0)).toThrow("ESRCH");
});

describe.each(["3.5.10", "4.0.1"])("Spark %s", (version) => {
  test("runs a script up to its first error", async () => {
    const script = lines(
      "val total = sc.parallelize(1 to 4)",
      "  .sum",
      'println(total + " " + args(0))',
      "if (true) {",
      "  missing",
      "}",
      "println(2)",
    );
    const cwd = folderWith({ "a.scala": script });
    const finished = await sparklab(["run", ...ON_SPARK, "a.scala", '"$x\\'], { cwd, env: sparkVariables(version) });
    expect(finished).toMatchObject({
      status: 1,
      stdout: '10.0 "$x\\\n',
      stderr: expect.stringContaining("a.scala:5: error: not found: value missing"),
    });
  });
});

test("Spark 4 records an input of several lines, and an application runs on it", async () => {
  const application = lines(
    "package lab",
    "object Main {",
    "  def main(args: Array[String]): Unit =",
    "    println(org.apache.spark.sql.SparkSession.builder().getOrCreate().range(3).count())",
    "}",
  );
  const options = {
    cwd: folderWith({ "a.scala": "List(1,\n2)\n", "Main.scala": application }),
    env: sparkVariables("4.0.1"),
  };
  await sparklab(["record", ...ON_SPARK, "a.scala"], options);
  expect(readFileSync(join(options.cwd, "a.transcript"), "utf8")).toBe(
    "scala> List(1,\n     | 2)\nval res0: List[Int] = List(1, 2)\n",
  );
  expect(await sparklab(["run", ...ON_SPARK, "Main.scala"], options)).toMatchObject({ status: 0, stdout: "3\n" });
});
