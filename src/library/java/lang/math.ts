import { intDivide } from "../../../runtime/arithmetic";
import { cos, exp, hypot, log, log10, pow, sin, tan } from "../../../runtime/elementary-functions";
import { ArithmeticException } from "../../../runtime/exceptions";
import { nextUp, rint, roundDouble, roundFloat, toDegrees, toRadians, ulp } from "../../../runtime/java-math";
import { type Long, longAdd, longDivide, longNegate, longOf, longRemainder, longSubtract } from "../../../runtime/long";
import { exp as strictExp } from "../../../runtime/strict-math";

function exactInt(value: Long): number {
  if (typeof value === "number" && (value | 0) === value) return value | 0;
  throw new ArithmeticException("integer overflow");
}

export function exactLong(value: bigint): Long {
  if (BigInt.asIntN(64, value) === value) return longOf(value);
  throw new ArithmeticException("long overflow");
}

/** Whether division towards zero lands above the floor. */
function roundsUp(x: Long, y: Long): boolean {
  return longRemainder(x, y) !== 0 && x < 0 !== y < 0;
}

function ieeeRemainder(x: number, y: number): number {
  const size = Math.abs(y);
  const reduced = Math.abs(x % (2 * size));
  let remainder = reduced > size / 2 ? reduced - size : reduced;
  if (reduced > size / 2 && remainder >= size / 2) remainder -= size;
  return x < 0 ? -remainder : remainder;
}

const { asin, acos, atan, atan2, sinh, cosh, tanh, sqrt, cbrt, expm1, log1p, ceil, floor, abs, max, min } = Math;

export const Math$ = {
  E: Math.E,
  PI: Math.PI,
  signum: Math.sign,
  random: Math.random,
  IEEEremainder: ieeeRemainder,
  sin,
  cos,
  tan,
  asin,
  acos,
  atan,
  atan2,
  sinh,
  cosh,
  tanh,
  toRadians,
  toDegrees,
  hypot,
  sqrt,
  cbrt,
  pow,
  exp,
  expm1,
  log,
  log1p,
  log10,
  ceil,
  floor,
  rint,
  ulp,
  nextUp,
  abs,
  max,
  min,
  round: roundDouble,
  roundFloat,
  absInt: (x: number): number => Math.abs(x) | 0,
  absLong: (x: Long): Long => (x < 0 ? longNegate(x) : x),
  maxLong: (x: Long, y: Long): Long => (x >= y ? x : y),
  minLong: (x: Long, y: Long): Long => (x <= y ? x : y),
  copySign: (magnitude: number, sign: number): number => (sign < 0 || Object.is(sign, -0) ? -1 : 1) * abs(magnitude),
  nextDown: (x: number): number => -nextUp(-x),
  floorDiv: (x: number, y: number): number => intDivide(x, y) - Number(roundsUp(x, y)),
  floorDivLong: (x: Long, y: Long): Long => longSubtract(longDivide(x, y), Number(roundsUp(x, y))),
  floorMod: (x: Long, y: Long): Long => longAdd(longRemainder(x, y), roundsUp(x, y) ? y : 0),
  addExact: (x: number, y: number): number => exactInt(x + y),
  subtractExact: (x: number, y: number): number => exactInt(x - y),
  multiplyExact: (x: number, y: number): number => exactInt(x * y),
  addExactLong: (x: Long, y: Long): Long => exactLong(BigInt(x) + BigInt(y)),
  subtractExactLong: (x: Long, y: Long): Long => exactLong(BigInt(x) - BigInt(y)),
  multiplyExactLong: (x: Long, y: Long): Long => exactLong(BigInt(x) * BigInt(y)),
  toIntExact: exactInt,
};

/** JavaScript's functions are ports of the library that `StrictMath` is defined by. */
export const StrictMath$ = {
  E: Math.E,
  PI: Math.PI,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  sqrt,
  exp: strictExp,
  log: Math.log,
};
