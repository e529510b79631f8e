// Replays all that real Spark has recorded, and every example in the manual, through the built command.
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "vitest";
import { ROOT, expectAllPassed, folderWith, sparklab } from "./product";

const CONFORMANCE = join(ROOT, "transcripts", "conformance");
const AREAS = readdirSync(CONFORMANCE).filter((name) => name !== "data");
const MINUTES = 60_000;

test("the labs give Spark's replies", { timeout: 2 * MINUTES }, async () => {
  expectAllPassed(await sparklab(["test", "transcripts/labs"]));
});

async function replayArea(area: string, ...flags: string[]): Promise<void> {
  const folder = folderWith();
  cpSync(join(CONFORMANCE, "data"), join(folder, "data"), { recursive: true });
  expectAllPassed(await sparklab(["test", ...flags, "--dir", folder, join(CONFORMANCE, area)]));
}

test.each(AREAS)("conformance/%s gives Spark's replies", { timeout: 5 * MINUTES }, (area) => replayArea(area));

test.each(process.env.SPARKLAB_ALL_THREADS ? AREAS : ["labs"])(
  "conformance/%s gives them on worker threads too",
  { timeout: 5 * MINUTES },
  (area) => replayArea(area, "--conf", "sparklab.threads.force=true"),
);

test("the manual's examples are true", { timeout: 2 * MINUTES }, async () => {
  expectAllPassed(await sparklab(["test", "--confine", ".", "README.md", "docs"]));
});
