import type { Iterator } from "../../runtime/collection/iterator";
import { registerStatics } from "../../runtime/statics";
import { locate } from "../../storage/locate";
import { partName } from "../../storage/committer";
import { BlockIterator } from "../blocks";
import { bound } from "../bound";
import { SparkException } from "../exceptions";
import { type Partition, RDD, numberedPartitions } from "../rdd";
import { ChainIterator } from "../records";
import { ReferenceTable } from "../serialization/references";
import { ValueWriter } from "../serialization/value-writer";
import { StorageLevel } from "../storage-level";
import type { TaskContext } from "../task-context";
import { count } from "./actions";

const CHUNK_SIZE = 1024 * 1024;

/** The file holds the records' bytes. What they refer to stays here, so a checkpoint lasts only as long as the shell. */
interface SavedPartition extends Partition {
  readonly path: string;
  readonly chunkSizes: readonly number[];
  readonly references: readonly unknown[];
}

function savePartition(folder: string, records: Iterator, task: TaskContext): SavedPartition {
  const { fs, path } = locate(`${folder}/${partName(task.partitionId())}`);
  const output = fs.create(path, true);
  const references = new ReferenceTable();
  const writer = new ValueWriter(references, "java");
  const chunkSizes: number[] = [];
  function flush(): void {
    chunkSizes.push(writer.length);
    output.write(writer.drain());
  }
  records.foreach((record) => {
    writer.write(record);
    if (writer.length >= CHUNK_SIZE) flush();
  });
  if (writer.length > 0) flush();
  output.close();
  return { index: task.partitionId(), path: path.toString(), chunkSizes, references: references.entries };
}

export class ReliableCheckpointRDD<T> extends RDD<T> {
  static override readonly className = "org.apache.spark.rdd.ReliableCheckpointRDD";
  static override readonly transient = [...RDD.transient, "saved"];

  constructor(
    original: RDD<T>,
    readonly folder: string,
    private readonly saved: readonly SavedPartition[],
  ) {
    super(original.context, [], original.partitioner);
  }

  override inputSize(): number {
    return this.saved.flatMap(({ chunkSizes }) => chunkSizes).reduce((sum, size) => sum + size, 0);
  }

  protected computePartitions(): readonly SavedPartition[] {
    return this.saved;
  }

  protected compute({ path, chunkSizes, references }: SavedPartition): Iterator<T> {
    const file = locate(path);
    function* chunks(): Generator<Iterator<T>> {
      let offset = 0;
      for (const size of chunkSizes) {
        yield new BlockIterator([{ chunks: [file.fs.read(file.path, offset, size)], references }]);
        offset += size;
      }
    }
    return new ChainIterator(chunks());
  }
}

/** Stands under an RDD whose only copy is in the cache. */
class LocalCheckpointRDD<T> extends RDD<T> {
  static override readonly className = "org.apache.spark.rdd.LocalCheckpointRDD";

  constructor(
    original: RDD<T>,
    private readonly originalId = original.id,
    private readonly partitionCount = original.partitions.length,
  ) {
    super(original.context, []);
  }

  protected computePartitions(): Partition[] {
    return numberedPartitions(this.partitionCount);
  }

  protected compute({ index }: Partition): never {
    throw new SparkException(
      `Checkpoint block rdd_${this.originalId}_${index} not found! Either the executor that originally checkpointed ` +
        "this partition is no longer alive, or the original RDD is unpersisted. If this problem persists, you may " +
        "consider using `rdd.checkpoint()` instead, which is slower than local checkpointing but more fault-tolerant.",
    );
  }
}

/** After the next job on it, the RDD is computed once more and saved. */
export function checkpoint(rdd: RDD): void {
  const { context } = rdd;
  if (context.checkpointDir === undefined) {
    throw new SparkException("Checkpoint directory has not been set in the SparkContext");
  }
  if (rdd.checkpoint || context.afterNextJob.has(rdd)) return;
  const folder = `${context.checkpointDir}/rdd-${rdd.id}`;
  context.afterNextJob.set(rdd, () => {
    rdd.replaceLineage(new ReliableCheckpointRDD(rdd, folder, context.runJob(rdd, bound(savePartition, folder))));
  });
}

export function localCheckpoint(rdd: RDD): void {
  const { context, storageLevel: level } = rdd;
  rdd.storageLevel = level.isValid()
    ? new StorageLevel(true, level.useMemory, false, level.deserialized, level.replication)
    : new StorageLevel(true, true, false, true);
  rdd.persist(rdd.storageLevel);
  if (rdd.checkpoint) return;
  context.afterNextJob.set(rdd, () => {
    if (context.blocks.cachedPartitions(rdd.id).length < rdd.partitions.length) count(rdd);
    rdd.replaceLineage(new LocalCheckpointRDD(rdd));
  });
}

registerStatics("engine", { savePartition, ReliableCheckpointRDD, LocalCheckpointRDD });
