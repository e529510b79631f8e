// Aggregates that keep their values. `collect_set` gives them, and `mode` breaks its ties, in the order of the hash table
// that Spark keeps them in.
import { AppendOnlyMap } from "../../../engine/shuffle/append-only-map";
import { doubleHashCode, floatToIntBits } from "../../../runtime/arithmetic";
import { BigDecimal } from "../../../runtime/big-decimal";
import { ScalaBigDecimal } from "../../../runtime/big-numbers";
import { HashSet } from "../../../runtime/collection/hash-set";
import { hashCode } from "../../../runtime/equality";
import { type Long, longHashCode } from "../../../runtime/long";
import { ScalaObject } from "../../../runtime/scala-object";
import { containsType } from "../../types/coercion";
import { ArrayType, BinaryType, type DataType, LongType } from "../../types/data-type";
import { SparkArrayIndexOutOfBoundsException } from "../../types/exceptions";
import { HASH_SEED, hasherOf } from "../../types/hash";
import { type Key, keyOf } from "../../types/ordering";
import { unsafeNestedHash } from "../../types/unsafe-row";
import type { Value } from "../../types/value";
import { type Aggregator, type Family, TypeMismatch } from "../entry";
import { BITMAP_BITS } from "../operators/bitwise";
import { ANY, only } from "../parameters";
import type { Binding } from "../signature";
import { type Aggregation, aggregate } from "./definition";

/** A value with the hash code that it has inside Spark. */
class Hashed extends ScalaObject {
  constructor(
    readonly value: Value,
    private readonly code: number,
  ) {
    super();
  }

  override hashCode(): number {
    return this.code;
  }
}

function hashCodeOf(type: DataType): (value: never) => number {
  switch (type.kind) {
    case "boolean":
      return hashCode;
    case "float":
      return floatToIntBits;
    case "double":
      return doubleHashCode;
    case "long":
    case "timestamp":
    case "timestampNtz":
    case "dayTimeInterval":
      return longHashCode;
    case "decimal":
      return (value) => new ScalaBigDecimal(new BigDecimal(value, type.scale)).hashCode();
    case "array":
    case "struct":
      return (value) => unsafeNestedHash(value, type);
    default: {
      const murmur3 = hasherOf(type);
      return (value) => (typeof value === "number" ? value : murmur3(value, HASH_SEED));
    }
  }
}

function collectList({ types: [type] }: Binding): Aggregation {
  const aggregator: Aggregator<Value[]> = {
    skipsNulls: true,
    initial: () => [],
    update(values, value: Value) {
      values.push(value);
      return values;
    },
    merge: (values, later) => values.concat(later),
    result: (values) => values.slice(),
  };
  return { type: new ArrayType(type, false), nullable: false, buffer: "object", aggregator };
}

function inSetOrder(elements: readonly Hashed[]): Hashed[] {
  const set = new HashSet<Hashed>();
  for (const element of elements) set.add(element);
  return set.asArray();
}

function collectSet({ types: [type] }: Binding): Aggregation {
  if (containsType(type, ({ kind }) => kind === "map")) {
    throw new TypeMismatch("UNSUPPORTED_INPUT_TYPE", 'The input of `collect_set` can\'t be "MAP" type data.');
  }
  const [key, code] = [keyOf(type), hashCodeOf(type)];
  // One set for each task. Spark writes each out and reads it back before merging, and each step reorders collisions.
  const aggregator: Aggregator<Map<Key, Value>[]> = {
    skipsNulls: true,
    initial: () => [new Map()],
    update(sets, value: Value) {
      sets[sets.length - 1].set(key(value), value);
      return sets;
    },
    merge: (sets, later) => sets.concat(later),
    result(sets) {
      const merged = new Map<Key, Hashed>();
      for (const set of sets) {
        const elements = Array.from(set.values(), (value) => new Hashed(value, code(value as never)));
        for (const element of inSetOrder(inSetOrder(elements))) merged.set(key(element.value), element);
      }
      return inSetOrder([...merged.values()]).map(({ value }) => value);
    },
  };
  return { type: new ArrayType(type, false), nullable: false, buffer: "object", aggregator };
}

type Tally = Map<Key, { readonly value: Value; count: number }>;

function mode({ types: [type] }: Binding): Aggregation {
  const [key, code] = [keyOf(type), hashCodeOf(type)];
  const add = (tally: Tally, value: Value, times: number): Tally =>
    tally.set(key(value), { value, count: (tally.get(key(value))?.count ?? 0) + times });
  const aggregator: Aggregator<Tally> = {
    skipsNulls: true,
    initial: () => new Map(),
    update: (tally, value: Value) => add(tally, value, 1),
    merge: (tally, later) => [...later.values()].reduce((all, { value, count }) => add(all, value, count), tally),
    result(tally) {
      const entries = [...tally.values()];
      const table = new AppendOnlyMap();
      for (const { value } of entries) table.entryOf(new Hashed(value, code(value as never)));
      const ordered = Array.from(table.entriesInSlotOrder(), (entry) => entries[entry]);
      return ordered.length === 0
        ? null
        : ordered.reduce((best, entry) => (entry.count > best.count ? entry : best)).value;
    },
  };
  return { type, buffer: "object", aggregator };
}

function bitmapUnion(bitmap: Uint8Array, other: Uint8Array): Uint8Array {
  return bitmap.map((byte, i) => byte | (other[i] ?? 0));
}

function bitmapOf(update: Aggregator<Uint8Array>["update"]): () => Aggregation {
  const aggregator: Aggregator<Uint8Array> = {
    skipsNulls: true,
    initial: () => new Uint8Array(BITMAP_BITS / 8),
    update,
    merge: bitmapUnion,
    result: (bitmap) => bitmap.slice(),
  };
  return () => ({ type: BinaryType, nullable: false, buffer: "variable", aggregator });
}

function setBit(bitmap: Uint8Array, position: Long): Uint8Array {
  if (position < 0 || position >= BITMAP_BITS) {
    throw new SparkArrayIndexOutOfBoundsException(
      `[INVALID_BITMAP_POSITION] The 0-indexed bitmap position ${position} is out of bounds. ` +
        `The bitmap has ${BITMAP_BITS} bits (${bitmap.length} bytes).`,
    );
  }
  bitmap[Number(position) >> 3] |= 1 << (Number(position) & 7);
  return bitmap;
}

const list = aggregate([ANY], collectList, { name: "collect_list" });

export const collections: Family = {
  collect_list: list,
  array_agg: list,
  collect_set: aggregate([ANY], collectSet),
  mode: aggregate([ANY], mode),
  bitmap_construct_agg: aggregate([LongType], bitmapOf(setBit)),
  bitmap_or_agg: aggregate([only(BinaryType)], bitmapOf(bitmapUnion)),
};
