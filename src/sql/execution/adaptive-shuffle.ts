// Spark's adaptive execution. Rows are shuffled into many buckets, 200 by default; once their sizes are known, runs of
// small buckets are read as one partition. Such a partition gives its rows by map task, then by bucket, and that is the
// order in which a small `groupBy` prints.
import { type Block, PairBlockIterator } from "../../engine/blocks";
import { ShuffleDependency } from "../../engine/dependency";
import { mapRecords } from "../../engine/fusion";
import { HashPartitioner } from "../../engine/partitioner";
import { type Partition, RDD } from "../../engine/rdd";
import { ChainIterator } from "../../engine/records";
import { runMapStage } from "../../engine/scheduler";
import type { TaskContext } from "../../engine/task-context";
import type { Tuple2 } from "../../runtime/tuples";
import type { Row } from "../plans/data-source";
import type { Session } from "../session";
import type { Rows } from "./operator";

const MIN_PARTITION_SIZE = 1024 * 1024;
const MIN_BUCKETED_SIZE = 4 * 1024 * 1024;
const MAX_PARTITION_SIZE = 64 * 1024 * 1024;

interface BucketRange extends Partition {
  readonly from: number;
  readonly until: number;
}

function rowsOf(blocks: readonly Block[]): Rows {
  return mapRecords((pair: Tuple2) => pair._2 as Row, new PairBlockIterator(blocks));
}

/** A large partition is read bucket by bucket, so that an aggregate's table can be small enough for the CPU's cache. */
export class BucketedRows extends ChainIterator<Row> {
  constructor(readonly buckets: readonly Rows[]) {
    super(buckets);
  }
}

export class ShuffledRowRDD extends RDD<Row> {
  static override readonly className = "org.apache.spark.sql.execution.ShuffledRowRDD";

  /** `starts` has each partition's first bucket, and then the number of buckets. */
  constructor(
    dependency: ShuffleDependency,
    private readonly starts: readonly number[],
  ) {
    super(dependency.rdd.context, [dependency]);
  }

  protected computePartitions(): BucketRange[] {
    return this.starts.slice(1).map((until, index) => ({ index, from: this.starts[index], until }));
  }

  protected compute({ from, until }: BucketRange, task: TaskContext): Rows {
    const { shuffleId } = this.dependencies[0] as ShuffleDependency;
    const blocks = task.host.shuffleBlocks(shuffleId, from, until);
    for (const block of blocks) task.metrics.shuffleRecordsRead += block.records;
    if (blocks.reduce((size, block) => size + block.size, 0) < MIN_BUCKETED_SIZE) return rowsOf(blocks);
    return new BucketedRows(
      Array.from({ length: until - from }, (_, at) =>
        rowsOf(task.host.shuffleBlocks(shuffleId, from + at, from + at + 1)),
      ),
    );
  }
}

/** Each row is keyed by the number of its bucket. */
export function shuffleOf(bucketed: RDD<Tuple2>, buckets: number): ShuffleDependency {
  return new ShuffleDependency(bucketed, new HashPartitioner(buckets));
}

export function everyBucket(shuffle: ShuffleDependency): RDD<Row> {
  return new ShuffledRowRDD(
    shuffle,
    Array.from({ length: shuffle.partitioner.numPartitions() + 1 }, (_, index) => index),
  );
}

export function isAdaptive({ conf }: Session): boolean {
  return conf.flag("spark.sql.adaptive.enabled") && conf.flag("spark.sql.adaptive.coalescePartitions.enabled");
}

/** Runs the map stage if it has not run, and gives the size of each bucket. */
export function writeBuckets(shuffle: ShuffleDependency): number[] {
  const outputs =
    shuffle.rdd.context.blocks.mapOutputs(shuffle.shuffleId) ?? runMapStage(everyBucket(shuffle), shuffle);
  return Array.from({ length: shuffle.partitioner.numPartitions() }, (_, bucket) =>
    outputs.reduce((size, blocks) => size + blocks[bucket].size, 0),
  );
}

export function totalOf(sizes: readonly number[]): number {
  return sizes.reduce((total, size) => total + size, 0);
}

export function targetSize(total: number, { context }: Session): number {
  return Math.max(MIN_PARTITION_SIZE, Math.min(MAX_PARTITION_SIZE, Math.ceil(total / context.defaultParallelism)));
}

function partitionStarts(sizes: readonly number[], target: number): number[] {
  const starts = [0];
  let filled = 0;
  sizes.forEach((size, bucket) => {
    if (filled + size > target && filled >= MIN_PARTITION_SIZE) {
      starts.push(bucket);
      filled = 0;
    }
    filled += size;
  });
  if (filled < MIN_PARTITION_SIZE && starts.length > 1) starts.pop();
  return [...starts, sizes.length];
}

/** Reads shuffles with equal numbers of buckets into matching partitions. */
export function coalesced(shuffles: readonly ShuffleDependency[], session: Session): RDD<Row>[] {
  if (!isAdaptive(session)) return shuffles.map(everyBucket);
  const sizes = shuffles.map(writeBuckets).reduce((sums, next) => sums.map((sum, bucket) => sum + next[bucket]));
  const starts = partitionStarts(sizes, targetSize(totalOf(sizes), session));
  return shuffles.map((shuffle) => new ShuffledRowRDD(shuffle, starts));
}
