// The hash code of a row in Spark's binary format. `repartition(n)` deals rows out in the order of this hash, so it
// decides which partition gets which row. It also orders a `collect_set` of structs or arrays.
import { concatBytes } from "../../runtime/concat-bytes";
import { finalizeHash, mix } from "../../runtime/murmur-hash3";
import { shortestBytes, utf8Bytes } from "./bytes";
import type { DataType } from "./data-type";
import { HASH_SEED } from "./hash";
import type { MapValue, Value } from "./value";

type Row = readonly Value[];

const WORD = 8;
const MAX_LONG_DIGITS = 18;

function words(bytes: number): number {
  return Math.ceil(bytes / WORD) * WORD;
}

function isInline(type: DataType): boolean {
  return type.kind === "decimal"
    ? type.precision <= MAX_LONG_DIGITS
    : !["string", "binary", "array", "map", "struct", "calendarInterval"].includes(type.kind);
}

function writeInline(view: DataView, at: number, value: Value, type: DataType): void {
  const size = type.defaultSize();
  if (type.kind === "double") view.setFloat64(at, value as number, true);
  else if (type.kind === "float") view.setFloat32(at, value as number, true);
  else if (size === WORD) view.setBigInt64(at, BigInt(value as number), true);
  else if (size === 4) view.setInt32(at, value as number, true);
  else if (size === 2) view.setInt16(at, value as number, true);
  else view.setInt8(at, Number(value));
}

function longBytes(value: number): Uint8Array {
  return new Uint8Array(BigInt64Array.of(BigInt(value)).buffer);
}

function variableBytes(value: Value, type: DataType): Uint8Array {
  switch (type.kind) {
    case "string":
      return utf8Bytes(value as string);
    case "binary":
      return value as Uint8Array;
    case "decimal":
      return shortestBytes(value as bigint);
    case "struct": {
      const types = type.fields.map((field) => field.dataType);
      return encode(value as Row, types);
    }
    case "array":
      return encodeArray(value as Row, type.elementType);
    case "map": {
      const keys = encodeArray((value as MapValue)[0], type.keyType);
      return concatBytes([longBytes(keys.length), keys, encodeArray((value as MapValue)[1], type.valueType)]);
    }
    default:
      return utf8Bytes(String(value));
  }
}

/** Null bits, a slot for each value, and then the values that do not fit a slot. An array starts with its length. */
function encode(
  values: Row,
  types: readonly DataType[],
  slot: number = WORD,
  header: Uint8Array = new Uint8Array(),
): Uint8Array {
  const slotsStart = header.length + words(values.length / 8);
  const fixed = new Uint8Array(slotsStart + words(values.length * slot));
  const view = new DataView(fixed.buffer);
  const parts: Uint8Array[] = [fixed];
  let length = fixed.length;
  fixed.set(header);
  values.forEach((value, index) => {
    const [type, at] = [types[index], slotsStart + index * slot];
    if (value === null) fixed[header.length + (index >> 3)] |= 1 << (index & 7);
    if (isInline(type)) return value === null ? undefined : writeInline(view, at, value, type);
    const isReserved = type.kind === "decimal" && header.length === 0;
    if (value === null && !isReserved) return;
    const bytes = value === null ? new Uint8Array() : variableBytes(value, type);
    const padded = new Uint8Array(isReserved ? 2 * WORD : words(bytes.length));
    padded.set(bytes);
    view.setInt32(at, bytes.length, true);
    view.setInt32(at + 4, length, true);
    parts.push(padded);
    length += padded.length;
  });
  return concatBytes(parts);
}

function encodeArray(elements: Row, type: DataType): Uint8Array {
  const types = elements.map(() => type);
  return encode(elements, types, isInline(type) ? type.defaultSize() : WORD, longBytes(elements.length));
}

export function unsafeRowHash(row: Row, types: readonly DataType[]): number {
  return hashOfWords(encode(row, types));
}

export function unsafeNestedHash(value: Value, type: DataType): number {
  return hashOfWords(variableBytes(value, type));
}

function hashOfWords(bytes: Uint8Array): number {
  const ints = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
  return finalizeHash(ints.reduce(mix, HASH_SEED), bytes.length);
}
