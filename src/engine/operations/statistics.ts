import { doubleCompare } from "../../runtime/arithmetic";
import { BoxedDouble } from "../../runtime/boxes";
import type { Iterator, TraversableOnce } from "../../runtime/collection/iterator";
import { IllegalArgumentException } from "../../runtime/exceptions";
import { ScalaObject } from "../../runtime/scala-object";
import { registerStatics } from "../../runtime/statics";
import { bound } from "../bound";
import { SparkUnsupportedOperationException } from "../exceptions";
import type { RDD } from "../rdd";
import { collect, reduce, summarized } from "./actions";

/** Welford's running mean and variance, with Spark's order of operations, so that the last digits agree. */
export class StatCounter extends ScalaObject {
  static override readonly className = "org.apache.spark.util.StatCounter";
  private n = 0;
  private mu = 0;
  private m2 = 0;
  private maxValue = -Infinity;
  private minValue = Infinity;

  constructor(values?: TraversableOnce<BoxedDouble>) {
    super();
    values?.foreach(({ value }) => this.mergeValue(value));
  }

  merge(other: number | StatCounter | TraversableOnce<BoxedDouble>): this {
    if (typeof other === "number") this.mergeValue(other);
    else if (other instanceof StatCounter) this.mergeCounter(other.copy());
    else other.foreach(({ value }) => this.mergeValue(value));
    return this;
  }

  copy(): StatCounter {
    return Object.assign(new StatCounter(), this);
  }

  count(): number {
    return this.n;
  }

  mean(): number {
    return this.mu;
  }

  sum(): number {
    return this.n * this.mu;
  }

  max(): number {
    return this.maxValue;
  }

  min(): number {
    return this.minValue;
  }

  variance(): number {
    return this.n === 0 ? NaN : this.m2 / this.n;
  }

  sampleVariance(): number {
    return this.n <= 1 ? NaN : this.m2 / (this.n - 1);
  }

  stdev(): number {
    return Math.sqrt(this.variance());
  }

  sampleStdev(): number {
    return Math.sqrt(this.sampleVariance());
  }

  override toString(): string {
    const { javaFormat } = require("../../runtime/text/format") as typeof import("../../runtime/text/format");
    const figures = [this.mu, this.stdev(), this.maxValue, this.minValue].map((value) => new BoxedDouble(value));
    return javaFormat(`(count: ${this.n}, mean: %f, stdev: %f, max: %f, min: %f)`, figures);
  }

  private mergeValue(value: number): void {
    const delta = value - this.mu;
    this.mu += delta / ++this.n;
    this.m2 += delta * (value - this.mu);
    this.maxValue = Math.max(this.maxValue, value);
    this.minValue = Math.min(this.minValue, value);
  }

  private mergeCounter(other: StatCounter): void {
    if (this.n === 0) Object.assign(this, other);
    else if (other.n > 0) this.mergeNonEmpty(other);
  }

  private mergeNonEmpty(other: StatCounter): void {
    const { n, mu } = this;
    const total = n + other.n;
    const delta = other.mu - mu;
    if (other.n * 10 < n) this.mu = mu + (delta * other.n) / total;
    else if (n * 10 < other.n) this.mu = other.mu - (delta * n) / total;
    else this.mu = (mu * n + other.mu * other.n) / total;
    this.m2 += other.m2 + (delta * delta * n * other.n) / total;
    this.n = total;
    this.maxValue = Math.max(this.maxValue, other.maxValue);
    this.minValue = Math.min(this.minValue, other.minValue);
  }
}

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

registerStatics("engine", { StatCounter, statsOfRecords, mergeStats, sumOfRecords, countBuckets });
