// A pattern reads text as one regular expression, with a group for each field. The modern reader wants the widths that
// the pattern gives and all of the text; the legacy one takes numbers of any width and ignores what follows.
import { Unsupported } from "../../../runtime/exceptions";
import {
  DAY_NAMES,
  MONTH_NAMES,
  US_WEEKS,
  civilDateOf,
  dayOfYear,
  epochDayOf,
  startOfWeek,
} from "../../../runtime/time/calendar";
import { type Zone, findZoneLeniently, zoneAbbreviated } from "../../../runtime/time/zone";
import { type LocalTime, microOfFraction, validDate } from "../datetime";
import { type Field, type Token, isField } from "./tokens";

export interface ParsedTime extends LocalTime {
  readonly zone: Zone | undefined;
}

/** What has been read, by pattern letter. */
type Readings = Partial<Record<string, number>>;

interface FieldReader {
  readonly source: string;
  /** The letter to file the number under; a zone has none. */
  readonly letter?: string;
  readonly number?: (text: string) => number;
}

const RANGES: Readonly<Record<string, readonly [number, number]>> = {
  H: [0, 23],
  k: [1, 24],
  K: [0, 11],
  h: [1, 12],
  m: [0, 59],
  s: [0, 59],
  S: [0, 999_999],
};

/** Indexed by the number of letters. */
const OFFSETS = ["", "\\d\\d(?:\\d\\d)?", "\\d{4}", "\\d\\d:\\d\\d", "\\d{4}(?:\\d\\d)?", "\\d\\d:\\d\\d(?::\\d\\d)?"];
const ZONE_NAME = "(?:UTC|GMT|UT)?[+-]\\d\\d?:\\d\\d(?::\\d\\d)?|[A-Za-z]+(?:/[\\w+-]+)*";
const LEGACY_ZONE = "[+-]\\d{4}|GMT[+-]\\d\\d?:\\d\\d|[A-Za-z]{3,4}";

/** The regions that Java takes these names for, summer time included. Its IST is Iceland's. */
const NAMED_REGIONS = new Map(
  Object.entries({ EST: "America/New_York", MST: "America/Denver", IST: "Atlantic/Reykjavik" }),
);

function zoneOf(text: string, legacy: boolean): Zone | undefined {
  if (legacy) return zoneAbbreviated(text) ?? findZoneLeniently(text);
  return findZoneLeniently(NAMED_REGIONS.get(text) ?? text) ?? zoneAbbreviated(text);
}

function nameReader(letter: string, names: readonly string[], first: number): FieldReader {
  const lowerCase = names.map((name) => name.toLowerCase());
  return {
    source: names.join("|"),
    letter,
    number: (text) => lowerCase.findIndex((name) => name.startsWith(text.toLowerCase())) + first,
  };
}

function calendarNames(letter: string, names: readonly string[], count: number, legacy: boolean): FieldReader {
  const short = names.map((name) => name.slice(0, 3));
  if (legacy) return nameReader(letter, [...names, ...short], 1);
  return nameReader(letter, count === 4 ? names : short, 1);
}

function zoneSource({ letter, count }: Field, legacy: boolean): string | undefined {
  if (legacy && (letter === "z" || letter === "Z")) return LEGACY_ZONE;
  if (letter === "V" || letter === "z") return ZONE_NAME;
  if (letter === "O" || (letter === "Z" && count === 4)) return "GMT(?:[+-]\\d\\d?(?::\\d\\d){0,2})?";
  if (letter === "Z" && count < 4) return "[+-]\\d{4}";
  if (!"XxZ".includes(letter)) return undefined;
  return `${letter === "x" ? "" : "Z|"}[+-]${legacy && count === 1 ? "\\d\\d" : OFFSETS[count]}`;
}

function isNumber(token: Token | undefined): boolean {
  if (!isField(token)) return false;
  return "ML".includes(token.letter) ? token.count < 3 : "yYdDFwWuhHkKmsS".includes(token.letter);
}

/** Two digits mean a year from 80 years ago to 20 years ahead. */
function legacyYear(text: string, count: number): number {
  if (count > 2 || text.length !== 2) return Number(text);
  const earliest = new Date().getUTCFullYear() - 80;
  return earliest + ((Number(text) + 100 - (earliest % 100)) % 100);
}

function legacyNumberReader({ letter, count }: Field, next: Token | undefined): FieldReader {
  const source = isNumber(next) ? `[ \\t]*\\d{${count}}` : "[ \\t]*\\d+(?!\\d)";
  if (letter === "y" || letter === "Y") return { source, letter, number: (text) => legacyYear(text.trim(), count) };
  return { source, letter, number: letter === "S" ? (text) => Number(text) * 1000 : Number };
}

function numberReader({ letter, count }: Field): FieldReader {
  if (letter === "S") return { source: `\\d{1,${count}}`, letter, number: microOfFraction };
  if (letter === "y" && count === 2) return { source: "\\d\\d", letter, number: (text) => 2000 + Number(text) };
  if (letter === "y") {
    const source = count < 4 ? `-?\\d{${count},9}` : `\\+\\d{${count + 1},9}|-\\d{${count},9}|\\d{${count}}`;
    return { source, letter, number: Number };
  }
  return { source: `\\d{${count},${count === 1 ? 19 : letter === "D" ? 3 : count}}`, letter, number: Number };
}

