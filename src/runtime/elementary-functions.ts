// `java.lang.Math`'s exp, log, pow and trigonometry, to the last digit.
//
// The JVM's versions nearly always give the correctly rounded result. JavaScript's are one unit off for up to a tenth of
// all arguments, and that shows when a number is printed. These carry about 65 bits, as the sum of two doubles: each
// function looks up a nearby exact value in a table, and corrects it with a short series. The tables are filled on
// demand in bigint fixed point. Arguments at the edges of the range go to JavaScript's own functions.
import { binaryExponent, head, isOrdinary, powerOfTwo } from "./float-bits";

/** The number `high + low`, where `low` is within half a unit in the last place of `high`. */
interface Pair {
  readonly high: number;
  readonly low: number;
}

const SCALE = 160n;
const ONE = 1n << SCALE;

function pairOfFixed(fixed: bigint): Pair {
  const high = Number(fixed);
  return { high: high / Number(ONE), low: Number(fixed - BigInt(high)) / Number(ONE) };
}

/** Sums `term(n, x^n / n!)` until the powers vanish. */
function taylor(x: bigint, term: (n: number, power: bigint) => bigint): bigint {
  let total = 0n;
  for (let n = 0, power = ONE; power !== 0n; power = (power * x) / ONE / BigInt(++n)) total += term(n, power);
  return total;
}

/** `x + sign x^3/3 + x^5/5 + ...` for `x = top / bottom`: the inverse of tanh, or with a negative sign of tan. */
function oddSeries(top: bigint, bottom: bigint, sign: bigint): bigint {
  let total = 0n;
  for (let n = 1n, power = (ONE * top) / bottom; power !== 0n; n += 2n) {
    total += power / n;
    power = (power * top * top * sign) / (bottom * bottom);
  }
  return total;
}

function fixedLog(top: number, bottom: number): bigint {
  return 2n * oddSeries(BigInt(top - bottom), BigInt(top + bottom), 1n);
}

function table(compute: (index: number) => bigint): (index: number) => Pair {
  const entries: Pair[] = [];
  return (index) => (entries[index] ??= pairOfFixed(compute(index)));
}

const logOf64ths = table((index) => fixedLog(index, 64));
const twoToThe64ths = table((index) => taylor((fixedLog(2, 1) * BigInt(index)) / 64n, (_, power) => power));
const sineOf128thsOfATurn = table((index) => {
  const pi = 16n * oddSeries(1n, 5n, -1n) - 4n * oddSeries(1n, 239n, -1n);
  return index % 64 === 0 ? 0n : taylor((pi * BigInt(index)) / 64n, (n, power) => [0n, power, 0n, -power][n % 4]);
});

const LN2: Pair = { high: Math.LN2, low: 2.3190468138462996e-17 };
const LOG10_OF_E: Pair = { high: Math.LOG10E, low: 1.098319650216765e-17 };
const PI: Pair = { high: Math.PI, low: 1.2246467991473532e-16 };

/** `a + b + small`, where the first addition is exact. */
function sum(a: number, b: number, small: number): Pair {
  const rounded = a + b;
  const fromB = rounded - a;
  const rest = a - (rounded - fromB) + (b - fromB) + small;
  const high = rounded + rest;
  return { high, low: rest - (high - rounded) };
}

function upperHalf(x: number): number {
  const scaled = x * (2 ** 27 + 1);
  return scaled - (scaled - x);
}

/** What `a * b` loses by rounding, by Dekker's method. */
function productError(a: number, b: number): number {
  const a1 = upperHalf(a);
  const b1 = upperHalf(b);
  return a1 * b1 - a * b + a1 * (b - b1) + (a - a1) * b1 + (a - a1) * (b - b1);
}

/** `x + count * constant`. */
function plusMultiple(x: Pair, count: number, constant: Pair): Pair {
  return sum(x.high, count * constant.high, x.low + productError(count, constant.high) + count * constant.low);
}

function expOfPair(x: Pair): number {
  const steps = Math.round(x.high * 64 * Math.LOG2E);
  const { high: r, low } = plusMultiple(x, -steps / 64, LN2);
  const tail = low + r * r * (1 / 2 + r * (1 / 6 + r * (1 / 24 + r * (1 / 120 + r / 720))));
  const base = twoToThe64ths(steps & 63);
  const small = productError(base.high, r) + base.low * (1 + r) + base.high * tail;
  return sum(base.high, base.high * r, small).high * powerOfTwo(steps >> 6);
}

