// The boxes of the primitive types. Their Scala names hide JavaScript's globals, so those two are renamed on export.
import { INT_MAX, INT_MIN, doubleCompare, doubleHashCode, floatToIntBits } from "../../../runtime/arithmetic";
import { type Box, BoxedByte, BoxedDouble, BoxedFloat, BoxedLong, BoxedShort } from "../../../runtime/boxes";
import { bitsToDouble, bitsToFloat, doubleToBits } from "../../../runtime/java-math";
import { LONG_MAX, LONG_MIN, type Long as LongValue, longHashCode, longOf } from "../../../runtime/long";
import {
  byteValue,
  doubleValue,
  floatValue,
  intValue,
  longValue,
  shortValue,
} from "../../../runtime/number-conversions";
import { doubleToString, floatToString } from "../../../runtime/number-text";
import { compareValues } from "../../../runtime/ordering";
import {
  parseByte,
  parseDouble,
  parseFloat,
  parseInt,
  parseLong,
  parseShort,
} from "../../../runtime/text/parse-number";

const JavaNumber = { byteValue, shortValue, intValue, longValue, floatValue, doubleValue };

/** `valueOf`, which takes the primitive or its text. */
function boxing<P extends LongValue, B>(parse: (text: string | null, radix?: number) => P, box: (value: P) => B) {
  return (value: P | string | null, radix?: number): B =>
    box(typeof value === "string" || value === null ? parse(value, radix) : value);
}

/** Reads `0x1F`, `#1F` and `017` as well as decimals. */
function decode<B>(valueOf: (text: string, radix: number) => B, text: string): B {
  const [, sign, hexadecimal, octal, digits] = /^([+-]?)(?:(0[xX]|#)|(0(?=.)))?(.*)$/s.exec(text) as RegExpExecArray;
  const plainRadix = octal ? 8 : 10;
  return valueOf(sign + digits, hexadecimal ? 16 : plainRadix);
}

/** What `Integer` and `Long` have in common, for integers of `size` bits. */
function integerStatics(size: number): Record<string, unknown> {
  const unsigned = (value: LongValue): bigint => BigInt.asUintN(size, BigInt(value));
  const signed = (pattern: bigint): LongValue => longOf(BigInt.asIntN(size, pattern));
  const bitsOf = (value: LongValue): string => unsigned(value).toString(2).padStart(size, "0");
  const leadingZeros = (value: LongValue): number => `${bitsOf(value)}1`.indexOf("1");
  const rotateLeft = (value: LongValue, distance: number): LongValue => {
    const shift = BigInt(distance & (size - 1));
    return signed((unsigned(value) << shift) | (unsigned(value) >> (BigInt(size) - shift)));
  };
  return {
    SIZE: size,
    BYTES: size / 8,
    show: (value: LongValue, radix: number = 10) => value.toString(radix >= 2 && radix <= 36 ? radix : 10),
    toBinaryString: (value: LongValue) => unsigned(value).toString(2),
    toOctalString: (value: LongValue) => unsigned(value).toString(8),
    toHexString: (value: LongValue) => unsigned(value).toString(16),
    compare: compareValues,
    signum: (value: LongValue) => compareValues(value, 0),
    max: (x: LongValue, y: LongValue) => (x >= y ? x : y),
    min: (x: LongValue, y: LongValue) => (x <= y ? x : y),
    sum: (x: LongValue, y: LongValue) => signed(BigInt(x) + BigInt(y)),
    bitCount: (value: LongValue) => bitsOf(value).replaceAll("0", "").length,
    highestOneBit: (value: LongValue) => signed((1n << BigInt(size - 1)) >> BigInt(leadingZeros(value))),
    lowestOneBit: (value: LongValue) => signed(BigInt(value) & -BigInt(value)),
    numberOfLeadingZeros: leadingZeros,
    numberOfTrailingZeros: (value: LongValue) => size - 1 - bitsOf(value).lastIndexOf("1"),
    reverse: (value: LongValue) => signed(BigInt(`0b${[...bitsOf(value)].reverse().join("")}`)),
    rotateLeft,
    rotateRight: (value: LongValue, distance: number) => rotateLeft(value, -distance),
  };
}

export const Integer = { create: boxing(parseInt, (value) => value) };

export const Integer$ = {
  ...integerStatics(32),
  MIN_VALUE: INT_MIN,
  MAX_VALUE: INT_MAX,
  parseInt,
  valueOf: Integer.create,
  decode: (text: string): number => decode(Integer.create, text),
  toUnsignedLong: (value: number): number => value >>> 0,
  hash: (value: number): number => value,
};

export const Long = { create: boxing(parseLong, (value) => new BoxedLong(value)) };

export const Long$ = {
  ...integerStatics(64),
  MIN_VALUE: LONG_MIN,
  MAX_VALUE: LONG_MAX,
  parseLong,
  valueOf: Long.create,
  decode: (text: string): BoxedLong => decode(Long.create, text),
  hash: longHashCode,
};

export const Short = { create: boxing(parseShort, (value) => new BoxedShort(value)) };
export const Short$ = { MIN_VALUE: -0x8000, MAX_VALUE: 0x7fff, parseShort, valueOf: Short.create };

export const Byte = { create: boxing(parseByte, (value) => new BoxedByte(value)) };

export const Byte$ = {
  MIN_VALUE: -0x80,
  MAX_VALUE: 0x7f,
  parseByte,
  valueOf: Byte.create,
  toUnsignedInt: (value: number): number => value & 0xff,
};

const floatingMethods = {
  isNaN: (self: Box<number>): boolean => Number.isNaN(self.value),
  isInfinite: (self: Box<number>): boolean => Math.abs(self.value) === Infinity,
};

const floatingStatics = {
  POSITIVE_INFINITY: Infinity,
  NEGATIVE_INFINITY: -Infinity,
  NaN,
  isNaN: Number.isNaN,
  isFinite: Number.isFinite,
  isInfinite: (value: number): boolean => Math.abs(value) === Infinity,
  compare: doubleCompare,
  max: Math.max,
  min: Math.min,
};

export const Double = { ...floatingMethods, create: boxing(parseDouble, (value) => new BoxedDouble(value)) };

export const Double$ = {
  ...floatingStatics,
  MIN_VALUE: Number.MIN_VALUE,
  MAX_VALUE: Number.MAX_VALUE,
  parseDouble,
  valueOf: Double.create,
  show: doubleToString,
  hash: doubleHashCode,
  sum: (x: number, y: number): number => x + y,
  doubleToLongBits: (value: number): LongValue => longOf(doubleToBits(value)),
  longBitsToDouble: (bits: LongValue): number => bitsToDouble(BigInt(bits)),
};

export const Float = { ...floatingMethods, create: boxing(parseFloat, (value) => new BoxedFloat(Math.fround(value))) };

export const Float$ = {
  ...floatingStatics,
  MIN_VALUE: bitsToFloat(1),
  MAX_VALUE: bitsToFloat(0x7f7fffff),
  parseFloat,
  valueOf: Float.create,
  show: floatToString,
  floatToIntBits,
  intBitsToFloat: bitsToFloat,
};

function booleanOf(value: boolean | string | null): boolean {
  return String(value).toLowerCase() === "true";
}

const JavaBoolean = { create: booleanOf, booleanValue: (self: boolean): boolean => self.valueOf() };

export const Boolean$ = {
  TRUE: true,
  FALSE: false,
  parseBoolean: booleanOf,
  valueOf: booleanOf,
  show: String,
  compare: compareValues,
};

export { JavaBoolean as Boolean, JavaNumber as Number };