function fieldReader(field: Field, next: Token | undefined, legacy: boolean): FieldReader {
  const { count } = field;
  const letter = field.letter === "L" ? "M" : field.letter;
  if (isNumber(field)) return legacy ? legacyNumberReader({ letter, count }, next) : numberReader({ letter, count });
  if (letter === "M") return calendarNames(letter, MONTH_NAMES, count, legacy);
  if (letter === "E") return calendarNames(letter, DAY_NAMES, count, legacy);
  if (letter === "a") return nameReader(letter, ["AM", "PM"], 0);
  if (letter === "G") return nameReader(letter, count === 4 ? ["Before Christ", "Anno Domini"] : ["BC", "AD"], 0);
  const source = zoneSource(field, legacy);
  if (source === undefined) throw new Unsupported(`the datetime pattern letter ${letter}`);
  return { source };
}

/** In a run of digits only one field can vary in width: the first leaves no digits for a second. */
function isReadable(tokens: readonly Token[]): boolean {
  const shapes = tokens.map((token) => {
    if (!isField(token) || !isNumber(token)) return " ";
    if (token.letter === "y") return token.count === 2 ? "f" : "v";
    return (token.count === 1) === (token.letter === "S") ? "f" : "v";
  });
  return !/vf*v/.test(shapes.join(""));
}

function dayOf(readings: Readings): number | null {
  const { G, y = readings.Y ?? 1970, M, d, D } = readings;
  const year = G === 0 ? 1 - y : y;
  if (D === undefined && readings.Y === undefined) return validDate(year, M ?? 1, d ?? 1);
  // A week-based year means the Sunday that starts its first week. The other fields can only agree or disagree.
  const day = readings.Y === undefined ? epochDayOf(year, 1, D ?? 1) : startOfWeek(epochDayOf(year, 1, 1), US_WEEKS);
  const date = civilDateOf(day);
  const agrees = (given: number | undefined, actual: number): boolean => given === undefined || given === actual;
  return agrees(D, dayOfYear(day)) && agrees(M, date.month) && agrees(d, date.day) ? day : null;
}

function resolve(readings: Readings, zone: Zone | undefined): ParsedTime | null {
  const { H, k, K, h, a, m = 0, s = 0, S = 0 } = readings;
  const day = dayOf(readings);
  const hourOfDay = H ?? (k === undefined ? undefined : k % 24);
  if (day === null || (hourOfDay !== undefined && a !== undefined && a !== Math.floor(hourOfDay / 12))) return null;
  const hour = hourOfDay ?? ((K ?? h ?? 0) % 12) + 12 * (a ?? 0);
  return { day, second: hour * 3600 + m * 60 + s, micro: S, zone };
}

function compile(tokens: readonly Token[], legacy: boolean): { source: string; readers: FieldReader[] } {
  const readers: FieldReader[] = [];
  const sources = tokens.map((token, i) => {
    if (typeof token === "string") return token.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
    if (!isField(token)) return token.bracket === "[" ? "(?:" : ")?";
    readers.push(fieldReader(token, tokens[i + 1], legacy));
    return `(${readers[readers.length - 1].source})`;
  });
  return { source: `^${sources.join("")}`, readers };
}

/** Java's words for where the modern reader gave up. They say nothing of a value that is out of range. */
export function failureOf(tokens: readonly Token[], text: string): string {
  const optional = tokens.findIndex((token) => typeof token === "object" && !isField(token));
  const required = optional < 0 ? tokens : tokens.slice(0, optional);
  const complaint = `Text '${text}' could not be parsed`;
  let index = 0;
  for (let count = 1; count <= required.length; count++) {
    const match = new RegExp(compile(required.slice(0, count), false).source, "i").exec(text);
    if (!match) return `${complaint} at index ${index}`;
    index = match[0].length;
  }
  return index < text.length ? `${complaint}, unparsed text found at index ${index}` : complaint;
}

export function readerOf(tokens: readonly Token[], legacy: boolean): (text: string) => ParsedTime | null {
  if (!legacy && !isReadable(tokens)) return () => null;
  const { source, readers } = compile(tokens, legacy);
  const expression = new RegExp(legacy ? source : `${source}$`, "i");

  return (text) => {
    const match = expression.exec(text);
    if (!match || (legacy && match[0] === "")) return null;
    const readings: Readings = {};
    let zone: Zone | undefined;
    for (const [i, { letter, number }] of readers.entries()) {
      const piece: string | undefined = match[i + 1];
      if (piece === undefined) continue;
      if (letter && number) {
        const value = number(piece);
        const [least, most] = RANGES[letter] ?? [value, value];
        if (value < least || value > most || (!legacy && (readings[letter] ?? value) !== value)) return null;
        readings[letter] = value;
      } else {
        zone = zoneOf(piece, legacy);
        if (!zone) return null;
      }
    }
    return resolve(readings, zone);
  };
}
