// Installs the package as users do, outside the checkout, and runs a lab there. The git URL gives the last commit.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test, vi } from "vitest";
import { type Finished, ROOT, execute, expectAllPassed, folderWith, lines } from "../product";

vi.setConfig({ testTimeout: 600_000 });

const GIT_URL = `git+${pathToFileURL(ROOT).href}`;
const LAB = lines(
  'Seq((1, "a"), (2, "b")).toDF("n", "s").write.parquet("out")',
  'println(spark.sql("SELECT sum(n) FROM parquet.`out`").first)',
  "println(sc.parallelize(1 to 1000, 4).map(n => (n % 2, n)).reduceByKey(_ + _).collect.mkString)",
);
const THREADS = ["--conf", "sparklab.threads=2", "--conf", "sparklab.threads.force=true"];

async function npm(cwd: string, ...args: string[]): Promise<Finished> {
  const finished = await execute("npm", [...args, "--no-audit", "--no-fund"], { cwd });
  expect(finished.status, finished.stderr).toBe(0);
  return finished;
}

async function expectWorking(command: string): Promise<void> {
  const cwd = folderWith({ "lab.scala": LAB });
  await execute(command, ["init", "."], { cwd });
  expectAllPassed(await execute(command, ["test"], { cwd }));
  expect(await execute(command, ["run", ...THREADS, "lab.scala"], { cwd })).toEqual({
    status: 0,
    stdout: "[3]\n(0,250500)(1,250000)\n",
    stderr: "",
  });
}

test("from the tarball", async () => {
  const folder = folderWith();
  await npm(folder, "pack", GIT_URL);
  const [tarball] = readdirSync(folder);
  await npm(folder, "install", "--global", "--prefix", folder, `./${tarball}`);
  const installed = readdirSync(join(folder, "lib", "node_modules", "sparklab"));
  expect(installed).toEqual([
    "LICENSE",
    "README.md",
    "SECURITY.md",
    "bin",
    "dist",
    "lab-data",
    "node_modules",
    "package.json",
    "transcripts",
  ]);
  await expectWorking(join(folder, "bin", "sparklab"));
});

test("from a git URL, with types for its exports", async () => {
  const use =
    'import { createShell } from "sparklab";\nconst text: string = (await (await createShell()).evaluate("1")).text;\n';
  const folder = folderWith({ "package.json": "{}", "use.mts": use });
  await npm(folder, "install", GIT_URL);
  await expectWorking(join(folder, "node_modules", ".bin", "sparklab"));
  const tsc = join(ROOT, "node_modules", ".bin", "tsc");
  expect(await execute(tsc, ["--noEmit", "--strict", "--module", "node20", "use.mts"], { cwd: folder })).toMatchObject({
    status: 0,
    stdout: "",
  });
});
