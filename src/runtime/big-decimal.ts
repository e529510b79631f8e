// `java.math.BigDecimal`: an integer of any size and a scale, worth `unscaled / 10^scale`. The scale is part of the value
// (1.10 + 2.20 prints as 3.30), so every operation picks the scale that Java's does.
import {
  ArithmeticException,
  ArrayIndexOutOfBoundsException,
  NumberFormatException,
  type Throwable,
} from "./exceptions";
import { doubleToString } from "./number-text";
import { ScalaObject } from "./scala-object";

/** In the order of Java's ordinals. */
export const ROUNDING_MODES = [
  "UP",
  "DOWN",
  "CEILING",
  "FLOOR",
  "HALF_UP",
  "HALF_DOWN",
  "HALF_EVEN",
  "UNNECESSARY",
] as const;
export type RoundingMode = (typeof ROUNDING_MODES)[number];

/** A number of significant digits to round to. Zero is unlimited. */
export interface MathContext {
  readonly precision: number;
  readonly mode: RoundingMode;
}

export const DECIMAL128: MathContext = { precision: 34, mode: "HALF_EVEN" };

const NUMBER = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d{1,9}))?$/;
const powersOfTen: bigint[] = [];

export function tenToThe(power: number): bigint {
  return power > 80 ? 10n ** BigInt(power) : (powersOfTen[power] ??= 10n ** BigInt(power));
}

export function bigAbs(n: bigint): bigint {
  return n < 0n ? -n : n;
}

export function bigCompare(a: bigint, b: bigint): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

/** `java.math.BigInteger.hashCode`. */
export function bigIntegerHashCode(n: bigint): number {
  let hash = 0;
  let weight = 1;
  for (let rest = bigAbs(n); rest > 0n; rest >>= 32n) {
    hash = (hash + Math.imul(weight, Number(BigInt.asIntN(32, rest)))) | 0;
    weight = Math.imul(weight, 31);
  }
  return n < 0n ? -hash | 0 : hash;
}

/** The quotient as an integer, rounded by `mode`. */
export function divideAndRound(dividend: bigint, divisor: bigint, mode: RoundingMode): bigint {
  const quotient = dividend / divisor;
  const remainder = dividend % divisor;
  if (remainder === 0n) return quotient;
  const negative = dividend < 0n !== divisor < 0n;
  const toHalf = bigCompare(bigAbs(remainder) * 2n, bigAbs(divisor));
  if (!roundsAwayFromZero(mode, negative, toHalf, quotient)) return quotient;
  return negative ? quotient - 1n : quotient + 1n;
}

function roundsAwayFromZero(mode: RoundingMode, negative: boolean, toHalf: number, truncated: bigint): boolean {
  switch (mode) {
    case "UP":
      return true;
    case "DOWN":
      return false;
    case "CEILING":
      return !negative;
    case "FLOOR":
      return negative;
    case "HALF_UP":
      return toHalf >= 0;
    case "HALF_DOWN":
      return toHalf > 0;
    case "HALF_EVEN":
      return toHalf > 0 || (toHalf === 0 && truncated % 2n !== 0n);
    case "UNNECESSARY":
      throw new ArithmeticException("Rounding necessary");
  }
}

function malformed(text: string): Throwable {
  const [, valid, next] = /^([+-]?\d*\.?\d*)(.?)/s.exec(text) as RegExpExecArray;
  if (text === "") {
    return new NumberFormatException(null, new ArrayIndexOutOfBoundsException("Index 0 out of bounds for length 0"));
  }
  if (next === ".") return new NumberFormatException("Character array contains more than one decimal point.");
  if (next === "") return new NumberFormatException("No digits found.");
  if (next === "e" || next === "E") {
    const exponent = text.slice(valid.length + 1);
    if (/^[+-]?$/.test(exponent)) return new NumberFormatException();
    return new NumberFormatException(/^[+-]?\d+$/.test(exponent) ? "No digits found." : "Not a digit.");
  }
  return new NumberFormatException(
    `Character ${next} is neither a decimal digit number, decimal point, nor "e" notation exponential mark.`,
  );
}

