// Spark hashes a value by feeding its ints, longs and bytes to a hash function, each result seeding the next. With
// Murmur3 that is `hash()`, and what decides a row's partition.
import { floatToIntBits } from "../../runtime/arithmetic";
import { type Long, longOf } from "../../runtime/long";
import { finalizeHash, mix } from "../../runtime/murmur-hash3";
import { shortestBytes, utf8Bytes } from "./bytes";
import type { DataType } from "./data-type";
import type { CalendarInterval, MapValue, Value } from "./value";

export const HASH_SEED = 42;

export interface HashFunction<Hash> {
  int(value: number, seed: Hash): Hash;
  long(value: Long, seed: Hash): Hash;
  bytes(value: Uint8Array, seed: Hash): Hash;
  string(value: string, seed: Hash): Hash;
}

export type Hasher<Hash> = (value: Value, seed: Hash) => Hash;

const murmur3: HashFunction<number> = {
  int: (value, seed) => finalizeHash(mix(seed, value), 4),

  long(value, seed) {
    const low = typeof value === "number" ? value | 0 : Number(BigInt.asIntN(32, value));
    const high = typeof value === "number" ? Math.floor(value / 2 ** 32) : Number(value >> 32n);
    return finalizeHash(mix(mix(seed, low), high), 8);
  },

  // Unlike the standard algorithm, Spark mixes each trailing byte as a signed int of its own.
  bytes(bytes, seed) {
    let hash = seed;
    let i = 0;
    for (; i + 4 <= bytes.length; i += 4) {
      hash = mix(hash, bytes[i] | (bytes[i + 1] << 8) | (bytes[i + 2] << 16) | (bytes[i + 3] << 24));
    }
    for (; i < bytes.length; i++) hash = mix(hash, (bytes[i] << 24) >> 24);
    return finalizeHash(hash, bytes.length);
  },

  // ASCII text is its own UTF-8, which spares most keys the encoding.
  string(text, seed) {
    let hash = seed;
    let word = 0;
    const aligned = text.length & ~3;
    for (let i = 0; i < text.length; i++) {
      const unit = text.charCodeAt(i);
      if (unit > 0x7f) return murmur3.bytes(utf8Bytes(text), seed);
      word = (word >>> 8) | (unit << 24);
      if (i >= aligned) hash = mix(hash, unit);
      else if ((i & 3) === 3) hash = mix(hash, word);
    }
    return finalizeHash(hash, text.length);
  },
};

const bits = new DataView(new ArrayBuffer(8));

function doubleBits(value: number): Long {
  if (Number.isNaN(value)) return 0x7ff8n << 48n;
  bits.setFloat64(0, value + 0);
  return longOf(bits.getBigInt64(0));
}

function nonNullHasher<Hash>(type: DataType, hash: HashFunction<Hash>): Hasher<Hash> {
  switch (type.kind) {
    case "string":
      return hash.string as Hasher<Hash>;
    case "binary":
      return hash.bytes as Hasher<Hash>;
    case "long":
    case "timestamp":
    case "timestampNtz":
    case "dayTimeInterval":
      return hash.long as Hasher<Hash>;
    case "float":
      return (value, seed) => hash.int(floatToIntBits((value as number) + 0), seed);
    case "double":
      return (value, seed) => hash.long(doubleBits(value as number), seed);
    case "decimal":
      if (type.precision <= 18) return (value, seed) => hash.long(longOf(value as bigint), seed);
      return (value, seed) => hash.bytes(shortestBytes(value as bigint), seed);
    case "calendarInterval":
      return (value, seed) => {
        const [months, , microseconds] = value as CalendarInterval;
        return hash.int(months, hash.long(microseconds, seed));
      };
    case "array": {
      const element = hasherWith(type.elementType, hash);
      return (value, seed) => (value as Value[]).reduce((next: Hash, item) => element(item, next), seed);
    }
    case "map": {
      const [key, item] = [hasherWith(type.keyType, hash), hasherWith(type.valueType, hash)];
      return (value, seed) => {
        const [keys, values] = value as MapValue;
        return keys.reduce((next: Hash, each, i) => item(values[i], key(each, next)), seed);
      };
    }
    case "struct": {
      const types = type.fields.map((field) => field.dataType);
      return rowHasherWith(types, hash) as Hasher<Hash>;
    }
    default:
      return (value, seed) => hash.int(Number(value), seed);
  }
}

export function hasherWith<Hash>(type: DataType, hash: HashFunction<Hash>): Hasher<Hash> {
  const hasher = nonNullHasher(type, hash);
  return (value, seed) => (value === null ? seed : hasher(value, seed));
}

export function rowHasherWith<Hash>(
  types: readonly DataType[],
  hash: HashFunction<Hash>,
): (row: readonly Value[], seed: Hash) => Hash {
  const hashers = types.map((type) => hasherWith(type, hash));
  return (row, seed) => {
    let result = seed;
    for (let i = 0; i < hashers.length; i++) result = hashers[i](row[i], result);
    return result;
  };
}

export function hasherOf(type: DataType): Hasher<number> {
  return hasherWith(type, murmur3);
}

export function hashRow(types: readonly DataType[]): (row: readonly Value[]) => number {
  const hasher = rowHasherWith(types, murmur3);
  return (row) => hasher(row, HASH_SEED);
}
