// How SQL orders and groups values. NaN equals itself and is above every number, -0.0 equals 0.0, strings go by code
// point, and inside an array or a struct null comes first.
import { type DataType, isFloatingPoint } from "./data-type";
import { containsType } from "./nested-types";
import type { Value } from "./value";

export type Comparator = (a: Value, b: Value) => number;
/** Equal as keys of a JavaScript Map just when the values are in one group. */
export type Key = null | boolean | number | bigint | string;

type Values = readonly Value[];

export function isOrderable(type: DataType): boolean {
  return !containsType(type, ({ kind }) => kind === "map" || kind === "calendarInterval");
}

function compareNumbers(a: number | bigint | boolean, b: number | bigint | boolean): number {
  if (a < b) return -1;
  return a > b ? 1 : 0;
}

export function compareDoubles(a: number, b: number): number {
  if (a < b) return -1;
  if (a > b) return 1;
  return a === b ? 0 : Number(Number.isNaN(a)) - Number(Number.isNaN(b));
}

const FIRST_SURROGATE = 0xd800;

/** UTF-16 puts surrogates below U+E000; UTF-8 puts them above everything. */
function utf8Rank(unit: number): number {
  return unit >= FIRST_SURROGATE && unit < 0xe000 ? unit + 0x10000 : unit;
}

export function compareStrings(a: string, b: string): number {
  const length = Math.min(a.length, b.length);
  for (let i = 0; i < length; i++) {
    const x = a.charCodeAt(i);
    const y = b.charCodeAt(i);
    if (x !== y) return utf8Rank(x) - utf8Rank(y);
  }
  return a.length - b.length;
}

function compareSequences<T>(a: ArrayLike<T>, b: ArrayLike<T>, compare: (a: T, b: T, at: number) => number): number {
  const length = Math.min(a.length, b.length);
  for (let i = 0; i < length; i++) {
    const order = compare(a[i], b[i], i);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

export function nullsFirst(compare: Comparator): Comparator {
  return (a, b) => (a === null || b === null ? Number(a !== null) - Number(b !== null) : compare(a, b));
}

/** For values that are not null. */
export function comparatorOf(type: DataType): Comparator {
  switch (type.kind) {
    case "string":
      return compareStrings as Comparator;
    case "float":
    case "double":
      return compareDoubles as Comparator;
    case "binary":
      return (a, b) => compareSequences(a as Uint8Array, b as Uint8Array, compareNumbers);
    case "calendarInterval":
      return (a, b) => compareSequences(a as number[], b as number[], compareNumbers);
    case "array": {
      const compare = nullsFirst(comparatorOf(type.elementType));
      return (a, b) => compareSequences(a as Values, b as Values, compare);
    }
    case "struct": {
      const fields = type.fields.map((field) => nullsFirst(comparatorOf(field.dataType)));
      return (a, b) => compareSequences(a as Values, b as Values, (x, y, at) => fields[at](x, y));
    }
    default:
      return compareNumbers as Comparator;
  }
}

/** Whether the type's values are JavaScript primitives. */
export function isPrimitive({ kind }: DataType): boolean {
  return kind !== "array" && kind !== "struct" && kind !== "map" && kind !== "binary" && kind !== "calendarInterval";
}

/** Text that differs for any two different values of one type. */
function encode(value: Value): string {
  if (typeof value === "string") return `${value.length}"${value}`;
  if (typeof value !== "object" || value === null) return `${value},`;
  if (value instanceof Uint8Array) return `[${value.join()}]`;
  let text = "[";
  for (const part of value) text += encode(part);
  return `${text}]`;
}

export function keyOf(type: DataType): (value: Value) => Key {
  if (isPrimitive(type)) return (value) => value as Key;
  return (value) => (value === null ? null : encode(value));
}

export function rowKeyOf(types: readonly DataType[]): (row: Values) => Key {
  if (types.length !== 1) return encode;
  const key = keyOf(types[0]);
  return (row) => key(row[0]);
}

function withoutNegativeZero(value: Value): Value {
  if (Array.isArray(value)) return value.map(withoutNegativeZero);
  return value === 0 ? 0 : value;
}

/** Makes -0.0 into 0.0, as a grouping key shows it. Undefined where the type has no such value. */
export function normalizerOf(type: DataType): ((value: Value) => Value) | undefined {
  return containsType(type, isFloatingPoint) ? withoutNegativeZero : undefined;
}
