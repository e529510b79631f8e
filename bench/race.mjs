// Times the jobs in bench/jobs on stock Spark and on sparklab, in one run. Their answers have to agree.
//   node bench/race.mjs [--no-spark] [JOB...]   speed, and word count beside a plain loop
//   node bench/race.mjs [--no-spark] --memory   ten times the data, under --driver-memory 512m
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { raceData } from "./race-data.mjs";

const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const SPARKLAB = [process.execPath, "--require", inProject("bench/peak-memory.js"), inProject("bin/sparklab.js")];
const SPARK = [inProject("tools/real-spark"), "--stock", "--master", "local[2]", "--driver-memory", "4g"];
const RDD_JOBS = ["arithmetic", "wordcount", "reduce-by-key", "group-by-key", "join", "sort"];
const LARGE_JOBS = ["sort", "group-by-key", "join"];
const LAP = '{ val t = System.nanoTime; val r = job(); println("LAP " + (System.nanoTime - t) / 1000000 + " " + r) }\n';

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { "no-spark": { type: "boolean" }, memory: { type: "boolean" } },
});

/** Runs a job several times in one process. The first lap includes warming up; the best does not. */
function run([program, ...args], job, scale, laps) {
  const source = readFileSync(inProject(`bench/jobs/${job}.scala`), "utf8");
  const input = `val dir = ${JSON.stringify(raceData(scale))}\n${source}${LAP.repeat(laps)}`;
  const cwd = mkdtempSync(join(tmpdir(), "sparklab-bench-"));
  const { stdout, stderr } = spawnSync(program, args, { cwd, input, encoding: "utf8", maxBuffer: 2 ** 28 });
  rmSync(cwd, { recursive: true });
  const found = [...stdout.matchAll(/^LAP (\d+) (.*)$/gm)];
  if (found.length < laps) throw new Error(`${job} failed:\n${stdout}${stderr}`);
  const times = found.map(([, milliseconds]) => Number(milliseconds));
  return { first: times[0], best: Math.min(...times), answer: found[0][2], peak: /^PEAK (\d+)$/m.exec(stdout)?.[1] };
}

function checked(reference, ours, job) {
  if (reference.answer !== ours.answer) {
    throw new Error(`${job}: the answers differ: ${reference.answer} and ${ours.answer}`);
  }
  return reference;
}

function compareSpeed(job) {
  const ours = run(SPARKLAB, job, 1, 3);
  const spark = options["no-spark"] ? undefined : checked(run(SPARK, job, 1, 3), ours, job);
  const ratio = spark && spark.best / ours.best;
  const against = spark ? `; Spark ${spark.first} first, ${spark.best} best; ${ratio.toFixed(2)} times as fast` : "";
  console.log(`${job}: ${ours.first} ms first, ${ours.best} best${against}`);
  if (job === "wordcount") {
    const loop = checked(
      run([process.execPath, inProject("bench/word-count-loop.js"), raceData(1)], job, 1, 3),
      ours,
      job,
    );
    console.log(`  a plain Node loop on one thread: ${loop.best} ms best`);
  }
  return ratio;
}

function compareScales(job) {
  const [small, large] = [1, 10].map((scale) => run([...SPARKLAB, "--driver-memory", "512m"], job, scale, 1));
  if (!options["no-spark"]) checked(run(SPARK, job, 10, 1), large, job);
  const growth = (large.best / small.best).toFixed(1);
  console.log(
    `${job}: ${small.best} ms, and ${large.best} ms at ten times the size (${growth} times); peak ${large.peak} MB`,
  );
}

console.log(`On ${cpus().length} x ${cpus()[0].model}, Node ${process.versions.node}`);
if (options.memory) {
  (positionals.length > 0 ? positionals : LARGE_JOBS).forEach(compareScales);
} else {
  const ratios = (positionals.length > 0 ? positionals : RDD_JOBS).map(compareSpeed);
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  if (!options["no-spark"]) console.log(`${mean.toFixed(2)} times as fast as warm Spark, as a geometric mean`);
}