export class BigDecimal extends ScalaObject {
  static override readonly className = "java.math.BigDecimal";
  static readonly shared = true;

  constructor(
    readonly unscaled: bigint,
    readonly scale: number,
  ) {
    super();
  }

  static tryParse(text: string): BigDecimal | undefined {
    const parts = NUMBER.exec(text);
    if (!parts) return undefined;
    const [, sign, whole, fraction = "", exponent = "0"] = parts;
    return new BigDecimal(BigInt(sign + whole + fraction), fraction.length - Number(exponent));
  }

  static parse(text: string): BigDecimal {
    const parsed = BigDecimal.tryParse(text);
    if (!parsed) throw malformed(text);
    return parsed;
  }

  /** Of an Int, a Long or a larger integer. */
  static ofInteger(value: number | bigint): BigDecimal {
    return new BigDecimal(BigInt(value), 0);
  }

  /** `BigDecimal.valueOf(x)`: the digits that `x` prints as. */
  static ofDouble(x: number): BigDecimal {
    return BigDecimal.parse(doubleToString(x));
  }

  /** `new BigDecimal(x)`: every digit of the binary fraction. */
  static exactly(x: number): BigDecimal {
    if (!Number.isFinite(x)) throw new NumberFormatException("Infinite or NaN");
    let scale = 0;
    let whole = x;
    for (; !Number.isInteger(whole); scale++) whole *= 2;
    return new BigDecimal(BigInt(whole) * 5n ** BigInt(scale), scale);
  }

  precision(): number {
    return bigAbs(this.unscaled).toString().length;
  }

  signum(): number {
    return bigCompare(this.unscaled, 0n);
  }

  negate(): BigDecimal {
    return new BigDecimal(-this.unscaled, this.scale);
  }

  abs(): BigDecimal {
    return this.unscaled < 0n ? this.negate() : this;
  }

  add(that: BigDecimal): BigDecimal {
    const scale = Math.max(this.scale, that.scale);
    return new BigDecimal(this.unscaledAt(scale) + that.unscaledAt(scale), scale);
  }

  subtract(that: BigDecimal): BigDecimal {
    return this.add(that.negate());
  }

  multiply(that: BigDecimal): BigDecimal {
    return new BigDecimal(this.unscaled * that.unscaled, this.scale + that.scale);
  }

  /** `divide(that, scale, mode)`. */
  divideToScale(that: BigDecimal, scale: number, mode: RoundingMode): BigDecimal {
    if (that.unscaled === 0n) throw new ArithmeticException("/ by zero");
    const shift = scale + that.scale - this.scale;
    const dividend = shift > 0 ? this.unscaled * tenToThe(shift) : this.unscaled;
    const divisor = shift < 0 ? that.unscaled * tenToThe(-shift) : that.unscaled;
    return new BigDecimal(divideAndRound(dividend, divisor, mode), scale);
  }

  /** Without a context the quotient has to be exact. */
  divide(that: BigDecimal, context?: MathContext): BigDecimal {
    this.checkDivisor(that);
    const preferredScale = this.scale - that.scale;
    if (this.unscaled === 0n) return new BigDecimal(0n, preferredScale);
    const exact = !context?.precision;
    const precision = exact ? this.precision() + Math.ceil((10 * that.precision()) / 3) : context.precision;
    const leading = (x: BigDecimal): BigDecimal => new BigDecimal(bigAbs(x.unscaled), x.precision());
    const carry = leading(this).compareTo(leading(that)) >= 0 ? 1 : 0;
    const scale = preferredScale + precision + that.precision() - this.precision() - carry;
    const quotient = this.divideToScale(that, scale, exact ? "DOWN" : context.mode).round(context);
    if (quotient.multiply(that).compareTo(this) === 0) return quotient.withoutZerosDownTo(preferredScale);
    if (!exact) return quotient;
    throw new ArithmeticException("Non-terminating decimal expansion; no exact representable decimal result.");
  }

