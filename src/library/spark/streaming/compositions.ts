// Operations on streams that are built of others, in the same steps as in Spark, so that classes and order agree.
import { bound } from "../../../engine/bound";
import { withCallSite } from "../../../engine/call-site";
import type { Combine } from "../../../engine/operations/actions";
import * as pairs from "../../../engine/operations/pairs";
import { HashPartitioner, Partitioner } from "../../../engine/partitioner";
import type { RDD } from "../../../engine/rdd";
import { map } from "../../../engine/rdds/map-partitions-rdd";
import { parallelize } from "../../../engine/rdds/parallel-collection-rdd";
import { union } from "../../../engine/rdds/regrouped-rdds";
import { valueOf } from "../../../engine/records";
import { clean } from "../../../engine/serialization/serialize";
import { type Aggregator, reducing } from "../../../engine/shuffle/aggregator";
import { BoxedLong } from "../../../runtime/boxes";
import { longAdd, longSubtract } from "../../../runtime/long";
import { registerStatics } from "../../../runtime/statics";
import { Tuple2 } from "../../../runtime/tuples";
import type { DStream } from "../../../streaming/dstream";
import { ReducedWindowedDStream, type Reduction, type Window, WindowedDStream } from "../../../streaming/windows";
import { derived, transformedBySpark } from "./stream-kinds";
import { Duration, millisOf } from "./time";

export type PairStream<V = unknown> = DStream<Tuple2<unknown, V>>;

/** `how` is a partitioner, a number of partitions, or anything else for the default. */
export function partitionerFor({ graph }: DStream, how?: unknown): Partitioner {
  if (how instanceof Partitioner) return how;
  return new HashPartitioner(typeof how === "number" ? how : graph.sparkContext.defaultParallelism);
}

export function windowOf(stream: DStream, length: Duration, slide?: unknown): Window {
  return { length: millisOf(length), slide: slide instanceof Duration ? millisOf(slide) : stream.slideDuration };
}

function mapped<T, U>(stream: DStream<T>, f: (record: T) => U): DStream<U> {
  return derived("Mapped", stream, (rdd) => map(rdd, f));
}

export function combineByKey<V, C>(
  stream: PairStream<V>,
  aggregator: Aggregator<V, C>,
  partitioner: Partitioner,
  mapSide = true,
): PairStream<C> {
  clean(aggregator);
  return derived("Shuffled", stream, (rdd) => pairs.combineByKey(rdd, aggregator, partitioner, mapSide));
}

export function reduceByKey<V>(stream: PairStream<V>, f: Combine<V>, how?: unknown): PairStream<V> {
  return combineByKey(stream, reducing(f), partitionerFor(stream, how));
}

export function slideByKey<V>(
  stream: PairStream<V>,
  reduction: Reduction<V>,
  window: Window,
  how?: unknown,
): PairStream<V> {
  const partitioner = partitionerFor(stream, how);
  const reduced = reduceByKey(stream, reduction.add, partitioner);
  return new ReducedWindowedDStream(reduced, window, clean(reduction), partitioner);
}

function under<T>(key: unknown, value: T): Tuple2<unknown, T> {
  return new Tuple2(key, value);
}

export function reduce<T>(stream: DStream<T>, f: Combine<T>): DStream<T> {
  return mapped(reduceByKey(mapped(stream, bound(under<T>, null)), f, 1), valueOf<T>);
}

export function reduceByWindow<T>(stream: DStream<T>, f: Combine<T>, window: Window): DStream<T> {
  return reduce(new WindowedDStream(reduce(stream, f), window), f);
}

export function slide<T>(stream: DStream<T>, reduction: Reduction<T>, window: Window): DStream<T> {
  return mapped(slideByKey(mapped(stream, bound(under<T>, 1)), reduction, window, 1), valueOf<T>);
}

function one(): BoxedLong {
  return new BoxedLong(1);
}

function withOne(key: unknown): Tuple2<unknown, BoxedLong> {
  return new Tuple2(key, one());
}

function add(a: BoxedLong, b: BoxedLong): BoxedLong {
  return new BoxedLong(longAdd(a.value, b.value));
}

function subtract(a: BoxedLong, b: BoxedLong): BoxedLong {
  return new BoxedLong(longSubtract(a.value, b.value));
}

function isPresent({ _2: count }: Tuple2<unknown, BoxedLong>): boolean {
  return count.value !== 0;
}

export function count(stream: DStream): DStream<BoxedLong> {
  const { sparkContext } = stream.graph;
  const ones = mapped(stream, bound(withOne, null));
  const zero = [under(null, new BoxedLong(0))];
  const zeros = (): RDD => withCallSite("makeRDD at DStream.scala:607", () => parallelize(sparkContext, zero, 1));
  const neverEmpty = transformedBySpark("union at DStream.scala:607", [ones], ([rdd]) =>
    union(sparkContext, [rdd, zeros()]),
  ) as PairStream<BoxedLong>;
  return mapped(reduceByKey(neverEmpty, add), valueOf<BoxedLong>);
}

export function countByValue(stream: DStream, partitionCount?: number): PairStream<BoxedLong> {
  return reduceByKey(mapped(stream, withOne), add, partitionCount);
}

export function countByWindow(stream: DStream, window: Window): DStream<BoxedLong> {
  return slide(mapped(stream, one), { add, subtract }, window);
}

export function countByValueAndWindow(stream: DStream, window: Window, partitionCount?: number): PairStream<BoxedLong> {
  return slideByKey(mapped(stream, withOne), { add, subtract, keep: isPresent }, window, partitionCount);
}

registerStatics("streaming", { under, one, withOne, add, subtract, isPresent });
