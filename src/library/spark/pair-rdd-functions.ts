import { bound } from "../../engine/bound";
import { SparkException } from "../../engine/exceptions";
import { type Combine, collect, summarized } from "../../engine/operations/actions";
import { sampleByKey } from "../../engine/operations/exact-samples";
import * as pairs from "../../engine/operations/pairs";
import type { JoinKind, Pairs } from "../../engine/operations/pairs";
import { sortByKey } from "../../engine/operations/transformations";
import type { Partitioner } from "../../engine/partitioner";
import { RangePartitioner } from "../../engine/range-partitioner";
import { RDD } from "../../engine/rdd";
import { SubtractedRDD } from "../../engine/rdds/cogrouped-rdds";
import { filter, mapPartitions } from "../../engine/rdds/map-partitions-rdd";
import { PartitionPruningRDD } from "../../engine/rdds/regrouped-rdds";
import { ShuffledRDD } from "../../engine/rdds/shuffled-rdd";
import { recordsOf } from "../../engine/records";
import { clean } from "../../engine/serialization/serialize";
import { AppendOnlyMap } from "../../engine/shuffle/append-only-map";
import { javaHashOrder } from "../../engine/shuffle/java-hash-order";
import { sortPairs } from "../../engine/shuffle/shuffle-reader";
import { ClassTag } from "../../runtime/arrays";
import type { BoxedDouble } from "../../runtime/boxes";
import { ArrayBuffer } from "../../runtime/collection/array-buffer";
import { HashMap } from "../../runtime/collection/hash-map";
import type { Elements } from "../../runtime/collection/iterable";
import type { Iterator } from "../../runtime/collection/iterator";
import type { ScalaMap } from "../../runtime/collection/map";
import { wrappedArray } from "../../runtime/collection/wrapped-array";
import { arbitrarySeed } from "../../runtime/java-random";
import type { Long } from "../../runtime/long";
import type { Ordering } from "../../runtime/ordering";
import { registerStatics } from "../../runtime/statics";
import { Tuple2 } from "../../runtime/tuples";
import { holding, inOrderOf, operations, partitionerFrom, refuseArrayKeys, reordered } from "./operations";
import { PairView } from "./pair-view";
import { keyCounts } from "./rdd-actions";

type Op = Combine<unknown>;
type Fractions = ScalaMap<unknown, BoxedDouble>;

/** The partitioner for a shuffle of `self` and `others`, once the keys are known to be fit for it. */
function shuffleBy(self: PairView, how: unknown, others: Pairs[] = []): Partitioner {
  const partitioner = partitionerFrom(how, self.rdd, ...others);
  refuseArrayKeys(self.keyTag.runtimeClass(), partitioner);
  return partitioner;
}

function combineBy(self: PairView, how: unknown): Partitioner {
  refuseArrayKeys(self.keyTag.runtimeClass(), "combining");
  return shuffleBy(self, how);
}

function combineByKey(
  self: PairView,
  createCombiner: (value: unknown) => unknown,
  mergeValue: Op,
  mergeCombiners: Op,
  how?: unknown,
  mapSide?: unknown,
): Pairs {
  const partitioner = mapSide === false ? shuffleBy(self, how) : combineBy(self, how);
  return pairs.combineByKey(self.rdd, { createCombiner, mergeValue, mergeCombiners }, partitioner, mapSide !== false);
}

function aggregateByKey(self: PairView, zero: unknown, how: unknown, seqOp: Op, combOp: Op): Pairs {
  return pairs.aggregateByKey(self.rdd, zero, seqOp, combOp, combineBy(self, how));
}

function joining(kind: JoinKind): (self: PairView, other: Pairs, how?: unknown) => Pairs {
  return (self, other, how) => pairs.join(self.rdd, other, kind, shuffleBy(self, how, [other]));
}

function cogroup(self: PairView, ...rest: unknown[]): Pairs {
  const others = rest.filter((argument) => argument instanceof RDD) as Pairs[];
  return pairs.cogroup([self.rdd, ...others], shuffleBy(self, rest[others.length], others));
}

function sampling(
  exact: boolean,
): (self: PairView, withReplacement: boolean, fractions: Fractions, seed?: Long) => Pairs {
  return (self, withReplacement, fractions, seed = arbitrarySeed()) =>
    sampleByKey(self.rdd, { withReplacement, fractions, seed }, exact);
}

function reduceInJavaOrder(op: Op, records: Iterator<Tuple2>): Tuple2[] {
  const table = new AppendOnlyMap<unknown>();
  const { keys, values } = table;
  records.foreach(({ _1: key, _2: value }) => {
    const entry = table.entryOf(key);
    values[entry] = entry === values.length ? value : op(values[entry], value);
  });
  return javaHashOrder(keys).map((entry) => new Tuple2(keys[entry], values[entry]));
}

