import type { BoxedChar } from "../../../../runtime/boxes";
import { type Iterator, iteratorOf } from "../../../../runtime/collection/iterator";
import type { Long } from "../../../../runtime/long";
import { javaSplit, splitAtCharacter } from "../../../../runtime/text/java-regex";
import {
  parseBoolean,
  parseByte,
  parseDouble,
  parseFloat,
  parseInt,
  parseLong,
  parseShort,
} from "../../../../runtime/text/parse-number";
import { Character$ } from "../../../java/lang/character";
import { String as JavaString, formatText } from "../../../java/lang/string";
import type { Locale } from "../../../java/util/locale";
import type { Regex } from "../../util/matching/regex";

interface Self {
  readonly repr: string;
}

/** Scala 2.12 ends a line at a line feed or a form feed. */
function linesOf(text: string): string[] {
  return text.match(/[^\n\f]*[\n\f]|[^\n\f]+/g) ?? [];
}

function stripLineEnd(line: string): string {
  return line.replace(/(?:\r?\n|\f)$/, "");
}

function stripMarginOf(line: string, margin: number): string {
  let index = 0;
  while (line.charCodeAt(index) <= 32) index++;
  return line.charCodeAt(index) === margin ? line.slice(index + 1) : line;
}

export const StringLike = {
  "*": ({ repr }: Self, n: number): string => repr.repeat(Math.max(n, 0)),
  capitalize: ({ repr }: Self): string =>
    repr && String.fromCharCode(Character$.toUpperCase(repr.charCodeAt(0))) + repr.slice(1),
  stripPrefix: ({ repr }: Self, prefix: string): string => (repr.startsWith(prefix) ? repr.slice(prefix.length) : repr),
  stripSuffix: ({ repr }: Self, suffix: string): string =>
    repr.endsWith(suffix) ? repr.slice(0, repr.length - suffix.length) : repr,
  stripLineEnd: ({ repr }: Self): string => stripLineEnd(repr),
  stripMargin: ({ repr }: Self, margin: number = "|".charCodeAt(0)): string =>
    linesOf(repr)
      .map((line) => stripMarginOf(line, margin))
      .join(""),
  linesWithSeparators: ({ repr }: Self): Iterator<string> => iteratorOf(linesOf(repr)),
  linesIterator: ({ repr }: Self): Iterator<string> => iteratorOf(linesOf(repr).map(stripLineEnd)),
  replaceAllLiterally: ({ repr }: Self, literal: string, by: string): string => JavaString.replace(repr, literal, by),
  split: ({ repr }: Self, separator: number): string[] => splitAtCharacter(repr, String.fromCharCode(separator)),
  splitAtAny: ({ repr }: Self, separators: BoxedChar[]): string[] =>
    javaSplit(repr, `[${separators.map(({ value }) => `\\x{${value.toString(16)}}`).join("")}]`),
  r({ repr }: Self, groupNames: string[] = []): Regex {
    const matching = require("../../util/matching/regex") as typeof import("../../util/matching/regex");
    return new matching.Regex(repr, groupNames);
  },
  toBoolean: (self: Self): boolean => parseBoolean(self.repr),
  toByte: (self: Self): number => parseByte(self.repr),
  toShort: (self: Self): number => parseShort(self.repr),
  toInt: (self: Self): number => parseInt(self.repr),
  toLong: (self: Self): Long => parseLong(self.repr),
  toFloat: (self: Self): number => parseFloat(self.repr),
  toDouble: (self: Self): number => parseDouble(self.repr),
  format: (self: Self, args: unknown[]): string => formatText(self.repr, args),
  formatLocal: (self: Self, locale: Locale, args: unknown[]): string => formatText(self.repr, args, locale),
};
