// The functions of `java.lang.Math` whose JavaScript namesakes give other answers.
import { doubleToInt } from "./arithmetic";
import { type Long, doubleToLong } from "./long";

export function roundDouble(x: number): Long {
  return doubleToLong(Math.round(x));
}

export function roundFloat(x: number): number {
  return doubleToInt(Math.round(x));
}

/** To the nearest whole number, and from a tie to the even one. */
export function rint(x: number): number {
  const rounded = Math.round(x);
  return rounded - x === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

export function toRadians(degrees: number): number {
  return degrees * 0.017453292519943295;
}

export function toDegrees(radians: number): number {
  return radians * 57.29577951308232;
}

const bits = new DataView(new ArrayBuffer(8));

export function doubleToBits(x: number): bigint {
  bits.setFloat64(0, x);
  return Number.isNaN(x) ? 0x7ff8000000000000n : bits.getBigInt64(0);
}

export function bitsToDouble(pattern: bigint): number {
  bits.setBigInt64(0, pattern);
  return bits.getFloat64(0);
}

export function bitsToFloat(pattern: number): number {
  bits.setInt32(0, pattern);
  return bits.getFloat32(0);
}

export function nextUp(x: number): number {
  if (Number.isNaN(x) || x === Infinity) return x;
  return x === 0 ? Number.MIN_VALUE : bitsToDouble(doubleToBits(x) + (x > 0 ? 1n : -1n));
}

export function ulp(x: number): number {
  const magnitude = Math.abs(x);
  if (!Number.isFinite(x)) return magnitude;
  return magnitude === Number.MAX_VALUE ? 2 ** 971 : nextUp(magnitude) - magnitude;
}
