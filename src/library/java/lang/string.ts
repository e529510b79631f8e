import type { BoxedByte, BoxedChar } from "../../../runtime/boxes";

import {
  IllegalArgumentException,
  NullPointerException,
  StringIndexOutOfBoundsException,
} from "../../../runtime/exceptions";
import { compareNaturally, compareStrings } from "../../../runtime/ordering";
import { stringOf } from "../../../runtime/reflection";
import { ScalaObject } from "../../../runtime/scala-object";
import { javaRegex, javaSplit } from "../../../runtime/text/java-regex";
import { javaTrim } from "../../../runtime/text/parse-number";
import { JAVA_WHITESPACE } from "../../../runtime/text/regex-classes";
import type { Charset } from "../nio/charset";
import type { Locale } from "../util/locale";
import { type Iterable, elementsOfIterable } from "./iterable";
import { byteArray, bytesOf, charArray, textOf } from "./primitive-arrays";

/** A `CharSequence` is a string, or an object whose `toString` gives its characters. */
export type Text = string | object;

const LEADING_WHITESPACE = new RegExp(`^[${JAVA_WHITESPACE}]+`);
const TRAILING_WHITESPACE = new RegExp(`[${JAVA_WHITESPACE}]+$`);

/** JavaScript's string methods would take null for the text "null". */
function given(text: string | null): string {
  if (text === null) throw new NullPointerException();
  return text;
}

function charsetOf(charset: Charset | string | undefined): Charset {
  return (require("../nio/charset") as typeof import("../nio/charset")).charsetOf(charset);
}

export function formatText(format: string, args: readonly unknown[], locale?: Locale | null): string {
  const { javaFormat } = require("../../../runtime/text/format") as typeof import("../../../runtime/text/format");
  return javaFormat(format, args, locale?.numberSymbols());
}

function charAt(self: string, index: number): number {
  if (index >= 0 && index < self.length) return self.charCodeAt(index);
  throw new StringIndexOutOfBoundsException(`String index out of range: ${index}`);
}

function substring(self: string, begin: number, end: number = self.length): string {
  if (begin >= 0 && begin <= end && end <= self.length) return self.slice(begin, end);
  throw new StringIndexOutOfBoundsException(`begin ${begin}, end ${end}, length ${self.length}`);
}

function sought(part: string | number): string {
  return typeof part === "number" ? globalThis.String.fromCodePoint(part) : given(part);
}

/** Character by character, so that no length changes. */
function foldCase(text: string): string {
  return text.replace(/[A-Z\x80-\uffff]/g, (character) => {
    const upper = character.toUpperCase();
    return (upper.length === 1 ? upper : character).toLowerCase()[0];
  });
}

function regionMatches(self: string, offset: number, other: string, otherOffset: number, length: number): boolean {
  const fits = offset >= 0 && otherOffset >= 0 && otherOffset + length <= other.length;
  return fits && self.startsWith(other.slice(otherOffset, otherOffset + length), offset);
}

function replace(self: string, target: string, replacement: string): string {
  return self.replaceAll(target, replacement.includes("$") ? replacement.replaceAll("$", "$$$$") : replacement);
}

export const CharSequence = {
  length: (self: Text): number => self.toString().length,
  charAt: (self: Text, index: number): number => charAt(self.toString(), index),
  subSequence: (self: Text, start: number, end: number): string => substring(self.toString(), start, end),
};

export const Comparable = { compareTo: compareNaturally };

