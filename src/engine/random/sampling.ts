import type { Iterator } from "../../runtime/collection/iterator";
import { JavaRandom } from "../../runtime/java-random";
import { type Long, longAdd } from "../../runtime/long";
import { doubleToString } from "../../runtime/number-text";
import { registerStatics } from "../../runtime/statics";
import { bound } from "../bound";
import { requireThat } from "../exceptions";
import { flatMapRecords } from "../fusion";
import type { RDD } from "../rdd";
import { MapPartitionsRDD, mapPartitions } from "../rdds/map-partitions-rdd";
import type { TaskContext } from "../task-context";
import { type Sampler, bernoulliSampler, cellSampler, poissonSampler } from "./samplers";

const ROUNDING_SLACK = 1e-6;
const NOTHING: readonly never[] = [];

class PartitionwiseSampledRDD<T> extends MapPartitionsRDD<T, T> {
  static override readonly className = "org.apache.spark.rdd.PartitionwiseSampledRDD";
}

/** Each record as many times as `copiesOf` says. */
export function repeated<T>(input: Iterator<T>, copiesOf: (record: T) => number): Iterator<T> {
  return flatMapRecords<T, T>((record) => {
    const copies = copiesOf(record);
    return copies === 0 ? NOTHING : new Array<T>(copies).fill(record);
  }, input);
}

function sampleStep<T>(
  samplerOf: (fraction: number, seed: Long) => Sampler,
  fraction: number,
  seed: Long,
  input: Iterator<T>,
  _task: TaskContext,
  index: number,
): Iterator<T> {
  const seeds = new JavaRandom(seed);
  for (let earlier = 0; earlier < index; earlier++) seeds.nextLong();
  return repeated(input, samplerOf(fraction, seeds.nextLong()));
}

export function sample<T>(rdd: RDD<T>, withReplacement: boolean, fraction: number, seed: Long): RDD<T> {
  const shown = doubleToString(fraction);
  requireThat(fraction >= 0, `Fraction must be nonnegative, but got ${shown}`);
  requireThat(
    withReplacement || fraction <= 1 + ROUNDING_SLACK,
    `Sampling fraction (${shown}) must be on interval [0, 1]`,
  );
  const step = bound(sampleStep<T>, withReplacement ? poissonSampler : bernoulliSampler, fraction, seed);
  return new PartitionwiseSampledRDD(rdd, step, true);
}

function cellStep<T>(
  low: number,
  high: number,
  seed: Long,
  input: Iterator<T>,
  _task: TaskContext,
  index: number,
): Iterator<T> {
  return repeated(input, cellSampler(low, high, longAdd(seed, index)));
}

/** One piece of a `randomSplit`. */
export function sampleCell<T>(rdd: RDD<T>, low: number, high: number, seed: Long): RDD<T> {
  return mapPartitions(rdd, bound(cellStep<T>, low, high, seed), true);
}

registerStatics("engine", { PartitionwiseSampledRDD, sampleStep, cellStep, poissonSampler, bernoulliSampler });
