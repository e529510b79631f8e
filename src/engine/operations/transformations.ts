// Operations on any RDD that are built from the operations on pairs, or from zips.
import { BoxedLong } from "../../runtime/boxes";
import type { CompactBuffer } from "../../runtime/collection/compact-buffer";
import { type Iterator, wrapIterator } from "../../runtime/collection/iterator";
import { type Ordering, ReverseOrdering } from "../../runtime/ordering";
import { registerStatics } from "../../runtime/statics";
import { Tuple2 } from "../../runtime/tuples";
import { bound } from "../bound";
import { SparkException, requireThat } from "../exceptions";
import { mapRecords } from "../fusion";
import { HashPartitioner, Partitioner } from "../partitioner";
import { XORShiftRandom } from "../random/xor-shift-random";
import { RangePartitioner } from "../range-partitioner";
import type { RDD } from "../rdd";
import { SubtractedRDD } from "../rdds/cogrouped-rdds";
import { MapPartitionsRDD, filter, map, mapPartitions } from "../rdds/map-partitions-rdd";
import { CoalescedRDD } from "../rdds/regrouped-rdds";
import { ShuffledRDD, UNORDERED } from "../rdds/shuffled-rdd";
import { zipPartitions } from "../rdds/zipped-rdds";
import { keyOf } from "../records";
import { clean } from "../serialization/serialize";
import { reducing } from "../shuffle/aggregator";
import type { KeyOrdering } from "../shuffle/key-sort";
import { combinePairs } from "../shuffle/shuffle-reader";
import type { TaskContext } from "../task-context";
import { collectRecords, countRecords, summarized } from "./actions";
import { type Pairs, cogroup, defaultPartitioner, keys, reduceByKey, values } from "./pairs";

function withKey<T>(f: (record: T) => unknown, record: T): Tuple2<unknown, T> {
  return new Tuple2(f(record), record);
}

export function keyBy<T>(rdd: RDD<T>, f: (record: T) => unknown): Pairs<T> {
  return map(rdd, bound(withKey<T>, clean(f)));
}

function asKey(record: unknown): Tuple2 {
  return new Tuple2(record, null);
}

/** Each record as a key with no value. */
export function asKeys(rdd: RDD): Pairs {
  return map(rdd, asKey);
}

export function glom<T>(rdd: RDD<T>): RDD<T[]> {
  return summarized(rdd, collectRecords<T>);
}

function keepFirst(first: unknown): unknown {
  return first;
}

function distinctRecords(records: Iterator, task: TaskContext): Iterator {
  return mapRecords(keyOf, combinePairs(reducing(keepFirst), mapRecords(asKey, records), task));
}

export function distinct(rdd: RDD, partitionCount: number): RDD {
  if (!rdd.partitioner || partitionCount !== rdd.partitions.length) {
    return keys(reduceByKey(asKeys(rdd), keepFirst, new HashPartitioner(partitionCount)));
  }
  const unique = mapPartitions(rdd, distinctRecords, true);
  unique.order = UNORDERED;
  return unique;
}

function isOnBothSides({ _2: groups }: Tuple2): boolean {
  const { _1: left, _2: right } = groups as Tuple2<CompactBuffer, CompactBuffer>;
  return !left.isEmpty() && !right.isEmpty();
}

export function intersection(left: RDD, right: RDD, partitioner?: Partitioner): RDD {
  const sides = [asKeys(left), asKeys(right)];
  return keys(filter(cogroup(sides, partitioner ?? defaultPartitioner(...sides)), isOnBothSides));
}

/** Partitions whole pairs as `byKey` partitions their keys. */
class PairPartitioner extends Partitioner {
  constructor(private readonly byKey: Partitioner) {
    super();
  }

  numPartitions(): number {
    return this.byKey.numPartitions();
  }

  getPartition(pair: unknown): number {
    return this.byKey.getPartition((pair as Tuple2)._1);
  }
}

export function subtract(left: RDD, right: RDD, partitioner: Partitioner): RDD {
  const used = left.partitioner?.equals(partitioner) ? new PairPartitioner(partitioner) : partitioner;
  return keys(new SubtractedRDD([asKeys(left), asKeys(right)], used));
}

function deal<T>(count: number, records: Iterator<T>, _task: TaskContext, index: number): Iterator<Tuple2<number, T>> {
  let position = new XORShiftRandom(index).nextInt(count);
  return mapRecords((record) => new Tuple2(++position, record), records);
}

export function coalesce<T>(rdd: RDD<T>, count: number, shuffle: boolean): RDD<T> {
  requireThat(count > 0, `Number of partitions (${count}) must be positive.`);
  if (!shuffle) return new CoalescedRDD(rdd, count);
  const dealt = new ShuffledRDD<number, T>(mapPartitions(rdd, bound(deal<T>, count)), new HashPartitioner(count));
  return values(new CoalescedRDD(dealt, count));
}

export function sortByKey<V>(
  rdd: Pairs<V>,
  ordering: KeyOrdering,
  ascending: boolean,
  partitionCount: number,
): Pairs<V> {
  const partitioner = new RangePartitioner(partitionCount, rdd, ordering, ascending);
  const keyOrdering = ascending ? ordering : new ReverseOrdering(ordering as Ordering);
  return new ShuffledRDD(rdd, partitioner, { keyOrdering });
}

function zipRecords([left, right]: Iterator[]): Iterator<Tuple2> {
  return wrapIterator({
    hasNext() {
      if (left.hasNext() === right.hasNext()) return left.hasNext();
      throw new SparkException("Can only zip RDDs with same number of elements in each partition");
    },
    next: () => new Tuple2(left.next(), right.next()),
  });
}

export function zip(left: RDD, right: RDD): Pairs {
  return zipPartitions([left, right], zipRecords);
}

function numberRecords(
  starts: readonly number[],
  step: number,
  records: Iterator,
  _task: TaskContext,
  index: number,
): Iterator<Tuple2> {
  let count = 0;
  const start = starts[index];
  return mapRecords((record) => new Tuple2(record, new BoxedLong(start + step * count++)), records);
}

class ZippedWithIndexRDD extends MapPartitionsRDD<unknown, Tuple2> {
  static override readonly className = "org.apache.spark.rdd.ZippedWithIndexRDD";
}

/** Runs a job at once, to count all partitions but the last. */
export function zipWithIndex(rdd: RDD): Pairs {
  const partitions = rdd.partitions.slice(1).map((_, index) => index);
  const starts = [0];
  const sizes = partitions.length === 0 ? [] : rdd.context.runJob(rdd, countRecords, { partitions });
  for (const size of sizes) starts.push(starts[starts.length - 1] + size);
  return new ZippedWithIndexRDD(rdd, bound(numberRecords, starts, 1));
}

export function zipWithUniqueId(rdd: RDD): Pairs {
  const starts = rdd.partitions.map((_, index) => index);
  return mapPartitions(rdd, bound(numberRecords, starts, starts.length));
}

registerStatics("engine", {
  withKey,
  asKey,
  keepFirst,
  distinctRecords,
  isOnBothSides,
  PairPartitioner,
  deal,
  zipRecords,
  numberRecords,
  ZippedWithIndexRDD,
});