  divideToIntegralValue(that: BigDecimal): BigDecimal {
    this.checkDivisor(that);
    const preferredScale = this.scale - that.scale;
    return this.divideToScale(that, 0, "DOWN").setScale(Math.max(preferredScale, 0)).withoutZerosDownTo(preferredScale);
  }

  remainder(that: BigDecimal): BigDecimal {
    return this.subtract(this.divideToIntegralValue(that).multiply(that));
  }

  pow(n: number): BigDecimal {
    if (n < 0 || n > 999999999) throw new ArithmeticException("Invalid operation");
    return new BigDecimal(this.unscaled ** BigInt(n), this.scale * n);
  }

  setScale(scale: number, mode: RoundingMode = "UNNECESSARY"): BigDecimal {
    if (scale === this.scale) return this;
    if (scale > this.scale) return new BigDecimal(this.unscaledAt(scale), scale);
    return new BigDecimal(divideAndRound(this.unscaled, tenToThe(this.scale - scale), mode), scale);
  }

  round(context: MathContext | undefined): BigDecimal {
    if (!context?.precision) return this;
    const excess = this.precision() - context.precision;
    // Rounding 99.9 up gains a digit, which the second round drops.
    return excess > 0 ? this.setScale(this.scale - excess, context.mode).round(context) : this;
  }

  stripTrailingZeros(): BigDecimal {
    return this.unscaled === 0n ? new BigDecimal(0n, 0) : this.withoutZerosDownTo(-Infinity);
  }

  /** Multiplies by ten to the `places`, which may be negative. */
  movePointRight(places: number): BigDecimal {
    return new BigDecimal(this.unscaled, this.scale - places).setScale(Math.max(this.scale - places, 0));
  }

  compareTo(that: BigDecimal): number {
    const scale = Math.max(this.scale, that.scale);
    return bigCompare(this.unscaledAt(scale), that.unscaledAt(scale));
  }

  isWhole(): boolean {
    return this.scale <= 0 || this.unscaled % tenToThe(this.scale) === 0n;
  }

  /** Towards zero. */
  toBigInt(): bigint {
    return this.setScale(0, "DOWN").unscaled;
  }

  toDouble(): number {
    return Number(`${this.unscaled}e${-this.scale}`);
  }

  toPlainString(): string {
    if (this.scale <= 0) return String(this.unscaledAt(0));
    const digits = String(bigAbs(this.unscaled)).padStart(this.scale + 1, "0");
    return `${this.unscaled < 0n ? "-" : ""}${digits.slice(0, -this.scale)}.${digits.slice(-this.scale)}`;
  }

  override toString(): string {
    const digits = String(bigAbs(this.unscaled));
    const exponent = digits.length - 1 - this.scale;
    if (this.scale >= 0 && exponent >= -6) return this.toPlainString();
    const mantissa = new BigDecimal(this.unscaled, digits.length - 1).toPlainString();
    return `${mantissa}E${exponent > 0 ? "+" : ""}${exponent}`;
  }

  /** Java's, for which 1.0 differs from 1.00. */
  override equals(that: unknown): boolean {
    return that instanceof BigDecimal && that.scale === this.scale && that.unscaled === this.unscaled;
  }

  override hashCode(): number {
    return (Math.imul(31, bigIntegerHashCode(this.unscaled)) + this.scale) | 0;
  }

  private unscaledAt(largerScale: number): bigint {
    return largerScale === this.scale ? this.unscaled : this.unscaled * tenToThe(largerScale - this.scale);
  }

  private checkDivisor(divisor: BigDecimal): void {
    if (divisor.unscaled !== 0n) return;
    throw new ArithmeticException(this.unscaled === 0n ? "Division undefined" : "Division by zero");
  }

  private withoutZerosDownTo(lowestScale: number): BigDecimal {
    let { unscaled, scale } = this as { unscaled: bigint; scale: number };
    for (; scale > lowestScale && unscaled % 10n === 0n; scale--) unscaled /= 10n;
    return new BigDecimal(unscaled, scale);
  }
}
