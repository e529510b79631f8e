// Spark's RangePartitioner. It samples each partition with a reservoir, weighs each sampled key by the records that it
// stands for, and sets a bound whenever the running weight reaches the next share. The seeds come from RDD ids.
import { byteswap32 } from "../runtime/collection/hashing";
import type { Iterator } from "../runtime/collection/iterator";
import { equals } from "../runtime/equality";
import { registerStatics } from "../runtime/statics";
import type { Tuple2 } from "../runtime/tuples";
import { bound } from "./bound";
import { requireThat } from "./exceptions";
import { collect } from "./operations/actions";
import { Partitioner, keyHash } from "./partitioner";
import { sample } from "./random/sampling";
import { XORShiftRandom } from "./random/xor-shift-random";
import type { RDD } from "./rdd";
import { map, mapPartitions } from "./rdds/map-partitions-rdd";
import { PartitionPruningRDD } from "./rdds/regrouped-rdds";
import { keyOf, recordsOf } from "./records";
import { type KeyOrdering, sortedPositions } from "./shuffle/key-sort";
import type { TaskContext } from "./task-context";

const SAMPLES_PER_PARTITION = 20;
const MAX_SAMPLES = 1e6;
const OVERSAMPLING = 3;

interface Sketch {
  readonly records: number;
  readonly keys: unknown[];
}

interface Candidate {
  readonly key: unknown;
  readonly weight: number;
}

function sketch(size: number, rddId: number, input: Iterator, _task: TaskContext, index: number): Iterator<Sketch> {
  const random = new XORShiftRandom(byteswap32(index ^ (rddId << 16)));
  const keys: unknown[] = [];
  let records = 0;
  input.foreach((key) => {
    const at = ++records <= size ? records - 1 : Math.floor(random.nextDouble() * records);
    if (at < size) keys[at] = key;
  });
  return recordsOf([{ records, keys }]);
}

function candidatesIn({ records, keys }: Sketch): Candidate[] {
  const weight = Math.fround(records / keys.length);
  return keys.map((key) => ({ key, weight }));
}

function sampleKeys(rdd: RDD<Tuple2>, sampleSize: number): Candidate[] {
  const perPartition = Math.ceil((OVERSAMPLING * sampleSize) / rdd.partitions.length);
  const keys = map(rdd, keyOf);
  const sketches = collect(mapPartitions(keys, bound(sketch, perPartition, keys.id)));
  const total = sketches.reduce((sum, { records }) => sum + records, 0);
  const fraction = Math.min(sampleSize / Math.max(total, 1), 1);
  const isSkewed = ({ records }: Sketch): boolean => fraction * records > perPartition;

  const candidates = sketches.filter((partition) => !isSkewed(partition)).flatMap(candidatesIn);
  const skewed = sketches.flatMap((partition, index) => (isSkewed(partition) ? [index] : []));
  if (skewed.length === 0) return candidates;
  const again = sample(new PartitionPruningRDD(map(rdd, keyOf), skewed), false, fraction, byteswap32(-rdd.id - 1));
  return [...candidates, ...collect(again).map((key) => ({ key, weight: Math.fround(1 / fraction) }))];
}

function chooseBounds(candidates: readonly Candidate[], partitions: number, ordering: KeyOrdering): unknown[] {
  const keys = candidates.map(({ key }) => key);
  const sorted = Array.from(sortedPositions(keys, ordering), (at) => candidates[at]);
  const share = sorted.reduce((sum, { weight }) => sum + weight, 0) / partitions;
  const bounds: unknown[] = [];
  let running = 0;
  let target = share;
  for (const { key, weight } of sorted) {
    running += weight;
    if (bounds.length === partitions - 1) break;
    if (running >= target && (bounds.length === 0 || ordering.compare(key, bounds.at(-1)) > 0)) {
      bounds.push(key);
      target += share;
    }
  }
  return bounds;
}

export class RangePartitioner extends Partitioner {
  static override readonly className = "org.apache.spark.RangePartitioner";
  private readonly bounds: readonly unknown[];

  /** Runs a job at once, to sample the keys of `rdd`. */
  constructor(
    partitions: number,
    rdd: RDD<Tuple2>,
    private readonly ordering: KeyOrdering,
    private readonly ascending = true,
    samplesPerPartition = SAMPLES_PER_PARTITION,
  ) {
    super();
    requireThat(partitions >= 0, `Number of partitions cannot be negative but found ${partitions}.`);
    requireThat(
      samplesPerPartition > 0,
      `Sample points per partition must be greater than 0 but found ${samplesPerPartition}`,
    );
    const candidates = partitions > 1 ? sampleKeys(rdd, Math.min(samplesPerPartition * partitions, MAX_SAMPLES)) : [];
    this.bounds = chooseBounds(candidates, Math.min(partitions, candidates.length), ordering);
  }

  numPartitions(): number {
    return this.bounds.length + 1;
  }

  getPartition(key: unknown): number {
    const { bounds, ordering } = this;
    let low = 0;
    for (let high = bounds.length; low < high;) {
      const middle = (low + high) >> 1;
      if (ordering.compare(key, bounds[middle]) > 0) low = middle + 1;
      else high = middle;
    }
    return this.ascending ? low : bounds.length - low;
  }

  override equals(that: unknown): boolean {
    if (!(that instanceof RangePartitioner) || that.ascending !== this.ascending) return false;
    return that.bounds.length === this.bounds.length && this.bounds.every((key, i) => equals(key, that.bounds[i]));
  }

  override hashCode(): number {
    return [...this.bounds, this.ascending].reduce((hash: number, part) => (31 * hash + keyHash(part)) | 0, 1);
  }
}

registerStatics("engine", { RangePartitioner, sketch });
