import { bound } from "../../engine/bound";
import { requireThat } from "../../engine/exceptions";
import { collect } from "../../engine/operations/actions";
import { groupByKey, values } from "../../engine/operations/pairs";
import * as transform from "../../engine/operations/transformations";
import { sample, sampleCell } from "../../engine/random/sampling";
import type { RDD as Rdd } from "../../engine/rdd";
import { filter, flatMap, map, mapPartitions } from "../../engine/rdds/map-partitions-rdd";
import { union } from "../../engine/rdds/regrouped-rdds";
import { CartesianRDD, zipPartitions } from "../../engine/rdds/zipped-rdds";
import { clean } from "../../engine/serialization/serialize";
import type { TaskContext } from "../../engine/task-context";
import { ClassTag } from "../../runtime/arrays";
import { BoxedDouble } from "../../runtime/boxes";
import type { Elements } from "../../runtime/collection/iterable";
import { type Iterator, wrapIterator } from "../../runtime/collection/iterator";
import { Unsupported } from "../../runtime/exceptions";
import { arbitrarySeed } from "../../runtime/java-random";
import type { Long } from "../../runtime/long";
import type { Numeric } from "../../runtime/numeric";
import type { Option } from "../../runtime/option";
import type { Ordering } from "../../runtime/ordering";
import type { PartialFunction } from "../../runtime/partial-function";
import { registerStatics } from "../../runtime/statics";
import type { Tuple2 } from "../../runtime/tuples";
import { arrayOf, holding, inOrderOf, operations, partitionerFrom, refuseArrayKeys } from "./operations";
import { PairView } from "./pair-view";

type Fn<R = unknown> = (record: unknown) => R;
type PartitionFunction = (...inputs: unknown[]) => Iterator;

function applyToPartition(f: PartitionFunction, records: Iterator): Iterator {
  return wrapIterator(f(records));
}

function applyWithIndex(f: PartitionFunction, records: Iterator, _task: TaskContext, index: number): Iterator {
  return wrapIterator(f(index, records));
}

function applyToZipped(f: PartitionFunction, inputs: Iterator[]): Iterator {
  return wrapIterator(f(...inputs));
}

function isDefinedAt(f: PartialFunction, record: unknown): boolean {
  return f.isDefinedAt(record);
}

function applyPartial(f: PartialFunction, record: unknown): unknown {
  return f.apply(record);
}

function toDouble(numeric: Numeric, record: unknown): BoxedDouble {
  return new BoxedDouble(numeric.toDouble(record));
}

function unionOfTwo(self: Rdd, other: Rdd): Rdd {
  return holding(self, union(self.context, [self, other]));
}