export const PairRDDFunctions = operations({
  create: (rdd: Pairs, keyTag: ClassTag, valueTag: ClassTag) => new PairView(rdd, keyTag, valueTag),
  combineByKey,
  combineByKeyWithClassTag: combineByKey,
  aggregateByKey: (self: PairView, zero: unknown, seqOp: Op, combOp: Op) =>
    aggregateByKey(self, zero, undefined, seqOp, combOp),
  aggregateByKey$in: aggregateByKey,
  foldByKey: (self: PairView, zero: unknown, op: Op) => aggregateByKey(self, zero, undefined, op, op),
  foldByKey$in: (self: PairView, zero: unknown, how: unknown, op: Op) => aggregateByKey(self, zero, how, op, op),
  sampleByKey: sampling(false),
  sampleByKeyExact: sampling(true),
  reduceByKey: (self: PairView, op: Op, count?: number) => pairs.reduceByKey(self.rdd, op, combineBy(self, count)),
  reduceByKey$in: (self: PairView, partitioner: Partitioner, op: Op) =>
    pairs.reduceByKey(self.rdd, op, combineBy(self, partitioner)),

  reduceByKeyLocally({ rdd, keyTag }: PairView, op: Op) {
    if (keyTag.runtimeClass().getComponentType())
      throw new SparkException("reduceByKeyLocally() does not support array keys");
    const parts = collect(summarized(rdd, bound(reduceInJavaOrder, clean(op))));
    const { HashedContents } = require("../java/util/adapters/hashed") as typeof import("../java/util/adapters/hashed");
    return reordered(rdd, false, new HashedContents().addAll(reduceInJavaOrder(op, recordsOf(parts.flat()))));
  },

  countByKey(self: PairView) {
    refuseArrayKeys(self.keyTag.runtimeClass(), "combining", self.rdd);
    return keyCounts(self.rdd);
  },

  groupByKey: (self: PairView, how?: unknown) => pairs.groupByKey(self.rdd, shuffleBy(self, how)),
  partitionBy: (self: PairView, partitioner: Partitioner) => pairs.partitionBy(self.rdd, shuffleBy(self, partitioner)),
  join: joining(pairs.INNER),
  leftOuterJoin: joining(pairs.LEFT_OUTER),
  rightOuterJoin: joining(pairs.RIGHT_OUTER),
  fullOuterJoin: joining(pairs.FULL_OUTER),
  cogroup,
  groupWith: cogroup,

  subtractByKey({ rdd }: PairView, other: Pairs, how: unknown) {
    return new SubtractedRDD(
      [rdd, other],
      partitionerFrom(how instanceof ClassTag ? (rdd.partitioner ?? rdd.partitions.length) : how),
    );
  },

  collectAsMap: ({ rdd }: PairView) => reordered(rdd, false, new HashMap().addAll(collect(rdd))),
  mapValues: ({ rdd }: PairView, f: (value: unknown) => unknown) => pairs.mapValues(rdd, f),
  flatMapValues: ({ rdd }: PairView, f: (value: unknown) => Elements) => pairs.flatMapValues(rdd, f),

  lookup({ rdd }: PairView, key: unknown) {
    const found = inOrderOf(rdd, pairs.lookup(rdd, key));
    return rdd.partitioner ? new ArrayBuffer(found) : wrappedArray(found);
  },

  keys: ({ rdd, keyTag }: PairView) => holding(keyTag, pairs.keys(rdd)),
  values: ({ rdd, valueTag }: PairView) => holding(valueTag, pairs.values(rdd)),
});

function isInRange(ordering: Ordering, lower: unknown, upper: unknown, { _1: key }: Tuple2): boolean {
  return ordering.gteq(key, lower) && ordering.lteq(key, upper);
}

/** Only the partitions of a sorted RDD that may hold keys from `lower` to `upper`. */
function prune(rdd: Pairs, lower: unknown, upper: unknown): Pairs {
  const { partitioner } = rdd;
  if (!(partitioner instanceof RangePartitioner)) return rdd;
  const ends = [partitioner.getPartition(lower), partitioner.getPartition(upper)];
  const indices = rdd.partitions.map((_, index) => index);
  return new PartitionPruningRDD(rdd, indices.slice(Math.min(...ends), Math.max(...ends) + 1));
}

type OrderedView = Required<PairView>;

export const OrderedRDDFunctions = operations({
  sortByKey: (
    { rdd, ordering }: OrderedView,
    ascending: boolean = true,
    partitionCount: number = rdd.partitions.length,
  ) => sortByKey(rdd, ordering, ascending, partitionCount),

  repartitionAndSortWithinPartitions({ rdd, ordering }: OrderedView, partitioner: Partitioner) {
    if (rdd.partitioner?.equals(partitioner)) return mapPartitions(rdd, bound(sortPairs, ordering), true);
    return new ShuffledRDD(rdd, partitioner, { keyOrdering: ordering });
  },

  filterByRange: ({ rdd, ordering }: OrderedView, lower: unknown, upper: unknown) =>
    filter(prune(rdd, lower, upper), bound(isInRange, ordering, lower, upper)),
});

registerStatics("spark", { reduceInJavaOrder, isInRange });
