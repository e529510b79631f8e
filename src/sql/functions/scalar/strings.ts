// Cutting, padding, searching and changing strings. Several functions work on bytes in the same way.
import { concatBytes } from "../../../runtime/concat-bytes";
import { INT_MAX } from "../../../runtime/arithmetic";
import type { Long } from "../../../runtime/long";
import { latin1Text, utf8Bytes } from "../../types/bytes";
import { ArrayType, BinaryType, BooleanType, IntegerType, LongType, StringType } from "../../types/data-type";
import type { Evaluate, Family, ScalarEntry, WrittenCall } from "../entry";
import { indexOfZero } from "../mismatches";
import { oneOf } from "../parameters";
import { NULLABLE, SAME, applicationText, overloaded, prepared, remembering, scalar } from "../signature";
import { indexOf, lengthOf, sliceOf } from "./code-points";

type Sequence = string | Uint8Array;

const TEXT_OR_BYTES = oneOf(StringType, BinaryType);

function sizeOf(value: Sequence): number {
  return typeof value === "string" ? lengthOf(value) : value.length;
}

function byteCount(value: Sequence): number {
  return (typeof value === "string" ? utf8Bytes(value) : value).length;
}

/** Positions count from 1, or back from the end if negative. */
function substring(value: Sequence, position: number, length: number): Sequence {
  const start = position < 0 ? sizeOf(value) + position : Math.max(position - 1, 0);
  const [from, to] = [Math.max(start, 0), Math.max(start + length, 0)];
  return typeof value === "string" ? sliceOf(value, from, to) : value.slice(from, to);
}

function joined(parts: Sequence[]): Sequence {
  return typeof parts[0] === "string" ? parts.join("") : concatBytes(parts as Uint8Array[]);
}

function overlay(value: Sequence, replacement: Sequence, position: number, length: number): Sequence {
  const replaced = length >= 0 ? length : sizeOf(replacement);
  return joined([substring(value, 1, position - 1), replacement, substring(value, position + replaced, INT_MAX)]);
}

function substringIndex(text: string, delimiter: string, count: number): string {
  if (delimiter === "" || count === 0) return "";
  let at = count > 0 ? -1 : text.length;
  for (let left = Math.abs(count); left > 0; left--) {
    if (count < 0 && at === 0) return text;
    at = count > 0 ? text.indexOf(delimiter, at + 1) : text.lastIndexOf(delimiter, at - 1);
    if (at < 0) return text;
  }
  return count > 0 ? text.slice(0, at) : text.slice(at + delimiter.length);
}

function splitPart(text: string, delimiter: string, part: number): string {
  if (part === 0) indexOfZero();
  return (delimiter === "" ? [text] : text.split(delimiter)).at(part > 0 ? part - 1 : part) ?? "";
}

function locate(part: string | null, text: string | null, start: number | null): number | null {
  if (start === null) return 0;
  if (part === null || text === null) return null;
  if (start < 1) return 0;
  return part === "" ? 1 : indexOf(text, part, start - 1) + 1;
}

const allBinary = ({ args }: WrittenCall): boolean => args.every(({ type }) => type?.kind === "binary");

/** A test of two strings. Bytes are tested as the Latin-1 text that they spell. */
function search(test: (text: string, part: string) => boolean): ScalarEntry {
  const inBytes = (bytes: Uint8Array, part: Uint8Array): boolean => test(latin1Text(bytes), latin1Text(part));
  return overloaded([2], (call) =>
    allBinary(call)
      ? scalar([BinaryType, BinaryType], BooleanType, inBytes, NULLABLE)
      : scalar([StringType, StringType], BooleanType, test),
  );
}

function pad(side: "left" | "right"): ScalarEntry {
  const evaluate = (value: Sequence, length: number, padding: Sequence): Sequence => {
    const missing = length - sizeOf(value);
    if (missing <= 0 || padding.length === 0) return substring(value, 1, length);
    const copies = new Array<Sequence>(Math.ceil(missing / sizeOf(padding))).fill(padding);
    const filler = substring(joined(copies), 1, missing);
    return joined(side === "left" ? [filler, value] : [value, filler]);
  };
  const ofText = scalar([StringType, IntegerType, StringType], SAME, evaluate, { defaults: [" "] });
  const ofBytes = scalar([BinaryType, IntegerType, BinaryType], SAME, evaluate, {
    defaults: [Uint8Array.of(0)],
    nullable: true,
  });
  return overloaded([2, 3], (call) => (allBinary({ ...call, args: call.args.toSpliced(1, 1) }) ? ofBytes : ofText));
}

type Side = "BOTH" | "LEADING" | "TRAILING";

function trimmed(side: Side, text: string, characters: string = " "): string {
  const units = characters === " " ? text : Array.from(text);
  let [start, end] = [0, units.length];
  while (side !== "TRAILING" && start < end && characters.includes(units[start])) start++;
  while (side !== "LEADING" && end > start && characters.includes(units[end - 1])) end--;
  return typeof units === "string" ? units.slice(start, end) : units.slice(start, end).join("");
}

/** With two arguments, the characters to trim come first. */
function trim(side: Side): ScalarEntry {
  const evaluate = (first: string, second?: string): string =>
    second === undefined ? trimmed(side, first) : trimmed(side, second, first);
  return scalar([StringType, StringType], StringType, evaluate, {
    optional: 1,
    text: (call) =>
      call.args.length === 2
        ? `TRIM(${side} ${call.args[0].text} FROM ${call.args[1].text})`
        : applicationText(call.name, call),
  });
}