export const RDD = operations({
  map: (self: Rdd, f: Fn, tag: ClassTag) => holding(tag, map(self, clean(f))),
  flatMap: (self: Rdd, f: Fn<Elements>, tag: ClassTag) => holding(tag, flatMap(self, clean(f))),
  filter: (self: Rdd, f: Fn<boolean>) => holding(self, filter(self, clean(f))),

  distinct(self: Rdd, partitionCount: number = self.partitions.length) {
    refuseArrayKeys(self.elementClass, "combining", self);
    return holding(self, transform.distinct(self, partitionCount));
  },

  repartition: (self: Rdd, partitionCount: number) => holding(self, transform.coalesce(self, partitionCount, true)),

  coalesce(self: Rdd, partitionCount: number, shuffle: boolean = false, coalescer?: Option) {
    if (coalescer?.isEmpty() === false) throw new Unsupported("a PartitionCoalescer");
    return holding(self, transform.coalesce(self, partitionCount, shuffle));
  },

  sample: (self: Rdd, withReplacement: boolean, fraction: number, seed: Long = arbitrarySeed()) =>
    holding(self, sample(self, withReplacement, fraction, seed)),

  randomSplit(self: Rdd, weights: BoxedDouble[], seed: Long = arbitrarySeed()) {
    const shown = `[${weights.join(",")}]`;
    const total = weights.reduce((sum, { value }) => sum + value, 0);
    const areValid = weights.every(({ value }) => value >= 0);
    requireThat(areValid, `Weights must be nonnegative, but got ${shown}`);
    requireThat(total > 0, `Sum of weights must be positive, but got ${shown}`);
    let reached = 0;
    return weights.map(({ value }) => {
      const from = reached;
      reached += value / total;
      return holding(self, sampleCell(self, from, reached, seed));
    });
  },

  union: unionOfTwo,
  "++": unionOfTwo,

  sortBy(
    self: Rdd,
    f: Fn,
    ascending: boolean = true,
    partitionCount: number = self.partitions.length,
    ordering: Ordering,
  ) {
    return holding(self, values(transform.sortByKey(transform.keyBy(self, f), ordering, ascending, partitionCount)));
  },

  intersection(self: Rdd, other: Rdd, how?: unknown) {
    const partitioner = how === undefined ? undefined : partitionerFrom(how);
    refuseArrayKeys(self.elementClass, partitioner ?? partitionerFrom(1), self, 2);
    return holding(self, transform.intersection(self, other, partitioner));
  },

  glom(self: Rdd) {
    const arrays = transform.glom(self);
    arrays.elementClass = self.elementClass?.arrayClass();
    return arrays;
  },

  cartesian: (self: Rdd, other: Rdd) => new CartesianRDD(self, other),

  groupBy(self: Rdd, f: Fn, ...rest: unknown[]) {
    const partitioner = partitionerFrom(rest[0], self);
    refuseArrayKeys(rest.find((argument) => argument instanceof ClassTag)?.runtimeClass(), partitioner, self);
    return groupByKey(transform.keyBy(self, f), partitioner);
  },

  mapPartitions: (self: Rdd, f: PartitionFunction, preserves: boolean | undefined, tag: ClassTag) =>
    holding(tag, mapPartitions(self, bound(applyToPartition, clean(f)), preserves)),
  mapPartitionsWithIndex: (self: Rdd, f: PartitionFunction, preserves: boolean | undefined, tag: ClassTag) =>
    holding(tag, mapPartitions(self, bound(applyWithIndex, clean(f)), preserves)),

  zip: transform.zip,

  /** The arguments are the RDDs, perhaps `preservesPartitioning`, the function, and tags. */
  zipPartitions(...args: unknown[]) {
    const at = args.findIndex((argument) => typeof argument === "function");
    const rdds = args.slice(0, at).filter((argument) => typeof argument !== "boolean") as Rdd[];
    const step = bound(applyToZipped, clean(args[at] as PartitionFunction));
    return holding(args.at(-1) as ClassTag, zipPartitions(rdds, step, args[at - 1] === true));
  },

  collect: (self: Rdd) => inOrderOf(self, arrayOf(self, collect(self))),
  collect$partial: (self: Rdd, f: PartialFunction, tag: ClassTag) =>
    holding(tag, map(filter(self, bound(isDefinedAt, clean(f))), bound(applyPartial, f))),

  subtract: (self: Rdd, other: Rdd, how: unknown = self.partitioner ?? self.partitions.length) =>
    holding(self, transform.subtract(self, other, partitionerFrom(how))),

  zipWithIndex: transform.zipWithIndex,
  zipWithUniqueId: transform.zipWithUniqueId,
  keyBy: (self: Rdd, f: Fn) => transform.keyBy(self, f),
});

export const RDD$ = operations({
  rddToPairRDDFunctions: (rdd: Rdd<Tuple2>, keyTag: ClassTag, valueTag: ClassTag) =>
    new PairView(rdd, keyTag, valueTag),
  rddToSequenceFileRDDFunctions: (rdd: Rdd<Tuple2>, keyTag: ClassTag, valueTag: ClassTag) =>
    new PairView(rdd, keyTag, valueTag),
  rddToOrderedRDDFunctions: (rdd: Rdd<Tuple2>, ordering: Ordering, keyTag: ClassTag, valueTag: ClassTag) =>
    new PairView(rdd, keyTag, valueTag, ordering),
  doubleRDDToDoubleRDDFunctions: (rdd: Rdd) => rdd,
  numericRDDToDoubleRDDFunctions: (rdd: Rdd, numeric: Numeric) => map(rdd, bound(toDouble, numeric)),
});

registerStatics("spark", { applyToPartition, applyWithIndex, applyToZipped, isDefinedAt, applyPartial, toDouble });
