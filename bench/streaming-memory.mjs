// The live heap over 10,000 batches of windowed counts, all inside one wait, so that nothing is freed by the event loop.
//   node --expose-gc bench/streaming-memory.mjs
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";

const { createShell } = createRequire(import.meta.url)("../dist/api.js");
const BATCHES = 10_000;
const SAMPLES = 10;

const LAB = `
  import org.apache.spark.streaming._
  val ssc = new StreamingContext(sc, Seconds(1))
  ssc.checkpoint("checkpoint")
  val words = ssc.queueStream(scala.collection.mutable.Queue[org.apache.spark.rdd.RDD[Int]]())
    .transform(_ => sc.parallelize(1 to 200)).map(n => ("word" + n % 50, 1))
  val recounted = words.reduceByKeyAndWindow((a: Int, b: Int) => a + b, Seconds(10), Seconds(1))
  val adjusted = words.reduceByKeyAndWindow(_ + _, _ - _, Seconds(10), Seconds(1))
  var batch = 0
  recounted.union(adjusted).foreachRDD { counts =>
    batch += 1
    assert(counts.values.reduce(_ + _) == 2 * 200 * batch.min(10))
    if (batch % ${BATCHES / SAMPLES} == 0) println(batch)
  }
  ssc.start()
  ssc.awaitTerminationOrTimeout(${BATCHES * 1000})
`;

const heaps = [];
function sample(text) {
  globalThis.gc();
  heaps.push(process.memoryUsage().heapUsed / 2 ** 20);
  console.log(`after ${text.trim().padStart(5)} batches: ${heaps.at(-1).toFixed(1)} MiB`);
}

const cwd = mkdtempSync(join(tmpdir(), "sparklab-bench-"));
const shell = await createShell({
  cwd,
  conf: { "sparklab.clock": "virtual" },
  onOutput: sample,
  onError: console.error,
});
const started = performance.now();
const { outcome } = await shell.run(LAB);
const elapsed = performance.now() - started;
await shell.close();
rmSync(cwd, { recursive: true });
if (outcome !== "ok" || heaps.length !== SAMPLES) throw new Error("the stream did not run to its end");
console.log(`last / first: ${(heaps.at(-1) / heaps[0]).toFixed(2)}; ${(elapsed / BATCHES).toFixed(1)} ms a batch`);
