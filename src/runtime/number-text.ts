// Java's spelling of floating-point numbers: plain between 10^-3 and 10^7, otherwise `1.0E10`.
//
// Java 17 does not always print the shortest digits that identify a number, as JavaScript does: 2e23 comes out as
// 1.9999999999999998E23, and a whole number below 2^63 keeps digits that say nothing. JavaScript's digits are used where
// the two agree, which covers everyday numbers. Elsewhere `javaDigits` generates them as Java does.

import { doubleToBits, rint } from "./java-math";

/** The positive number `d.ddd` times ten to the `exponent`. */
interface DecimalDigits {
  readonly digits: string;
  readonly exponent: number;
}

interface BinaryFormat {
  readonly precision: number;
  readonly minExponent: number;
}

const DOUBLE: BinaryFormat = { precision: 53, minExponent: -1022 };
const FLOAT: BinaryFormat = { precision: 24, minExponent: -126 };

export function doubleToString(x: number): string {
  const magnitude = Math.abs(x);
  if (magnitude >= 1 / 64 && magnitude < 1e7) return Number.isInteger(x) ? `${x}.0` : String(x);
  return spell(x, doubleDigits);
}

export function floatToString(x: number): string {
  const magnitude = Math.abs(x);
  if (magnitude >= 1 / 64 && magnitude < 2 ** 20) return doubleToString(shortestDecimalFor(x));
  return spell(x, () => javaDigits(magnitude, FLOAT));
}

/** The number with the fewest decimal places that rounds to the Float `x`. The products here are all exact. */
function shortestDecimalFor(x: number): number {
  for (let scale = 1; ; scale *= 10) {
    const decimal = rint(x * scale) / scale;
    if (Math.fround(decimal) === x) return decimal;
  }
}

/** The digits that `Double.toString` shows for a positive, finite number.  */
function doubleDigits(x: number): DecimalDigits {
  const [mantissa, exponent] = x.toExponential().split("e");
  // Between these bounds Java computes in a Long that overflows on the last digits.
  const overflows = x > 9e-4 && x < 1 / 64 && mantissa.length >= 15;
  const isShortest = x > 1e-300 && x < 2 ** 53 && !overflows && 2 ** Math.round(Math.log2(x)) !== x;
  return isShortest ? { digits: mantissa.replace(".", ""), exponent: Number(exponent) } : javaDigits(x, DOUBLE);
}

function spell(x: number, digitsOf: (magnitude: number) => DecimalDigits): string {
  if (x === 0) return Object.is(x, 0) ? "0.0" : "-0.0";
  if (!Number.isFinite(x)) return String(x);
  const sign = x < 0 ? "-" : "";
  const { digits, exponent } = digitsOf(Math.abs(x));
  if (exponent < -3 || exponent >= 7) return `${sign}${digits[0]}.${digits.slice(1) || "0"}E${exponent}`;
  if (exponent < 0) return `${sign}0.${"0".repeat(-exponent - 1)}${digits}`;
  const whole = digits.slice(0, exponent + 1).padEnd(exponent + 1, "0");
  return `${sign}${whole}.${digits.slice(exponent + 1) || "0"}`;
}

function bitLength(n: bigint): number {
  return n.toString(2).length;
}

/** `x` as an odd integer times a power of two. */
function decompose(x: number): { odd: bigint; power: number } {
  const bits = doubleToBits(x);
  const biased = Number(bits >> 52n);
  const fraction = BigInt.asUintN(52, bits);
  const significand = biased === 0 ? fraction : fraction | (1n << 52n);
  const zeros = bitLength(significand & -significand) - 1;
  return { odd: significand >> BigInt(zeros), power: Math.max(biased, 1) - 1075 + zeros };
}

function javaDigits(x: number, format: BinaryFormat): DecimalDigits {
  const { odd, power } = decompose(x);
  const binaryExponent = power + bitLength(odd) - 1;
  const ulpPower = Math.max(binaryExponent, format.minExponent) - format.precision + 1;
  if (power >= 0 && binaryExponent < 63) return wholeNumberDigits(BigInt(x), ulpPower);

  // An estimate from the tangent to the logarithm at 1.5, which may be one too high.
  const mantissa = Number(odd) / 2 ** (bitLength(odd) - 1);
  const exponent = Math.floor((mantissa - 1.5) * 0.289529654 + 0.176091259 + binaryExponent * 0.301029995663981);
  const marginPower = ulpPower - (odd === 1n ? 2 : 1);
  const common = Math.min(power, exponent, marginPower);
  const fives = 5n ** BigInt(Math.abs(exponent));
  const [up, down] = exponent < 0 ? [fives, 1n] : [1n, fives];

  const restBits = bitLength(odd) + power - common + (exponent < 0 ? bitLength(fives) : 0);
  const widest = Math.max(restBits, exponent - common + 1 + bitLength(down * 5n));
  return generateDigits({
    rest: (odd * up) << BigInt(power - common),
    unit: down << BigInt(exponent - common),
    margin: up << BigInt(marginPower - common),
    exponent,
    wordSize: [32, 64].find((size) => widest < size),
  });
}

/** Java drops only the digits that a quarter of the gap between neighbouring numbers covers. */
function wholeNumberDigits(value: bigint, ulpPower: number): DecimalDigits {
  const dropped = ulpPower > 2 ? String(2n ** BigInt(ulpPower - 2)).length - 1 : 0;
  const unit = 10n ** BigInt(dropped);
  const text = String((value + unit / 2n) / unit);
  return { digits: text.replace(/0+$/, ""), exponent: text.length - 1 + dropped };
}

/** The number is `rest / unit` times ten to the `exponent`, give or take `margin / unit`. */
interface Scaled {
  readonly rest: bigint;
  readonly unit: bigint;
  readonly margin: bigint;
  readonly exponent: number;
  /** Where the operands fit a machine word Java computes in it, and its overflows show in the digits. */
  readonly wordSize: number | undefined;
}

/** Steele and White's method: emit digits until rounding down or up lands within the margin. */
function generateDigits({ rest, unit, margin, exponent, wordSize }: Scaled): DecimalDigits {
  const wrap = (n: bigint): bigint => (wordSize ? BigInt.asIntN(wordSize, n) : n);
  const tenUnits = unit * 10n;
  let digits = 0n;
  let lastPlace = exponent + 1;
  let low: boolean;
  let high: boolean;
  do {
    digits = digits * 10n + rest / unit;
    rest = (rest % unit) * 10n;
    margin = wrap(margin * 10n);
    low = rest < margin || margin <= 0n;
    high = wordSize ? wrap(rest + margin) > tenUnits || margin <= 0n : rest + margin >= tenUnits;
    if (--lastPlace === exponent) {
      // The scientific form always gets a second digit.
      const leading = digits === 0n && !high ? exponent - 1 : exponent;
      if (leading < -3 || leading >= 8) low = high = false;
    }
  } while (!low && !high);

  const beyondHalf = wrap(rest * 2n - tenUnits);
  if (high && (!low || beyondHalf > 0n || (beyondHalf === 0n && digits % 2n === 1n))) digits++;
  const text = String(digits);
  return { digits: text.replace(/0+$/, ""), exponent: lastPlace + text.length - 1 };
}
