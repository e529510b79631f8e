// What goes wrong around real Spark, shown with a stand-in for spark-shell. test/services has the real one.
import { chmodSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, sparklab } from "../product";
import { unusedPort } from "./ports";

const PROMPT = `
  const prompt = () => process.stdout.write(/prompt=(\\S+)/.exec(process.env.SPARK_SUBMIT_OPTS)[1]);
  console.log("Spark session available as 'spark'.");
  prompt();`;

function sparkThat(program: string): Record<string, string> {
  const home = folderWith({ "bin/spark-shell": `#!${process.execPath}\n${program}`, "bin/java": "" });
  chmodSync(join(home, "bin", "spark-shell"), 0o755);
  return { SPARK_HOME: home, JAVA_HOME: home };
}

async function failure(env: Record<string, string>, ...flags: string[]): Promise<string> {
  const { status, stderr } = await sparklab(["--engine", "spark", ...flags], { env, input: "1 + 1\n" });
  expect(status).toBe(1);
  expect(stderr).toMatch(/^sparklab: .*\n$/);
  return stderr;
}

test("a refusal names the way out", async () => {
  const { stdout, stderr } = await sparklab([], { input: "import org.apache.spark.graphx._\n" });
  expect([stdout, stderr]).toEqual([
    expect.stringContaining("sparklab does not support"),
    expect.stringContaining("--engine spark"),
  ]);
});

test.skipIf(process.platform === "win32")("real Spark's replies get the hints that need only the reply", async () => {
  const error =
    "<console>:23: error: value reduceByKey is not a member of org.apache.spark.rdd.RDD[(String, Int, Int)]";
  const env = sparkThat(
    `${PROMPT} process.stdin.on("data", (line) => { if (line.length > 3) console.log("${error}"); prompt(); });`,
  );
  const { stderr } = await sparklab(["--engine", "spark", "--hints"], { env, input: "rows.reduceByKey(_ + _)\n" });
  expect(stderr).toMatch(/^hint: .*pair/);
});

describe.skipIf(process.platform === "win32")("one clear message for", () => {
  test("no Spark", async () => {
    expect(await failure({ SPARK_HOME: "", PATH: folderWith() })).toContain(
      "set SPARK_HOME, or put spark-shell on the PATH",
    );
  });

  test("no Java", async () => {
    expect(await failure({ ...sparkThat(""), JAVA_HOME: "", PATH: folderWith() })).toContain(
      "real Spark needs Java 17",
    );
  });

  test("a master that is not there", async () => {
    const master = `spark://127.0.0.1:${await unusedPort()}`;
    expect(await failure(sparkThat(""), "--master", master)).toContain(
      `cannot reach the master at ${master}: connection refused`,
    );
  });

  test("a driver that dies", async () => {
    const env = sparkThat(`${PROMPT} process.stdin.once("data", () => process.exit(137));`);
    expect(await failure(env)).toContain("Spark's driver died, with status 137");
  });

  test("a launcher that refuses, which shows that each flag arrives as one argument", async () => {
    const env = sparkThat(`console.error("Error: " + JSON.stringify(process.argv.slice(2))); process.exit(1);`);
    const message = await failure(env, "--jars", "a b; $(c).jar", "--conf", "spark.x=`y`");
    expect(message).toContain('"--conf","spark.x=`y`","--jars","a b; $(c).jar"');
  });
});
