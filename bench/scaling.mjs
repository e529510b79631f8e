// Whether cost grows faster than the job: each job at its full size and at a tenth, less the cost of an empty shell.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const BIN = fileURLToPath(new URL("../bin/sparklab.js", import.meta.url));
const REPORT_USAGE = `data:text/javascript,process.on("exit", () => console.error(JSON.stringify(process.resourceUsage())))`;
const upTo = (n) => Array.from({ length: n }, (_, at) => at + 1);

/** Each prints its size. */
const JOBS = [
  [
    "inputs in one shell",
    5000,
    (n) => ["val x0 = 0", ...upTo(n).map((i) => `val x${i} = x${i - 1} + 1`), `println(x${n})`],
  ],
  ["elements of a literal", 20_000, (n) => [`println(List(${upTo(n).join(", ")}).size)`]],
  ["chained transformations", 200, (n) => [`println(sc.parallelize(Seq(0))${".map(_ + 1)".repeat(n)}.first)`]],
  [
    "part files",
    10_000,
    (n) => [`sc.parallelize(1 to ${n}, ${n}).saveAsTextFile("out")`, 'println(sc.textFile("out").count)'],
  ],
];

function cost(inputs, answer) {
  const cwd = mkdtempSync(join(tmpdir(), "sparklab-bench-"));
  const options = { cwd, input: `${inputs.join("\n")}\n`, encoding: "utf8", maxBuffer: Infinity };
  const { stdout, stderr } = spawnSync(process.execPath, ["--import", REPORT_USAGE, BIN], options);
  rmSync(cwd, { recursive: true });
  if (!stdout.includes(`\n${answer}\n`)) throw new Error(`wrong answer:\n${stdout.slice(-500)}${stderr}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stderr.trim().split("\n").at(-1));
  return { milliseconds: (userCPUTime + systemCPUTime) / 1000, megabytes: maxRSS / 1024 };
}

const empty = cost(["println(0)"], 0);
for (const [name, size, inputsOf] of JOBS) {
  const [tenth, full] = [size / 10, size].map((n) => cost(inputsOf(n), n));
  const growth = (measure) => ((full[measure] - empty[measure]) / (tenth[measure] - empty[measure])).toFixed(1);
  const time = `${full.milliseconds.toFixed(0)} ms of CPU (${growth("milliseconds")} times a tenth's)`;
  console.log(`${size} ${name}: ${time}, ${full.megabytes.toFixed(0)} MB (${growth("megabytes")} times)`);
}
