import {
  BigDecimal as Decimal,
  DECIMAL128,
  type MathContext,
  ROUNDING_MODES,
  type RoundingMode,
} from "../../../runtime/big-decimal";
import { type BigInteger, ScalaBigDecimal as Real, ScalaBigInt as Whole } from "../../../runtime/big-numbers";
import type { BoxedByte } from "../../../runtime/boxes";
import type { Long } from "../../../runtime/long";
import {
  byteValue,
  doubleValue,
  floatValue,
  intValue,
  longValue,
  shortValue,
} from "../../../runtime/number-conversions";
import { floatToString } from "../../../runtime/number-text";
import { None, type Option, Some } from "../../../runtime/option";
import { Tuple2 } from "../../../runtime/tuples";
import { bytesOf } from "../../java/lang/primitive-arrays";
import * as java from "../../java/math/big-decimal";
import { integerMethods } from "../../java/math/big-integer";
import { integerOfBytes, lowestSetBit, parseBigInteger } from "../../java/math/integer-algorithms";
import { Enumeration } from "../enumeration";

function isWhole(self: Whole | Real): boolean {
  return self instanceof Whole || self.value.isWhole();
}

function fitsIn(bits: number): (self: Whole | Real) => boolean {
  return (self) => isWhole(self) && globalThis.BigInt.asIntN(bits, self.toBigInt()) === self.toBigInt();
}

export const ScalaNumericConversions = {
  toByte: byteValue,
  toShort: shortValue,
  toChar: (self: Whole | Real): number => intValue(self) & 0xffff,
  toInt: intValue,
  toLong: longValue,
  toFloat: floatValue,
  toDouble: doubleValue,
  isWhole,
  isValidByte: fitsIn(8),
  isValidShort: fitsIn(16),
  isValidInt: fitsIn(32),
  isValidLong: fitsIn(64),
};

const operators = {
  compare: (self: Whole, that: Whole): number => self.compare(that),
  "+": (self: Whole, that: Whole): Whole => self["+"](that),
  "-": (self: Whole, that: Whole): Whole => self["-"](that),
  "*": (self: Whole, that: Whole): Whole => self["*"](that),
  "/": (self: Whole, that: Whole): Whole => self["/"](that),
  "%": (self: Whole, that: Whole): Whole => self["%"](that),
  "unary_-": (self: Whole): Whole => self["unary_-"](),
};

function bit(position: number): bigint {
  return 1n << globalThis.BigInt(position);
}

export const BigInt = {
  ...operators,
  ...integerMethods((value) => new Whole(value)),
  create: (integer: BigInteger): Whole => new Whole(integer.value),
  bigInteger: (self: Whole): BigInteger => self.underlying(),
  "/%": (self: Whole, that: Whole): Tuple2<Whole, Whole> => new Tuple2(self["/"](that), self["%"](that)),
  "unary_~": (self: Whole): Whole => new Whole(~self.value),
  setBit: (self: Whole, position: number): Whole => new Whole(self.value | bit(position)),
  clearBit: (self: Whole, position: number): Whole => new Whole(self.value & ~bit(position)),
  lowestSetBit: (self: Whole): number => lowestSetBit(self.value),
};

export const BigInt$ = {
  apply: (value: Long): Whole => new Whole(globalThis.BigInt(value)),
  ofBytes: (bytes: BoxedByte[]): Whole => new Whole(integerOfBytes(bytesOf(bytes))),
  ofMagnitude: (signum: number, bytes: BoxedByte[]): Whole => new Whole(integerOfBytes(bytesOf(bytes), signum)),
  parse: (text: string, radix?: number): Whole => new Whole(parseBigInteger(text, radix)),
  ofJava: BigInt.create,
};

export const BigDecimal = {
  ...operators,
  create: (value: Decimal, context?: MathContext): Real => new Real(value, context),
  bigDecimal: (self: Real): Decimal => self.value,
  mc: ({ context }: Real): java.MathContext =>
    new java.MathContext(context.precision, java.RoundingMode$[context.mode]),
  "/%": (self: Real, that: Real): Tuple2<Real, Real> => new Tuple2(self.quot(that), self["%"](that)),
  quot: (self: Real, that: Real): Real => self.quot(that),
  min: (self: Real, that: Real): Real => (self.compare(that) <= 0 ? self : that),
  max: (self: Real, that: Real): Real => (self.compare(that) >= 0 ? self : that),
  pow: (self: Real, n: number): Real => self.derive(java.BigDecimal.pow(self.value, n, self.context)),
  abs: (self: Real): Real => (self.value.signum() < 0 ? self["unary_-"]() : self),
  signum: (self: Real): number => self.value.signum(),
  precision: (self: Real): number => self.value.precision(),
  scale: (self: Real): number => self.value.scale,
  ulp: (self: Real): Real => self.derive(java.BigDecimal.ulp(self.value)),
  round: (self: Real, context: MathContext = self.context): Real => new Real(self.value.round(context), self.context),
  apply: (self: Real, context: MathContext): Real => rounded(self.value, context),
  setScale: (self: Real, scale: number, mode?: object): Real =>
    new Real(self.value.setScale(scale, mode?.toString() as RoundingMode | undefined), self.context),
  toIntExact: (self: Real): Long => java.exactInteger(self.value, 32),
  toLongExact: (self: Real): Long => java.exactInteger(self.value, 64),
  toBigInt: (self: Real): Whole => new Whole(self.toBigInt()),
  toBigIntExact: (self: Real): Option<Whole> => (isWhole(self) ? new Some(new Whole(self.toBigInt())) : None),
};

function rounded(value: Decimal, context: MathContext = DECIMAL128): Real {
  return new Real(value.round(context), context);
}

/** Widens the default context so that no digit is lost. */
function exact(value: Decimal): Real {
  return new Real(value, { ...DECIMAL128, precision: Math.max(value.precision(), DECIMAL128.precision) });
}

export const BigDecimal$ = {
  defaultMathContext: java.MathContext$.DECIMAL128,
  decimal: (x: number, context?: MathContext): Real => rounded(Decimal.ofDouble(x), context),
  decimalFloat: (x: number): Real => rounded(Decimal.parse(floatToString(x))),
  binary: (x: number): Real => rounded(Decimal.exactly(x)),
  exact: (x: number): Real => exact(Decimal.exactly(x)),
  parse: (text: string, context?: MathContext): Real =>
    context ? rounded(Decimal.parse(text), context) : exact(Decimal.parse(text)),
  ofLong: (x: Long, context?: MathContext): Real => rounded(Decimal.ofInteger(x), context),
  ofUnscaled: (unscaled: Long, scale: number): Real => exact(java.BigDecimal$.valueOf(unscaled, scale)),
  ofBigInt: (unscaled: Whole, scale: number = 0): Real => exact(new Decimal(unscaled.value, scale)),
  ofJava: (value: Decimal, context?: MathContext): Real => (context ? rounded(value, context) : new Real(value)),
};

export class RoundingModes extends Enumeration {
  static override readonly className = "scala.math.BigDecimal$RoundingMode$";
  static readonly shared = true;

  constructor() {
    super();
    Object.assign(this, Object.fromEntries(ROUNDING_MODES.map((mode) => [mode, this.Value(mode)])));
  }
}

export const BigDecimal$RoundingMode$ = new RoundingModes();
