import type { Iterator } from "../../runtime/collection/iterator";
import { registerStatics } from "../../runtime/statics";
import { Tuple2 } from "../../runtime/tuples";
import { bound } from "../bound";
import { requireThat } from "../exceptions";
import { mapRecords } from "../fusion";
import { HashPartitioner } from "../partitioner";
import type { RDD } from "../rdd";
import { mapPartitions } from "../rdds/map-partitions-rdd";
import { clean, copyOf } from "../serialization/serialize";
import type { TaskContext } from "../task-context";
import { type Combine, aggregate, emptyCollection, foldRecords, reduceRecords, summarized } from "./actions";
import { aggregateByKey, values } from "./pairs";

function sendUp<U>(
  count: number,
  records: Iterator<U>,
  _task: TaskContext,
  index: number,
): Iterator<Tuple2<unknown, U>> {
  return mapRecords((record) => new Tuple2(index % count, record), records);
}

function requireDepth(depth: number): void {
  requireThat(depth >= 1, `Depth must be greater than or equal to 1 but got ${depth}.`);
}

export function treeAggregate<T, U>(rdd: RDD<T>, zero: U, seqOp: Combine<U, T>, combOp: Combine<U>, depth: number): U {
  requireDepth(depth);
  let count = rdd.partitions.length;
  if (count === 0) return copyOf(zero);
  let level = summarized(rdd, bound(foldRecords<T, U>, zero, clean(seqOp)));
  const scale = Math.max(Math.ceil(count ** (1 / depth)), 2);
  while (count > scale + Math.ceil(count / scale)) {
    count = Math.floor(count / scale);
    const addressed = mapPartitions(level, bound(sendUp<U>, count));
    level = values(aggregateByKey(addressed, zero, combOp, combOp, new HashPartitioner(count)));
  }
  return aggregate(level, zero, combOp, combOp);
}

function combineIfBoth<T>(op: Combine<T>, first: T[], second: T[]): T[] {
  return first.length > 0 && second.length > 0 ? [op(first[0], second[0])] : [...first, ...second];
}

export function treeReduce<T>(rdd: RDD<T>, op: Combine<T>, depth: number): T {
  requireDepth(depth);
  const parts = summarized(rdd, bound(reduceRecords<T>, clean(op)));
  const combine = bound(combineIfBoth<T>, op);
  const result = treeAggregate(parts, [], combine, combine, depth);
  return result.length > 0 ? result[0] : emptyCollection();
}

registerStatics("engine", { sendUp, combineIfBoth });