function logAsPair(x: number): Pair {
  const exponent = binaryExponent(x * Math.SQRT2);
  const in64ths = x * powerOfTwo(6 - exponent);
  const nearest = Math.round(in64ths);
  const r = (in64ths - nearest) / nearest;
  const low = (in64ths - nearest - r * nearest - productError(r, nearest)) / nearest;
  const series = 1 / 3 - r * (1 / 4 - r * (1 / 5 - r * (1 / 6 - r * (1 / 7 - r * (1 / 8 - r * (1 / 9 - r / 10))))));
  const correction = sum(r, (-r * r) / 2, low * (1 - r) - productError(r, r) / 2 + r * r * r * series);
  const base = logOf64ths(nearest);
  return plusMultiple(sum(base.high, correction.high, base.low + correction.low), exponent, LN2);
}

export function exp(x: number): number {
  return Math.abs(x) < 700 ? expOfPair({ high: x, low: 0 }) : Math.exp(x);
}

export function log(x: number): number {
  return isOrdinary(x) ? logAsPair(x).high : Math.log(x);
}

export function log10(x: number): number {
  if (!isOrdinary(x)) return Math.log10(x);
  const { high, low } = logAsPair(x);
  return plusMultiple({ high: 0, low: low * LOG10_OF_E.high }, high, LOG10_OF_E).high;
}

export function pow(x: number, y: number): number {
  if (y === 2) return x * x;
  if (x < 0 && Number.isInteger(y)) return (y % 2 === 0 ? 1 : -1) * pow(-x, y);
  if (!isOrdinary(x) || !isOrdinary(Math.abs(y))) return x ** y;
  const power = plusMultiple({ high: 0, low: 0 }, y, logAsPair(x));
  return Math.abs(power.high) < 700 ? expOfPair(power) : x ** y;
}

/** The sine of `x` plus a number of 128ths of a turn. */
function shiftedSine(x: number, shift: number): Pair {
  const steps = Math.round((x * 64) / Math.PI);
  const { high: r, low } = plusMultiple({ high: x, low: 0 }, -steps / 64, PI);
  const sine = sineOf128thsOfATurn((steps + shift) & 127);
  const cosine = sineOf128thsOfATurn((steps + shift + 32) & 127);
  const square = r * r;
  const sineTail = low - r * square * (1 / 6 - square * (1 / 120 - square * (1 / 5040 - square / 362880)));
  const cosineTail = -square * (1 / 2 - square * (1 / 24 - square * (1 / 720 - square / 40320)));
  const small =
    productError(cosine.high, r) + cosine.low * r + sine.low + cosine.high * sineTail + sine.high * cosineTail;
  return sum(sine.high, cosine.high * r, small);
}

/** Close to a zero of the sine or cosine, two doubles do not hold enough of π. */
function isReducible(x: number): boolean {
  const quarterTurns = Math.abs(x) / (Math.PI / 2);
  return quarterTurns < 1e6 && Math.abs(quarterTurns - Math.round(quarterTurns)) > 1e-8;
}

export function sin(x: number): number {
  return isReducible(x) ? shiftedSine(x, 0).high : Math.sin(x);
}

export function cos(x: number): number {
  return isReducible(x) ? shiftedSine(x, 32).high : Math.cos(x);
}

export function tan(x: number): number {
  if (!isReducible(x)) return Math.tan(x);
  const [sine, cosine] = [shiftedSine(x, 0), shiftedSine(x, 32)];
  const quotient = sine.high / cosine.high;
  return quotient + plusMultiple(sine, -quotient, cosine).high / cosine.high;
}

/** Not correctly rounded, but rounded at the same steps as Java's. */
export function hypot(x: number, y: number): number {
  const [a, b] = [Math.max(Math.abs(x), Math.abs(y)), Math.min(Math.abs(x), Math.abs(y))];
  if (!isOrdinary(a) || !isOrdinary(b)) return Math.hypot(x, y);
  const [a1, b1, gap] = [head(a), head(b), a - b];
  if (gap > b) return Math.sqrt(a1 * a1 + (b * b + (a - a1) * (a + a1)));
  return Math.sqrt(2 * a1 * b1 + (gap * gap + 2 * (a1 * (b - b1) + (a - a1) * b)));
}
