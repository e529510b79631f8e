import { expect, test } from "vitest";
import { folderWith, lines, sparklab } from "../product";

function runOnWorkers(...program: string[]): ReturnType<typeof sparklab> {
  const flags = ["force", "explain"].flatMap((setting) => ["--conf", `sparklab.threads.${setting}=true`]);
  return sparklab(["run", ...flags, "job.scala"], { cwd: folderWith({ "job.scala": lines(...program) }) });
}

test("patterns and date formats cross to worker threads", async () => {
  const { stdout, stderr } = await runOnWorkers(
    String.raw`val Day = """on (\S+)""".r`,
    'val format = new java.text.SimpleDateFormat("d/M/yyyy")',
    'val days = sc.parallelize(Seq("on 5/1/2024", "on 32/1/2024")).map { case Day(text) => format.parse(text).getDate }',
    'println(days.collect.mkString(" "))',
  );
  expect([stdout, stderr]).toEqual(["5 1\n", ""]);
});

test("tasks see the driver's system properties, and append to a file once each and in order", async () => {
  const { stdout } = await runOnWorkers(
    'System.setProperty("unit", "kg")',
    'val weights = sc.parallelize(1 to 4, 4).map(n => n + System.getProperty("unit")).collect',
    'sc.parallelize(weights, 4).foreach { w => val out = new java.io.FileWriter("log", true); out.write(w); out.close() }',
    'println(scala.io.Source.fromFile("log").mkString)',
  );
  expect(stdout).toBe("1kg2kg3kg4kg\n");
});