function initcap(text: string): string {
  return text.toLowerCase().replace(/(?<=^| )./gsu, (letter) => {
    const capital = letter.toUpperCase();
    return capital.length === letter.length ? capital : letter;
  });
}

/** Of a character that `from` has twice, the first counts. */
function translationTable(from: string, to: string): Map<string, string> {
  const targets = Array.from(to);
  return new Map(Array.from(from, (source, i) => [source, targets[i] ?? ""] as const).reverse());
}

function translator(): Evaluate {
  const tableOf = remembering((from) => remembering((to) => translationTable(from, to)));
  return (text: string, from: string, to: string) => {
    const table = tableOf(from)(to);
    let translated = "";
    for (const character of text) translated += table.get(character) ?? character;
    return translated;
  };
}

type Part = string | readonly Part[] | null;

/** Skips nulls, and gives null if there is nothing else. */
function joinParts(parts: readonly Part[], separator: string): string | null {
  let text: string | null = null;
  for (const part of parts) {
    const piece = typeof part === "string" ? part : part && joinParts(part, separator);
    if (piece !== null) text = text === null ? piece : text + separator + piece;
  }
  return text;
}

function concatWithSeparator(separator: string | null, ...parts: Part[]): string | null {
  return separator === null ? null : (joinParts(parts, separator) ?? "");
}

const elt = (type: typeof StringType): ScalarEntry =>
  scalar([IntegerType, type], type, (n: number | null, ...values: Sequence[]) => values[(n ?? 0) - 1] ?? null, {
    atLeast: 2,
    nullable: true,
    passing: "nullable",
  });

const upper = scalar([StringType], StringType, (text: string) => text.toUpperCase());
const lower = scalar([StringType], StringType, (text: string) => text.toLowerCase());
const length = scalar([TEXT_OR_BYTES], IntegerType, sizeOf);
const substr = scalar([TEXT_OR_BYTES, IntegerType, IntegerType], SAME, substring, { defaults: [INT_MAX] });
const position = scalar([StringType, StringType, IntegerType], IntegerType, locate, {
  defaults: [1],
  passing: "nullable",
  nullable: ({ args }) => args[0].nullable || args[1].nullable,
});
const character = scalar([LongType], StringType, (code: Long) =>
  code < 0 ? "" : String.fromCharCode(Number(BigInt(code) & 0xffn)),
);

export const strings: Family = {
  upper,
  ucase: upper,
  lower,
  lcase: lower,
  initcap: scalar([StringType], StringType, initcap),

  length,
  len: length,
  char_length: length,
  character_length: length,
  octet_length: scalar([TEXT_OR_BYTES], IntegerType, byteCount),
  bit_length: scalar([TEXT_OR_BYTES], IntegerType, (value: Sequence) => 8 * byteCount(value)),
  ascii: scalar([StringType], IntegerType, (text: string) => text.codePointAt(0) ?? 0),
  char: character,
  chr: character,

  substr,
  substring: substr,
  left: scalar([TEXT_OR_BYTES, IntegerType], SAME, (value: Sequence, count: number) => substring(value, 1, count)),
  right: scalar(
    [StringType, IntegerType],
    SAME,
    (text: string, count: number) => (count > 0 ? substring(text, -count, INT_MAX) : ""),
    NULLABLE,
  ),
  substring_index: scalar([StringType, StringType, IntegerType], StringType, substringIndex),
  split_part: scalar([StringType, StringType, IntegerType], StringType, splitPart, NULLABLE),
  trim: trim("BOTH"),
  ltrim: trim("LEADING"),
  rtrim: trim("TRAILING"),
  btrim: scalar([StringType, StringType], StringType, (text: string, set?: string) => trimmed("BOTH", text, set), {
    optional: 1,
  }),

  instr: scalar([StringType, StringType], IntegerType, (text: string, part: string) => locate(part, text, 1)),
  locate: position,
  position,
  contains: search((text, part) => text.includes(part)),
  startswith: search((text, part) => text.startsWith(part)),
  endswith: search((text, part) => text.endsWith(part)),
  find_in_set: scalar(
    [StringType, StringType],
    IntegerType,
    (word: string, set: string) => set.split(",").indexOf(word) + 1,
  ),

  lpad: pad("left"),
  rpad: pad("right"),
  repeat: scalar([StringType, IntegerType], StringType, (text: string, times: number) =>
    text.repeat(Math.max(times, 0)),
  ),
  space: scalar([IntegerType], StringType, (count: number) => " ".repeat(Math.max(count, 0))),
  replace: scalar(
    [StringType, StringType, StringType],
    StringType,
    (text: string, old: string, replacement: string) => (old === "" ? text : text.split(old).join(replacement)),
    { defaults: [""] },
  ),
  translate: prepared([StringType, StringType, StringType], StringType, translator),
  overlay: overloaded([3, 4], ({ args }) => {
    const type = args[0]?.type?.kind === "binary" ? BinaryType : StringType;
    return scalar([type, type, IntegerType, IntegerType], SAME, overlay, { defaults: [-1] });
  }),
  concat_ws: scalar([StringType, oneOf(new ArrayType(StringType), StringType)], StringType, concatWithSeparator, {
    atLeast: 1,
    passing: "nullable",
    nullable: ({ args }) => args.some(({ nullable }, i) => i === 0 && nullable),
  }),
  elt: overloaded({ atLeast: 2 }, (call) =>
    elt(allBinary({ ...call, args: call.args.slice(1) }) ? BinaryType : StringType),
  ),
};
