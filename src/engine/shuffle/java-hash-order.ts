import { keyHash } from "../partitioner";
import { radixSort } from "./radix-sort";

const INITIAL_BUCKETS = 16;
const LOAD_FACTOR = 0.75;

/** The positions of distinct keys, in the order in which a `java.util.HashMap` that was given them in turn has them. */
export function javaHashOrder(keys: readonly unknown[]): number[] {
  let buckets = INITIAL_BUCKETS;
  while (keys.length > buckets * LOAD_FACTOR) buckets *= 2;
  const hashes = Int32Array.from(keys, keyHash);
  return [...radixSort(hashes.map((hash) => (hash ^ (hash >>> 16)) & (buckets - 1)))];
}
