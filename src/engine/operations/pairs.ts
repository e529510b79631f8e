// Operations on RDDs of pairs, composed of the same RDDs as in Spark, which is why their ids and lineage agree.
import type { CompactBuffer } from "../../runtime/collection/compact-buffer";
import type { Iterator } from "../../runtime/collection/iterator";
import { type Elements, iteratorOver } from "../../runtime/collection/iterable";
import { mapped } from "../../runtime/collection/iterators";
import { equals } from "../../runtime/equality";
import { None, Some } from "../../runtime/option";
import { registerStatics } from "../../runtime/statics";
import { Tuple2, tupleOf } from "../../runtime/tuples";
import { bound } from "../bound";
import { filterRecords, mapRecords } from "../fusion";
import { HashPartitioner, type Partitioner } from "../partitioner";
import type { RDD } from "../rdd";
import { CoGroupedRDD } from "../rdds/cogrouped-rdds";
import { filter, flatMap, map, mapPartitions } from "../rdds/map-partitions-rdd";
import { ShuffledRDD, UNORDERED } from "../rdds/shuffled-rdd";
import { TabulatedIterator, gather, keyOf, valueOf } from "../records";
import type { Serialized } from "../serialization/format";
import { clean, deserialize, serialize } from "../serialization/serialize";
import { type Aggregator, reducing } from "../shuffle/aggregator";
import { combinePairs } from "../shuffle/shuffle-reader";
import { type Combine, collect } from "./actions";

export type Pairs<V = unknown> = RDD<Tuple2<unknown, V>>;

/** The widest existing partitioner, unless it is far too narrow; otherwise one by hash. */
export function defaultPartitioner(...rdds: RDD[]): Partitioner {
  const { settings, defaultParallelism } = rdds[0].context;
  const widest = Math.max(...rdds.map((rdd) => rdd.partitions.length));
  const defaultCount = settings.has("spark.default.parallelism") ? defaultParallelism : widest;
  const [existing] = rdds
    .flatMap(({ partitioner }) => (partitioner && partitioner.numPartitions() > 0 ? [partitioner] : []))
    .sort((a, b) => b.numPartitions() - a.numPartitions());
  const isWideEnough = (count: number): boolean => Math.log10(widest) - Math.log10(count) < 1 || defaultCount <= count;
  return existing && isWideEnough(existing.numPartitions()) ? existing : new HashPartitioner(defaultCount);
}

export function keys<K>(rdd: RDD<Tuple2<K>>): RDD<K> {
  return map(rdd, keyOf<K>);
}

export function values<V>(rdd: Pairs<V>): RDD<V> {
  return map(rdd, valueOf<V>);
}

function mapValue<V, U>(f: (value: V) => U, pair: Tuple2<unknown, V>): Tuple2<unknown, U> {
  return new Tuple2(pair._1, f(pair._2));
}

export function mapValues<V, U>(rdd: Pairs<V>, f: (value: V) => U): Pairs<U> {
  return map(rdd, bound(mapValue<V, U>, clean(f)), true);
}

function flatMapValue<V, U>(
  f: (value: V) => Elements<U>,
  { _1, _2 }: Tuple2<unknown, V>,
): Iterator<Tuple2<unknown, U>> {
  return mapped(iteratorOver(f(_2)), (value) => new Tuple2(_1, value));
}

export function flatMapValues<V, U>(rdd: Pairs<V>, f: (value: V) => Elements<U>): Pairs<U> {
  return flatMap(rdd, bound(flatMapValue<V, U>, clean(f)), true);
}

export function partitionBy<V>(rdd: Pairs<V>, partitioner: Partitioner): Pairs<V> {
  return rdd.partitioner?.equals(partitioner) ? rdd : new ShuffledRDD(rdd, partitioner);
}

export function combineByKey<V, C>(
  rdd: Pairs<V>,
  aggregator: Aggregator<V, C> | "group",
  partitioner: Partitioner,
  mapSideCombine = true,
): Pairs<C> {
  clean(aggregator);
  if (!rdd.partitioner?.equals(partitioner)) return new ShuffledRDD(rdd, partitioner, { aggregator, mapSideCombine });
  const combined = mapPartitions(rdd, bound(combinePairs, aggregator), true);
  combined.order = UNORDERED;
  return combined as Pairs<C>;
}

