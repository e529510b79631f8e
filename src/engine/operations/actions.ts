// Actions. Each is a function for the tasks, and a way to merge their results, which come in partition order.
import { sliced } from "../../runtime/collection/iterators";
import type { Iterator } from "../../runtime/collection/iterator";
import { registerStatics } from "../../runtime/statics";
import { bound } from "../bound";
import { SparkUnsupportedOperationException, outOfMemory } from "../exceptions";
import type { RDD } from "../rdd";
import { mapPartitions } from "../rdds/map-partitions-rdd";
import { recordsOf } from "../records";
import { clean, copyOf } from "../serialization/serialize";
import { SizeTracker } from "../size-estimator";
import type { Action } from "../task";
import type { TaskContext } from "../task-context";

export type Combine<A, B = A> = (a: A, b: B) => A;

const SCALE_UP = 4;

export function emptyCollection(): never {
  throw new SparkUnsupportedOperationException("empty collection");
}

function concatenate<T>(parts: readonly T[][]): T[] {
  return parts.length === 1 ? parts[0] : (parts.flat() as T[]);
}

/** One partition's share of a `collect` may take half of all the memory. */
const COLLECT_BUDGET_IN_TASKS = 4;

export function collectRecords<T>(records: Iterator<T>, task: TaskContext): T[] {
  const all: T[] = [];
  const tracker = new SizeTracker(COLLECT_BUDGET_IN_TASKS * task.identity.memory);
  records.foreach((record) => {
    all.push(record);
    if (tracker.isDue() && tracker.exceeds(all)) throw outOfMemory();
  });
  return all;
}

export function collect<T>(rdd: RDD<T>): T[] {
  return concatenate(rdd.context.runJob(rdd, collectRecords<T>));
}

export function countRecords(records: Iterator): number {
  let count = 0;
  records.foreach(() => count++);
  return count;
}

export function count(rdd: RDD): number {
  return rdd.context.runJob(rdd, countRecords).reduce((sum, part) => sum + part, 0);
}

function takeRecords<T>(limit: number, records: Iterator<T>): T[] {
  return sliced(records, 0, limit).asArray();
}

/** Tries one partition, then as many more as the yield so far suggests. */
export function take<T>(rdd: RDD<T>, wanted: number): T[] {
  let taken: T[] = [];
  for (let scanned = 0; taken.length < wanted && scanned < rdd.partitions.length;) {
    const left = wanted - taken.length;
    const estimate = scanned === 0 ? 1 : Math.min(Math.ceil((1.5 * left * scanned) / taken.length), scanned * SCALE_UP);
    const partitions = rdd.partitions.slice(scanned, scanned + estimate).map((_, i) => scanned + i);
    const parts = rdd.context.runJob(rdd, bound(takeRecords<T>, left), { partitions, readsLittle: true });
    taken = concatenate([taken, ...parts]).slice(0, wanted);
    scanned += partitions.length;
  }
  return taken;
}

function foreachRecord<T>(f: (record: T) => unknown, records: Iterator<T>): void {
  records.foreach(f);
}

export function foreach<T>(rdd: RDD<T>, f: (record: T) => unknown): void {
  rdd.context.runJob(rdd, bound(foreachRecord<T>, clean(f)));
}

function discardResult<T>(f: (records: Iterator<T>) => unknown, records: Iterator<T>): void {
  f(records);
}

export function foreachPartition<T>(rdd: RDD<T>, f: (records: Iterator<T>) => unknown): void {
  rdd.context.runJob(rdd, bound(discardResult<T>, clean(f)));
}

export function foldRecords<T, U>(zero: U, op: Combine<U, T>, records: Iterator<T>): U {
  let total = zero;
  records.foreach((record) => (total = op(total, record)));
  return total;
}

/** One value, or none for an empty partition. */
export function reduceRecords<T>(op: Combine<T>, records: Iterator<T>): T[] {
  return records.hasNext() ? [foldRecords(records.next(), op, records)] : [];
}

export function reduce<T>(rdd: RDD<T>, op: Combine<T>): T {
  const parts = concatenate(rdd.context.runJob(rdd, bound(reduceRecords<T>, clean(op))));
  return parts.length === 0 ? emptyCollection() : parts.reduce((a, b) => op(a, b));
}

/** The zero enters once for each partition, and once more at the driver. */
export function aggregate<T, U>(rdd: RDD<T>, zero: U, seqOp: Combine<U, T>, combOp: Combine<U>): U {
  const start = copyOf(zero);
  const parts = rdd.context.runJob(rdd, bound(foldRecords<T, U>, zero, clean(seqOp)));
  return parts.reduce((a, b) => combOp(a, b), start);
}

function summarize<T, R>(action: Action<T, R>, records: Iterator<T>, task: TaskContext): Iterator<R> {
  return recordsOf([action(records, task)]);
}

/** One record for each partition: what `action` makes of it. */
export function summarized<T, R>(rdd: RDD<T>, action: Action<T, R>): RDD<R> {
  return mapPartitions(rdd, bound(summarize<T, R>, action));
}

registerStatics("engine", {
  summarize,
  collectRecords,
  countRecords,
  takeRecords,
  foreachRecord,
  discardResult,
  foldRecords,
  reduceRecords,
});