export const String = {
  create: (original: Text = ""): string => original.toString(),
  ofChars: textOf,
  ofBytes: (bytes: BoxedByte[], charset?: Charset | string): string => charsetOf(charset).decode(bytesOf(bytes)),
  ofByteRange: (bytes: BoxedByte[], offset: number, length: number, charset?: Charset | string): string =>
    charsetOf(charset).decode(bytesOf(bytes, offset, length)),

  "+": (self: string, x: unknown): string => self + stringOf(x),
  length: (self: string): number => self.length,
  isEmpty: (self: string): boolean => self.length === 0,
  isBlank: (self: string): boolean => self.replace(LEADING_WHITESPACE, "") === "",
  charAt,
  codePointAt(self: string, index: number): number {
    const code = self.codePointAt(index);
    if (code === undefined) throw new StringIndexOutOfBoundsException(`index ${index}, length ${self.length}`);
    return code;
  },
  codePointCount: (self: string, begin: number, end: number): number => [...substring(self, begin, end)].length,
  compareTo: compareStrings,
  compareToIgnoreCase: (self: string, that: string): number => compareStrings(foldCase(self), foldCase(that)),
  equalsIgnoreCase: (self: string, that: string | null): boolean =>
    self.length === that?.length && (self === that || foldCase(self) === foldCase(that)),
  contentEquals: (self: string, that: Text): boolean => self === that.toString(),
  regionMatches,
  regionMatchesCase: (self: string, fold: boolean, at: number, other: string, from: number, length: number): boolean =>
    regionMatches(fold ? foldCase(self) : self, at, fold ? foldCase(other) : other, from, length),
  contains: (self: string, part: Text): boolean => self.includes(part.toString()),
  startsWith: (self: string, prefix: string, offset: number = 0): boolean =>
    offset >= 0 && offset + prefix.length <= self.length && self.startsWith(prefix, offset),
  endsWith: (self: string, suffix: string): boolean => self.endsWith(given(suffix)),
  indexOf: (self: string, part: string | number, from?: number): number => self.indexOf(sought(part), from),
  lastIndexOf: (self: string, part: string | number, from: number = self.length): number =>
    from < 0 ? -1 : self.lastIndexOf(sought(part), from),
  substring,
  subSequence: substring,
  concat: (self: string, that: string): string => self.concat(given(that)),
  repeat(self: string, count: number): string {
    if (count < 0) throw new IllegalArgumentException(`count is negative: ${count}`);
    return self.repeat(count);
  },
  replaceChar: (self: string, from: number, to: number): string => replace(self, sought(from), sought(to)),
  replace: (self: string, target: Text, replacement: Text): string =>
    replace(self, target.toString(), replacement.toString()),
  matches: (self: string, regex: string): boolean => javaRegex(regex).matches(self),
  replaceFirst: (self: string, regex: string, by: string): string => javaRegex(regex).replaceFirst(self, by),
  replaceAll: (self: string, regex: string, by: string): string => javaRegex(regex).replaceAll(self, by),
  split: javaSplit,
  toLowerCase: (self: string, locale?: Locale): string =>
    locale?.language === "tr" ? self.toLocaleLowerCase("tr") : self.toLowerCase(),
  toUpperCase: (self: string, locale?: Locale): string =>
    locale?.language === "tr" ? self.toLocaleUpperCase("tr") : self.toUpperCase(),
  trim: javaTrim,
  strip: (self: string): string => self.replace(LEADING_WHITESPACE, "").replace(TRAILING_WHITESPACE, ""),
  stripLeading: (self: string): string => self.replace(LEADING_WHITESPACE, ""),
  stripTrailing: (self: string): string => self.replace(TRAILING_WHITESPACE, ""),
  toCharArray: charArray,
  getBytes: (self: string, charset?: Charset | string): BoxedByte[] => byteArray(charsetOf(charset).encode(self)),
  formatted: (self: string, args: unknown[]): string => formatText(self, args),
  intern: given,
};

export class CaseInsensitiveComparator extends ScalaObject {
  static override readonly className = "java.lang.String$CaseInsensitiveComparator";
  static readonly shared = true;

  compare(a: string, b: string): number {
    return String.compareToIgnoreCase(a, b);
  }
}

export const String$ = {
  format: (format: string, args: unknown[]): string => formatText(format, args),
  formatLocal: (locale: Locale | null, format: string, args: unknown[]): string => formatText(format, args, locale),
  join: (delimiter: Text, elements: unknown[]): string => elements.map(stringOf).join(delimiter.toString()),
  joinIterable: (delimiter: Text, elements: Iterable): string => String$.join(delimiter, elementsOfIterable(elements)),
  valueOf: stringOf,
  copyValueOf: (chars: BoxedChar[]): string => textOf(chars),
  CASE_INSENSITIVE_ORDER: new CaseInsensitiveComparator(),
};
