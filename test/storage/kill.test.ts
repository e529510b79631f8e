import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { folderWith } from "../product";
import { Running } from "../streaming/running";

test("a kill in the middle of a save leaves no _SUCCESS, no part file, and every other file as it was", async () => {
  const script = 'sc.parallelize(1 to 4, 4).map { n => if (n == 3) Thread.sleep(60000); n }.saveAsTextFile("out/new")';
  const cwd = folderWith({ "lab.scala": script, "out/old/part-00000": "kept" });
  const running = new Running(["run", "lab.scala"], cwd);
  const committed = () => readdirSync(join(cwd, "out/new/_temporary/0")).filter((name) => name.startsWith("task_"));
  await vi.waitFor(() => expect(committed().length).toBeGreaterThan(1), { timeout: 25_000 });
  await running.kill();
  expect(readdirSync(join(cwd, "out/new"))).toEqual(["_temporary"]);
  expect(readFileSync(join(cwd, "out/old/part-00000"), "utf8")).toBe("kept");
});
