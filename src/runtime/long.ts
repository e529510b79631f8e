// A Long is a JavaScript number while it is a safe integer, and a bigint only beyond that. Each value has exactly one
// form (and zero is never -0), so `===`, `<` and `String` work on Longs as they are. An operation tries plain
// arithmetic first, and repeats itself in bigint only if the result left the safe range.
import { ArithmeticException } from "./exceptions";

export type Long = number | bigint;

export const LONG_MAX = 2n ** 63n - 1n;
export const LONG_MIN = -(2n ** 63n);
const SAFE = Number.MAX_SAFE_INTEGER;
const TWO_TO_32 = 2 ** 32;

/** Wraps to 64 bits, and picks the value's one form. */
export function longOf(value: bigint): Long {
  const wrapped = BigInt.asIntN(64, value);
  return wrapped >= -SAFE && wrapped <= SAFE ? Number(wrapped) : wrapped;
}

export function longAdd(a: Long, b: Long): Long {
  if (typeof a === "number" && typeof b === "number") {
    const sum = a + b;
    if (sum <= SAFE && sum >= -SAFE) return sum;
  }
  return longOf(BigInt(a) + BigInt(b));
}

export function longSubtract(a: Long, b: Long): Long {
  if (typeof a === "number" && typeof b === "number") {
    const difference = a - b;
    if (difference <= SAFE && difference >= -SAFE) return difference;
  }
  return longOf(BigInt(a) - BigInt(b));
}

export function longMultiply(a: Long, b: Long): Long {
  if (typeof a === "number" && typeof b === "number") {
    const product = a * b;
    if (product <= SAFE && product >= -SAFE) return product + 0;
  }
  return longOf(BigInt(a) * BigInt(b));
}

export function longDivide(a: Long, b: Long): Long {
  if (b === 0) throw new ArithmeticException("/ by zero");
  if (typeof a === "number" && typeof b === "number") return Math.trunc(a / b) + 0;
  return longOf(BigInt(a) / BigInt(b));
}

export function longRemainder(a: Long, b: Long): Long {
  if (b === 0) throw new ArithmeticException("/ by zero");
  if (typeof a === "number" && typeof b === "number") return (a % b) + 0;
  return longOf(BigInt(a) % BigInt(b));
}

export function longNegate(a: Long): Long {
  return typeof a === "number" ? 0 - a : longOf(-a);
}

function isInt(a: Long): a is number {
  return typeof a === "number" && (a | 0) === a;
}

export function longAnd(a: Long, b: Long): Long {
  return isInt(a) && isInt(b) ? a & b : longOf(BigInt(a) & BigInt(b));
}

export function longOr(a: Long, b: Long): Long {
  return isInt(a) && isInt(b) ? a | b : longOf(BigInt(a) | BigInt(b));
}

export function longXor(a: Long, b: Long): Long {
  return isInt(a) && isInt(b) ? a ^ b : longOf(BigInt(a) ^ BigInt(b));
}

export function longShiftLeft(a: Long, bits: number): Long {
  return longOf(BigInt(a) << BigInt(bits & 63));
}

export function longShiftRight(a: Long, bits: number): Long {
  return typeof a === "number" ? Math.floor(a / 2 ** (bits & 63)) : longOf(a >> BigInt(bits & 63));
}

export function longShiftRightUnsigned(a: Long, bits: number): Long {
  return a >= 0 ? longShiftRight(a, bits) : longOf(BigInt.asUintN(64, BigInt(a)) >> BigInt(bits & 63));
}

export function longToInt(a: Long): number {
  return typeof a === "number" ? a | 0 : Number(BigInt.asIntN(32, a));
}

/** Java's `(long) x`: towards zero, saturating, and zero for NaN. */
export function doubleToLong(x: number): Long {
  if (x <= SAFE && x >= -SAFE) return Math.trunc(x) + 0;
  if (Number.isNaN(x)) return 0;
  if (x >= 2 ** 63) return LONG_MAX;
  return x <= -(2 ** 63) ? LONG_MIN : BigInt(x);
}

/** `java.lang.Long.hashCode`: the high half XOR the low half. */
export function longHashCode(a: Long): number {
  if (typeof a === "number") return Math.floor(a / TWO_TO_32) ^ a;
  return Number(BigInt.asIntN(32, (a >> 32n) ^ a));
}
