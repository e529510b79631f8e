import { bound } from "../../engine/bound";
import { SparkException } from "../../engine/exceptions";
import { type Combine, collect, summarized } from "../../engine/operations/actions";
import { sampleByKey } from "../../engine/operations/sample-by-key";
import * as pairs from "../../engine/operations/pairs";
import type { JoinKind, Pairs } from "../../engine/operations/pairs";
import type { Partitioner } from "../../engine/partitioner";
import { RDD } from "../../engine/rdd";
import { SubtractedRDD } from "../../engine/rdds/cogrouped-rdds";
import { recordsOf } from "../../engine/records";
import { clean } from "../../engine/serialization/serialize";
import { AppendOnlyMap } from "../../engine/shuffle/append-only-map";
import { javaHashOrder } from "../../engine/shuffle/java-hash-order";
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
    if (keyTag.runtimeClass().getComponentType()) {
      throw new SparkException("reduceByKeyLocally() does not support array keys");
    }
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
    const wanted = how instanceof ClassTag ? (rdd.partitioner ?? rdd.partitions.length) : how;
    return new SubtractedRDD([rdd, other], partitionerFrom(wanted));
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

registerStatics("spark", { reduceInJavaOrder });
