import { bound } from "../../engine/bound";
import * as actions from "../../engine/operations/actions";
import type { Combine } from "../../engine/operations/actions";
import { takeSample } from "../../engine/operations/take-sample";
import { type Pairs, countByKey } from "../../engine/operations/pairs";
import { takeOrdered } from "../../engine/operations/take-ordered";
import { asKeys } from "../../engine/operations/transformations";
import { treeAggregate, treeReduce } from "../../engine/operations/tree-aggregate";
import type { RDD as Rdd } from "../../engine/rdd";
import { BatchIterator, gather } from "../../engine/records";
import { BoxedLong } from "../../runtime/boxes";
import { mapOf } from "../../runtime/collection/immutable-map";
import type { Iterator } from "../../runtime/collection/iterator";
import type { ScalaMap } from "../../runtime/collection/map";
import { arbitrarySeed } from "../../runtime/java-random";
import type { Long } from "../../runtime/long";
import { type Ordering, ReverseOrdering } from "../../runtime/ordering";
import { registerStatics } from "../../runtime/statics";
import { Tuple2 } from "../../runtime/tuples";
import { arrayOf, inOrderOf, operations, refuseArrayKeys, reordered } from "./operations";

type Op = Combine<unknown>;

function greater(ordering: Ordering, a: unknown, b: unknown): unknown {
  return ordering.max(a, b);
}

function lesser(ordering: Ordering, a: unknown, b: unknown): unknown {
  return ordering.min(a, b);
}

function* partitionsInTurn(rdd: Rdd): Generator<unknown[]> {
  for (let index = 0; index < rdd.partitions.length; index++) {
    yield* rdd.context.runJob(rdd, gather, { partitions: [index] });
  }
}

export function keyCounts(rdd: Pairs): ScalaMap<unknown, BoxedLong> {
  const counts = countByKey(rdd).map(({ _1: key, _2: count }) => new Tuple2(key, new BoxedLong(count)));
  return reordered(rdd, false, mapOf(counts));
}

export const RDD = operations({
  foreach: (self: Rdd, f: (record: unknown) => unknown) => inOrderOf(self, actions.foreach(self, f)),
  foreachPartition: (self: Rdd, f: (records: Iterator) => unknown) =>
    inOrderOf(self, actions.foreachPartition(self, f)),
  toLocalIterator: (self: Rdd) => inOrderOf(self, new BatchIterator(partitionsInTurn(self))),
  reduce: (self: Rdd, op: Op) => actions.reduce(self, op),
  treeReduce: (self: Rdd, op: Op, depth: number = 2) => treeReduce(self, op, depth),
  fold: (self: Rdd, zero: unknown, op: Op) => actions.aggregate(self, zero, op, op),
  aggregate: (self: Rdd, zero: unknown, seqOp: Op, combOp: Op) => actions.aggregate(self, zero, seqOp, combOp),
  treeAggregate: (self: Rdd, zero: unknown, seqOp: Op, combOp: Op, depth: number = 2) =>
    treeAggregate(self, zero, seqOp, combOp, depth),
  count: actions.count,

  countByValue(self: Rdd) {
    refuseArrayKeys(self.elementClass, "combining", self, 2);
    return keyCounts(asKeys(self));
  },

  take: (self: Rdd, count: number) => inOrderOf(self, arrayOf(self, actions.take(self, count))),
  takeSample: (self: Rdd, withReplacement: boolean, count: number, seed: Long = arbitrarySeed()) =>
    reordered(self, false, arrayOf(self, takeSample(self, withReplacement, count, seed))),

  first(self: Rdd) {
    const taken = actions.take(self, 1);
    return taken.length > 0 ? inOrderOf(self, taken[0]) : actions.emptyCollection();
  },

  top: (self: Rdd, count: number, ordering: Ordering) =>
    reordered(self, true, arrayOf(self, takeOrdered(self, count, new ReverseOrdering(ordering)))),
  takeOrdered: (self: Rdd, count: number, ordering: Ordering) =>
    reordered(self, true, arrayOf(self, takeOrdered(self, count, ordering))),
  max: (self: Rdd, ordering: Ordering) => actions.reduce(self, bound(greater, ordering)),
  min: (self: Rdd, ordering: Ordering) => actions.reduce(self, bound(lesser, ordering)),
  isEmpty: (self: Rdd) => actions.take(self, 1).length === 0,
});

registerStatics("spark", { greater, lesser });