export function reduceByKey<V>(rdd: Pairs<V>, f: Combine<V>, partitioner: Partitioner): Pairs<V> {
  return combineByKey(rdd, reducing(f), partitioner);
}

export function groupByKey(rdd: Pairs, partitioner: Partitioner): Pairs<CompactBuffer> {
  return combineByKey(rdd, "group", partitioner, false);
}

/** Each key starts from its own copy of the zero, which may be mutable. */
function startFromZero<V, U>(zero: Serialized, seqOp: Combine<U, V>, value: V): U {
  return seqOp(deserialize(zero), value);
}

export function aggregateByKey<V, U>(
  rdd: Pairs<V>,
  zero: U,
  seqOp: Combine<U, V>,
  combOp: Combine<U>,
  partitioner: Partitioner,
): Pairs<U> {
  const createCombiner = bound(startFromZero<V, U>, serialize(zero), seqOp);
  return combineByKey(rdd, { createCombiner, mergeValue: seqOp, mergeCombiners: combOp }, partitioner);
}

/** Each key with a tuple of groups, one for each RDD. */
export function cogroup(rdds: readonly Pairs[], partitioner: Partitioner): Pairs {
  return mapValues(new CoGroupedRDD(rdds, partitioner), tupleOf);
}

/** Which sides of a join may be missing, and so come as Options. */
export interface JoinKind {
  readonly leftOptional: boolean;
  readonly rightOptional: boolean;
}

export const INNER: JoinKind = { leftOptional: false, rightOptional: false };
export const LEFT_OUTER: JoinKind = { leftOptional: false, rightOptional: true };
export const RIGHT_OUTER: JoinKind = { leftOptional: true, rightOptional: false };
export const FULL_OUTER: JoinKind = { leftOptional: true, rightOptional: true };

function joinSide({ array }: CompactBuffer, optional: boolean): readonly unknown[] {
  if (!optional) return array;
  return array.length === 0 ? [None] : array.map((value) => new Some(value));
}

function joinGroups(
  kind: JoinKind,
  { _1: key, _2: groups }: Tuple2<unknown, Tuple2<CompactBuffer, CompactBuffer>>,
): Iterator<Tuple2> {
  const left = joinSide(groups._1, kind.leftOptional);
  const right = joinSide(groups._2, kind.rightOptional);
  return new TabulatedIterator(left.length * right.length, (i) => {
    const row = Math.floor(i / right.length);
    return new Tuple2(key, new Tuple2(left[row], right[i - row * right.length]));
  });
}

export function join(left: Pairs, right: Pairs, kind: JoinKind, partitioner: Partitioner): Pairs {
  const groups = cogroup([left, right], partitioner) as Pairs<Tuple2<CompactBuffer, CompactBuffer>>;
  return flatMap(groups, bound(joinGroups, kind), true);
}

function hasKey(key: unknown, pair: Tuple2): boolean {
  return equals(pair._1, key);
}

function valuesOfKey<V>(key: unknown, records: Iterator<Tuple2<unknown, V>>): V[] {
  return gather(mapRecords(valueOf<V>, filterRecords(bound(hasKey, key), records)));
}

/** With a partitioner, only the key's own partition is read. */
export function lookup<V>(rdd: Pairs<V>, key: unknown): V[] {
  if (!rdd.partitioner) return collect(values(filter<Tuple2<unknown, V>>(rdd, bound(hasKey, key))));
  return rdd.context.runJob(rdd, bound(valuesOfKey<V>, key), { partitions: [rdd.partitioner.getPartition(key)] })[0];
}

function one(): number {
  return 1;
}

function add(a: number, b: number): number {
  return a + b;
}

export function countByKey(rdd: Pairs): Tuple2<unknown, number>[] {
  return collect(reduceByKey(mapValues(rdd, one), add, defaultPartitioner(rdd)));
}

registerStatics("engine", {
  mapValue,
  flatMapValue,
  startFromZero,
  tupleOf,
  joinGroups,
  hasKey,
  valuesOfKey,
  one,
  add,
});
