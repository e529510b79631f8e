// Actions on RDDs of doubles: sums, moments and histograms.
import { doubleCompare } from "../../runtime/arithmetic";
import { BoxedDouble } from "../../runtime/boxes";
import type { Iterator } from "../../runtime/collection/iterator";
import { IllegalArgumentException } from "../../runtime/exceptions";
import { registerStatics } from "../../runtime/statics";
import { bound } from "../bound";
import { SparkUnsupportedOperationException } from "../exceptions";
import type { RDD } from "../rdd";
import { StatCounter } from "../stat-counter";
import { collect, reduce, summarized } from "./actions";

function statsOfRecords(records: Iterator<BoxedDouble>): StatCounter {
  return new StatCounter(records);
}

function mergeStats(a: StatCounter, b: StatCounter): StatCounter {
  return a.merge(b);
}

export function stats(rdd: RDD<BoxedDouble>): StatCounter {
  return reduce(summarized(rdd, statsOfRecords), mergeStats);
}

/** The same as `stats`, without using up an RDD id. */
export function mergedStats(rdd: RDD<BoxedDouble>): StatCounter {
  return rdd.context.runJob(rdd, statsOfRecords).reduce(mergeStats, new StatCounter());
}

function sumOfRecords(records: Iterator<BoxedDouble>): BoxedDouble {
  let sum = 0;
  records.foreach(({ value }) => (sum += value));
  return new BoxedDouble(sum);
}

export function sum(rdd: RDD<BoxedDouble>): number {
  return rdd.context.runJob(rdd, sumOfRecords).reduce((total, { value }) => total + value, 0);
}

/** A bucket holds its lower bound; the last holds its upper one too. -1 for a value outside them all. */
function bucketOf(bounds: readonly number[], even: boolean, value: number): number {
  const count = bounds.length - 1;
  const [least, greatest] = [bounds[0], bounds[count]];
  if (!(value >= least && value <= greatest)) return -1;
  const bucket = even
    ? (((value - least) / (greatest - least)) * count) | 0
    : bounds.findLastIndex((lower) => doubleCompare(lower, value) <= 0);
  return Math.min(bucket, count - 1);
}

function countBuckets(bounds: readonly number[], even: boolean, records: Iterator<BoxedDouble>): number[] {
  const counts = bounds.slice(1).fill(0);
  records.foreach(({ value }) => {
    const bucket = bucketOf(bounds, even, value);
    if (bucket >= 0) counts[bucket]++;
  });
  return counts;
}

export function histogram(rdd: RDD<BoxedDouble>, bounds: readonly number[], even: boolean): number[] {
  if (bounds.length < 2) throw new IllegalArgumentException("buckets array must have at least two elements");
  const parts = rdd.partitions.length === 0 ? [] : collect(summarized(rdd, bound(countBuckets, bounds, even)));
  return bounds.slice(1).map((_, bucket) => parts.reduce((total, counts) => total + counts[bucket], 0));
}

/** The bounds of `count` equal buckets that span the values. */
export function evenBounds(rdd: RDD<BoxedDouble>, count: number): number[] {
  const all = stats(rdd);
  const [min, max] = [all.min(), all.max()];
  if (!Number.isFinite(min) || !Number.isFinite(max)) {
    throw new SparkUnsupportedOperationException(
      "Histogram on either an empty RDD or RDD containing +/-infinity or NaN",
    );
  }
  if (min === max) return [min, min];
  return [...Array.from({ length: count }, (_, step) => min + (step * (max - min)) / count), max];
}

registerStatics("engine", { statsOfRecords, mergeStats, sumOfRecords, countBuckets });
