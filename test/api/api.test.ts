import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, execute, folderWith, lines } from "../product";
import { createShell, replay } from "./built";

test("a shell evaluates text, and keeps its definitions from other shells", async () => {
  const [shell, other] = [await createShell(), await createShell()];
  await shell.evaluate("val numbers = sc.parallelize(1 to 4)");
  expect(await shell.evaluate("numbers.sum")).toMatchObject({ text: "res0: Double = 10.0\n", outcome: "ok" });
  expect((await other.evaluate("numbers")).outcome).toBe("compile-error");
  await Promise.all([shell.close(), other.close()]);
});

test("a time limit stops a loop, and the shell goes on", async () => {
  const shell = await createShell({ timeout: 2 });
  await shell.evaluate("val kept = 1");
  expect((await shell.evaluate("while (true) {}")).outcome).toBe("interrupted");
  expect((await shell.evaluate("println(kept)")).text).toBe("1\n");
  await shell.close();
});

test("a replay judges, updates, and leaves the folder alone", async () => {
  const cwd = folderWith();
  const saving = lines('scala> sc.parallelize(1 to 2).saveAsTextFile("out")', "", "scala> 1 + 1");
  const result = await replay(`${saving}res1: Int = 3\n`, { cwd, update: true });
  expect(result).toMatchObject({ passed: 1, failed: 1, updated: `${saving}res1: Int = 2\n` });
  expect(existsSync(join(cwd, "out"))).toBe(false);
});

test("the example autograder marks each submission", async () => {
  const pay = 'val pay = sc.textFile("lab-data/emply1.txt").map(_.split(",")).map(f => (f(3), f(2).toInt))';
  const folder = folderWith({
    "right.scala": lines(pay, "val totals = pay.reduceByKey(_ + _)"),
    "half.scala": lines(pay, "val totals = pay.reduceByKey(_ max _)"),
    "broken.scala": lines("val pay = nothing"),
  });
  const files = ["right", "half", "broken"].map((name) => join(folder, `${name}.scala`));
  const { stdout } = await execute(process.execPath, [join(ROOT, "examples", "autograder.mjs"), ...files]);
  expect(stdout).toBe(lines(`${files[0]}: 2/2`, `${files[1]}: 1/2`, `${files[2]}: 0/2`));
});
