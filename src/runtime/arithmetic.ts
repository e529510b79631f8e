// The operations on Int, Float and Double that JavaScript's operators do not give directly.
import { ArithmeticException } from "./exceptions";

export const INT_MAX = 0x7fffffff;
export const INT_MIN = -0x80000000;

export function intDivide(a: number, b: number): number {
  if (b === 0) throw new ArithmeticException("/ by zero");
  return (a / b) | 0;
}

export function intRemainder(a: number, b: number): number {
  if (b === 0) throw new ArithmeticException("/ by zero");
  return (a % b) | 0;
}

/** Java's `(int) x`: towards zero, saturating, and zero for NaN. */
export function doubleToInt(x: number): number {
  if (x >= INT_MAX) return INT_MAX;
  return x <= INT_MIN ? INT_MIN : x | 0;
}

/** `java.lang.Double.compare`: -0.0 is below 0.0, and NaN is above everything and equal to itself. */
export function doubleCompare(a: number, b: number): number {
  if (a < b) return -1;
  if (a > b) return 1;
  if (Object.is(a, b)) return 0;
  if (a === b) return Object.is(a, 0) ? 1 : -1;
  return Number.isNaN(a) ? 1 : -1;
}

const bits = new DataView(new ArrayBuffer(8));

export function doubleHashCode(x: number): number {
  if (Number.isNaN(x)) return 0x7ff80000;
  bits.setFloat64(0, x);
  return bits.getInt32(0) ^ bits.getInt32(4);
}

export function floatToIntBits(x: number): number {
  if (Number.isNaN(x)) return 0x7fc00000;
  bits.setFloat32(0, x);
  return bits.getInt32(0);
}
