// What does not fit in memory is dealt into buckets by key, and each bucket is worked on by itself, perhaps to be dealt again.
import { finalizeHash } from "../../runtime/murmur-hash3";
import { keyHash } from "../partitioner";
import type { TaskContext } from "../task-context";

export const BUCKETS = 16;
/** By this depth, what is too large is the values of a few keys, and no dealing can part those. */
const MAX_DEPTH = 3;

export function bucketOf(key: unknown, depth: number): number {
  return finalizeHash(keyHash(key), depth) & (BUCKETS - 1);
}

export function budgetAt(depth: number, task: TaskContext): number {
  return depth < MAX_DEPTH ? task.identity.memory : Infinity;
}
