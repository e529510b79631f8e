// The map side of a shuffle. The order in which keys reach a reducer decides its hash table's collisions, so it is
// Spark's: as the records came, or by hash code where the map side combines.
import type { Iterator } from "../../runtime/collection/iterator";
import { arrayGet } from "../../runtime/arrays";
import { equals } from "../../runtime/equality";
import { registerStatics } from "../../runtime/statics";
import { Tuple2 } from "../../runtime/tuples";
import type { MapOutput } from "../block-store";
import { BlockWriter } from "../blocks";
import { type ShuffleDependency, mapSideAggregator } from "../dependency";
import { type Partitioner, keyHash } from "../partitioner";
import type { TaskContext } from "../task-context";
import { CombiningTable } from "./aggregation";
import { AppendOnlyMap } from "./append-only-map";
import { radixSort } from "./radix-sort";

/** Keys with equal hash codes are left in the order of Spark's table, which is keyed by partition and key. */
function entriesByHashCode(keys: readonly unknown[], partitioner: Partitioner): Int32Array {
  const hashes = Int32Array.from(keys, keyHash);
  const order = radixSort(hashes);
  if (!order.some((entry, i) => i > 0 && hashes[entry] === hashes[order[i - 1]])) return order;
  const sparksTable = new AppendOnlyMap();
  for (const key of keys) sparksTable.entryOf(new Tuple2(partitioner.getPartition(key), key));
  return sparksTable.keys.length === keys.length ? radixSort(hashes, sparksTable.entriesInSlotOrder()) : order;
}

export function writeShuffle(dependency: ShuffleDependency, records: Iterator<Tuple2>, task: TaskContext): MapOutput {
  const { partitioner, options } = dependency;
  const count = partitioner.numPartitions();
  const writer = new BlockWriter(count, "java", task.host);

  function write(key: unknown, value: unknown): void {
    const reducer = partitioner.getPartition(key);
    // A partitioner that is out of range fails in Spark as an index into an array.
    if (reducer < 0 || reducer >= count) arrayGet(new Array(count), reducer);
    writer.writePair(reducer, key, value);
  }

  function writeTable({ keys, values }: AppendOnlyMap<unknown>): void {
    for (const entry of entriesByHashCode(keys, partitioner)) write(keys[entry], values[entry]);
  }

  // Spark's table here is keyed by a tuple, which compares with Scala's `==`: 1 meets 1L, and 0.0 meets -0.0.
  function areEqual(a: unknown, b: unknown): boolean {
    return equals(a, b) && partitioner.getPartition(a) === partitioner.getPartition(b);
  }

  const aggregator = mapSideAggregator(options);
  if (aggregator) {
    const combined = new CombiningTable(aggregator, task.identity.memory, writeTable, areEqual);
    records.foreach((record) => combined.insert(record._1, record._2));
    writeTable(combined.finish());
  } else {
    records.foreach((record) => write(record._1, record._2));
  }

  const blocks = writer.finish();
  for (const block of blocks) {
    task.metrics.shuffleRecordsWritten += block.records;
    task.metrics.shuffleBytesWritten += block.size;
  }
  return blocks;
}

registerStatics("engine", { writeShuffle });
