// The methods of `java.lang.Number`, on a boxed or big number of any class.
import { doubleToInt } from "./arithmetic";
import { Box, BoxedDouble, BoxedFloat } from "./boxes";
import { type Long, doubleToLong, longOf, longToInt } from "./long";

/** A number that is not a box: `BigInt`, `BigDecimal`, `AtomicLong`. */
export interface WideNumber {
  /** Towards zero. */
  toBigInt(): bigint;
  toDouble(): number;
}

export type AnyNumber = number | Box | WideNumber;

export function isFloatingPoint(x: unknown): x is Box<number> {
  return x instanceof BoxedDouble || x instanceof BoxedFloat;
}

export function longValue(x: AnyNumber): Long {
  if (typeof x === "number") return x;
  if (isFloatingPoint(x)) return doubleToLong(x.value);
  return x instanceof Box ? x.value : longOf(x.toBigInt());
}

export function intValue(x: AnyNumber): number {
  return isFloatingPoint(x) ? doubleToInt(x.value) : longToInt(longValue(x));
}

export function shortValue(x: AnyNumber): number {
  return (intValue(x) << 16) >> 16;
}

export function byteValue(x: AnyNumber): number {
  return (intValue(x) << 24) >> 24;
}

export function doubleValue(x: AnyNumber): number {
  if (typeof x === "number") return x;
  return x instanceof Box ? Number(x.value) : x.toDouble();
}

export function floatValue(x: AnyNumber): number {
  return Math.fround(doubleValue(x));
}
