// `takeOrdered` and `top`. Which of several equal records they give depends on the algorithm, so it is Spark's: each
// partition fills a buffer of twice the size and halves it by quickselect, and the partitions' results are merged in turn.
import type { Iterator } from "../../runtime/collection/iterator";
import { registerStatics } from "../../runtime/statics";
import { bound } from "../bound";
import { IllegalArgumentException } from "../../runtime/exceptions";
import type { RDD } from "../rdd";
import { clean } from "../serialization/serialize";
import type { KeyOrdering } from "../shuffle/key-sort";
import { collect, summarized } from "./actions";

function swap(buffer: unknown[], i: number, j: number): void {
  [buffer[i], buffer[j]] = [buffer[j], buffer[i]];
}

/** Moves what is less than the middle element before it, and gives its new position. */
function partition(buffer: unknown[], left: number, right: number, ordering: KeyOrdering): number {
  swap(buffer, (left + right + 1) >>> 1, right);
  let boundary = left;
  for (let i = left; i < right; i++) if (ordering.compare(buffer[i], buffer[right]) < 0) swap(buffer, boundary++, i);
  swap(buffer, right, boundary);
  return boundary;
}

function keepLeast(buffer: unknown[], count: number, ordering: KeyOrdering): void {
  for (let left = 0, right = buffer.length - 1; left < right;) {
    const pivot = partition(buffer, left, right, ordering);
    if (pivot === count) break;
    if (pivot > count) right = pivot - 1;
    else left = Math.max(pivot, left + 1);
  }
  buffer.length = count;
}

function leastRecords<T>(count: number, ordering: KeyOrdering, records: Iterator<T>): T[] {
  if (count < 0) throw new IllegalArgumentException(`k (${count}) must be nonnegative`);
  const buffer: T[] = [];
  const greatest = (): T => buffer.reduce((a, b) => (ordering.compare(a, b) >= 0 ? a : b));
  let threshold: T;
  records.foreach((record) => {
    if (buffer.length >= count && ordering.compare(record, threshold) >= 0) return;
    if (buffer.push(record) === 2 * count) keepLeast(buffer, count, ordering);
    if (buffer.length === count) threshold = greatest();
  });
  return buffer.sort((a, b) => ordering.compare(a, b)).slice(0, count);
}

/** On a tie the sides take turns. */
function merge<T>(first: T[], second: T[], count: number, ordering: KeyOrdering): T[] {
  const merged: T[] = [];
  let [latest, other] = [second.toReversed(), first.toReversed()];
  while (merged.length < count && latest.length + other.length > 0) {
    const staysAhead = latest.length > 0 && (other.length === 0 || ordering.compare(latest.at(-1), other.at(-1)) < 0);
    if (!staysAhead) [latest, other] = [other, latest];
    merged.push(latest.pop() as T);
  }
  return merged;
}

export function takeOrdered<T>(rdd: RDD<T>, count: number, ordering: KeyOrdering): T[] {
  if (count === 0 || rdd.partitions.length === 0) return [];
  const parts = collect(summarized(rdd, bound(leastRecords<T>, count, clean(ordering))));
  return parts.reduce((first, second) => merge(first, second, count, ordering));
}

registerStatics("engine", { leastRecords });
