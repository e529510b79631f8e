// Sorting keys in memory. Where the ordering is a standard one, keys are turned into 32-bit digits and sorted by radix,
// with no comparisons; tuples are sorted by each component in turn, from the last.
import type { Box } from "../../runtime/boxes";
import {
  DoubleOrdering,
  IntOrdering,
  LongOrdering,
  NarrowOrdering,
  type Ordering,
  ReverseOrdering,
  StringOrdering,
  TupleOrdering,
} from "../../runtime/ordering";
import type { Tuple } from "../../runtime/tuples";
import { identityPermutation, radixSort } from "./radix-sort";

export type KeyOrdering = Pick<Ordering<unknown>, "compare">;

/** Below this, setting up a radix sort costs more than it saves. */
const MIN_FOR_RADIX = 256;
const SIGN = 1 << 31;

function digitsOf<K>(keys: readonly K[], digit: (key: K) => number): Int32Array {
  const digits = new Int32Array(keys.length);
  for (let i = 0; i < keys.length; i++) digits[i] = digit(keys[i]);
  return digits;
}

function longDigits(keys: readonly Box[]): Int32Array[] {
  return [
    digitsOf(keys, ({ value }) => (typeof value === "number" ? Math.floor(value / 2 ** 32) : Number(value >> 32n))),
    digitsOf(keys, ({ value }) => (typeof value === "number" ? value : Number(BigInt.asIntN(32, value))) ^ SIGN),
  ];
}

/** A double's bits are in its order once those of a negative one are inverted. */
function doubleDigits(keys: readonly Box<number>[]): Int32Array[] {
  const bits = new DataView(new ArrayBuffer(8));
  const [high, low] = [new Int32Array(keys.length), new Int32Array(keys.length)];
  keys.forEach(({ value }, i) => {
    if (Number.isNaN(value)) bits.setBigInt64(0, 0x7ff8000000000000n);
    else bits.setFloat64(0, value);
    const negative = bits.getInt32(0) >> 31;
    high[i] = bits.getInt32(0) ^ (negative >>> 1);
    low[i] = bits.getInt32(4) ^ negative ^ SIGN;
  });
  return [high, low];
}

/** Each string's rank among the distinct ones. JavaScript's default sort orders strings as Java does. */
function stringRanks(keys: readonly string[]): Int32Array {
  const ranks = new Map<string, number>();
  [...new Set(keys)].sort().forEach((key, rank) => ranks.set(key, rank));
  return digitsOf(keys, (key) => ranks.get(key) as number);
}

/** The keys as columns of signed digits, the most significant first; undefined if the ordering is not a standard one. */
function digitColumns(keys: readonly unknown[], ordering: KeyOrdering): Int32Array[] | undefined {
  if (ordering instanceof IntOrdering) return [digitsOf(keys as number[], (key) => key)];
  if (keys.includes(null)) return undefined;
  if (ordering instanceof NarrowOrdering) return [digitsOf(keys as Box<number>[], (key) => key.value)];
  if (ordering instanceof LongOrdering) return longDigits(keys as Box[]);
  if (ordering instanceof DoubleOrdering) return doubleDigits(keys as Box<number>[]);
  if (ordering instanceof StringOrdering) return [stringRanks(keys as string[])];
  if (ordering instanceof ReverseOrdering) {
    return digitColumns(keys, ordering.forward)?.map((column) => column.map((digit) => ~digit));
  }
  if (!(ordering instanceof TupleOrdering)) return undefined;
  const componentsAt = (at: number): unknown[] => (keys as Tuple[]).map((key) => key.productElement(at));
  const columns = ordering.components.map((component, at) => digitColumns(componentsAt(at), component));
  return columns.every((column) => column !== undefined) ? columns.flat() : undefined;
}

/** The positions of the keys in sorted order. Equal keys keep their order. */
export function sortedPositions(keys: readonly unknown[], ordering: KeyOrdering): Int32Array {
  const columns = keys.length < MIN_FOR_RADIX ? undefined : digitColumns(keys, ordering);
  if (columns) {
    return columns.reduceRight((order, column) => radixSort(column, order), identityPermutation(keys.length));
  }
  return Int32Array.from(keys.map((_, at) => at).sort((a, b) => ordering.compare(keys[a], keys[b])));
}
