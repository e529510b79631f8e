// Times whole processes, in one run: sparklab's first prompt against bare Node, and the employees lab against stock
// spark-shell, whose replies sparklab's have to equal.   node bench/start-up.mjs [--no-spark]
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const SPARKLAB = [process.execPath, inProject("bin/sparklab.js")];
const SPARK = [inProject("tools/real-spark"), "--stock", "--master", "local[2]"];
const ROUNDS = 21;
const SPARK_ROUNDS = 3;

const transcript = readFileSync(inProject("transcripts/conformance/labs/employees.transcript"), "utf8");
const LAB = [...transcript.matchAll(/^(?:scala>| {5}\|) (.*\n)/gm)].map(([, line]) => line).join("");

// Node parses these certificates before it runs any program, which would hide what sparklab itself takes.
delete process.env.NODE_EXTRA_CA_CERTS;

function timed([program, ...args], input) {
  const cwd = mkdtempSync(join(tmpdir(), "sparklab-bench-"));
  cpSync(inProject("lab-data/emply1.txt"), join(cwd, "data", "emply1.txt"));
  const started = performance.now();
  const { stdout, stderr, status } = spawnSync(program, args, { cwd, input, encoding: "utf8" });
  const milliseconds = performance.now() - started;
  rmSync(cwd, { recursive: true });
  if (status !== 0) throw new Error(`${program} failed:\n${stderr}`);
  return { milliseconds, results: stdout.match(/^res\d+: .*/gm)?.join("\n") };
}

function median(runs) {
  return runs.map(({ milliseconds }) => milliseconds).sort((a, b) => a - b)[runs.length >> 1];
}

// The three take turns, so that a change in the machine's load falls on all alike.
const [node, prompt, lab] = [[], [], []];
for (let round = 0; round < ROUNDS; round++) {
  node.push(timed([process.execPath, "-e", "0"], ""));
  prompt.push(timed(SPARKLAB, ""));
  lab.push(timed(SPARKLAB, LAB));
}

const show = (name, runs, remark = "") =>
  console.log(`${name.padEnd(28)}${median(runs).toFixed(0).padStart(6)} ms  ${remark}`);
console.log(`Medians on ${cpus().length} x ${cpus()[0].model}, Node ${process.versions.node}`);
show("node -e 0", node);
show("sparklab, first prompt", prompt, `${(median(prompt) / median(node)).toFixed(2)} times Node's`);
show("sparklab, employees lab", lab);

if (!process.argv.includes("--no-spark")) {
  // This installs Spark if need be, which is not to be timed.
  timed([SPARK[0], "--home"], "");
  const spark = Array.from({ length: SPARK_ROUNDS }, () => timed(SPARK, LAB));
  if (!lab[0].results || spark[0].results !== lab[0].results) throw new Error("the two shells' results differ");
  show("spark-shell, employees lab", spark, `${(median(spark) / median(lab)).toFixed(0)} times sparklab's`);
}
