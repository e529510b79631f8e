// `Integer.parseInt`, `Double.parseDouble` and their kin, with Java's rules and messages.
import { INT_MAX, INT_MIN } from "../arithmetic";
import { IllegalArgumentException, NullPointerException, NumberFormatException, type Throwable } from "../exceptions";
import { LONG_MAX, LONG_MIN, type Long, longOf } from "../long";

const PLUS = 43;
const MINUS = 45;
const DOT = 46;
const ZERO = 48;
/** Any number of this many decimal digits is exact in a double. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];
const DECIMAL = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)[fFdD]?$|^([+-]?(?:NaN|Infinity))$/;
const HEXADECIMAL = /^([+-]?)0[xX](?=\.?[\da-fA-F])([\da-fA-F]*)\.?([\da-fA-F]*)[pP]([+-]?\d+)[fFdD]?$/;

/** Java's `trim`, which strips control characters but no Unicode spaces. */
export function javaTrim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text.charCodeAt(start) <= 32) start++;
  while (end > start && text.charCodeAt(end - 1) <= 32) end--;
  return start === 0 && end === text.length ? text : text.slice(start, end);
}

/** `Character.digit`: the value of a digit or letter in `radix`, or -1. */
export function digitValue(code: number, radix: number): number {
  let value = -1;
  if (code >= ZERO && code <= 57) value = code - ZERO;
  else if ((code | 32) >= 97 && (code | 32) <= 122) value = (code | 32) - 87;
  else if (code > 127) value = foreignDigitValue(code);
  return value < radix ? value : -1;
}

/** Every script's digits are a run that starts at its zero. */
function foreignDigitValue(code: number): number {
  let zero = code + 1;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return zero > code ? -1 : (code - zero) % 10;
}

/** The value of a sign and a few ASCII digits, and NaN for any other text. */
function shortInteger(text: string): number {
  const first = text.charCodeAt(0);
  const start = first === MINUS || first === PLUS ? 1 : 0;
  if (text.length === start || text.length - start > EXACT_DIGITS) return NaN;
  let value = 0;
  for (let i = start; i < text.length; i++) {
    const digit = text.charCodeAt(i) - ZERO;
    if (digit < 0 || digit > 9) return NaN;
    value = value * 10 + digit;
  }
  return first === MINUS ? 0 - value : value;
}

/** A signed integer of any size, or undefined. */
export function tryParseInteger(text: string, radix: number = 10): bigint | undefined {
  const start = text[0] === "-" || text[0] === "+" ? 1 : 0;
  if (text.length === start) return undefined;
  let value = 0n;
  for (let i = start; i < text.length; i++) {
    const digit = digitValue(text.charCodeAt(i), radix);
    if (digit < 0) return undefined;
    value = value * BigInt(radix) + BigInt(digit);
  }
  return text[0] === "-" ? -value : value;
}

export function forInputString(text: string, radix: number = 10): Throwable {
  return new NumberFormatException(`For input string: "${text}"${radix === 10 ? "" : ` under radix ${radix}`}`);
}

function parseInRange(text: string | null, radix: number, min: Long, max: Long): bigint {
  if (text === null) throw new NumberFormatException("Cannot parse null string");
  if (radix < 2) throw new NumberFormatException(`radix ${radix} less than Character.MIN_RADIX`);
  if (radix > 36) throw new NumberFormatException(`radix ${radix} greater than Character.MAX_RADIX`);
  const value = tryParseInteger(text, radix);
  if (value === undefined || value < min || value > max) throw forInputString(text, radix);
  return value;
}

export function parseInt(text: string | null, radix: number = 10): number {
  if (text !== null && radix === 10) {
    const value = shortInteger(text);
    if (value >= INT_MIN && value <= INT_MAX) return value | 0;
  }
  return Number(parseInRange(text, radix, INT_MIN, INT_MAX));
}

export function parseLong(text: string | null, radix: number = 10): Long {
  if (text !== null && radix === 10) {
    const value = shortInteger(text);
    if (!Number.isNaN(value)) return value;
  }
  return longOf(parseInRange(text, radix, LONG_MIN, LONG_MAX));
}

function parseNarrow(text: string | null, radix: number, limit: number): number {
  const value = parseInt(text, radix);
  if (value >= -limit && value < limit) return value;
  throw new NumberFormatException(`Value out of range. Value:"${text}" Radix:${radix}`);
}

export function parseShort(text: string | null, radix: number = 10): number {
  return parseNarrow(text, radix, 0x8000);
}

export function parseByte(text: string | null, radix: number = 10): number {
  return parseNarrow(text, radix, 0x80);
}

/** The value of a few digits with an optional point, and NaN for any other text. One division rounds it correctly. */
function shortDecimal(text: string): number {
  if (text.length > EXACT_DIGITS) return NaN;
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  let point = -1;
  let value = 0;
  for (let i = start; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code >= ZERO && code <= 57) value = value * 10 + (code - ZERO);
    else if (code === DOT && point < 0) point = i;
    else return NaN;
  }
  if (text.length - start === (point < 0 ? 0 : 1)) return NaN;
  if (point >= 0) value /= POWERS_OF_TEN[text.length - point - 1];
  return start === 1 ? -value : value;
}

/** `Double.parseDouble`, with undefined in place of an exception. */
export function tryParseDouble(text: string): number | undefined {
  const quick = shortDecimal(text);
  if (!Number.isNaN(quick)) return quick;
  const trimmed = javaTrim(text);
  const decimal = DECIMAL.exec(trimmed);
  if (decimal) return Number(decimal[1] ?? decimal[2]);
  const hexadecimal = HEXADECIMAL.exec(trimmed);
  if (!hexadecimal) return undefined;
  const [, sign, whole, fraction, power] = hexadecimal;
  return Number(`${sign}1`) * Number(`0x${whole}${fraction}`) * 16 ** -fraction.length * 2 ** Number(power);
}

export function parseDouble(text: string | null): number {
  if (text === null) throw new NullPointerException('Cannot invoke "String.trim()" because "in" is null');
  const value = tryParseDouble(text);
  if (value !== undefined) return value;
  const trimmed = javaTrim(text);
  if (trimmed === "") throw new NumberFormatException("empty String");
  throw /^[+-]?\d*\.\d*\./.test(trimmed) ? new NumberFormatException("multiple points") : forInputString(trimmed);
}

export function parseFloat(text: string | null): number {
  return Math.fround(parseDouble(text));
}

/** Scala's `toBoolean`, which unlike Java's takes no other text for false. */
export function parseBoolean(text: string): boolean {
  if (!/^(?:true|false)$/i.test(text)) throw new IllegalArgumentException(`For input string: "${text}"`);
  return text.toLowerCase() === "true";
}
