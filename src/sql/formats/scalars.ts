// Numbers, dates and timestamps as CSV and JSON spell them. A reader gives undefined for text that is not of its type.
import { type Long, longOf } from "../../runtime/long";
import { bitsOf } from "../types/cast";
import type { DataType, DecimalType } from "../types/data-type";
import { parseDate, parseTimestamp, parseTimestampNtz } from "../types/datetime";
import { type DatetimePattern, type ParserPolicy, datetimePattern } from "../types/datetime-pattern";
import { fitDecimal, parseDecimal } from "../types/decimal";
import type { Value } from "../types/value";
import { type Options, flag, option, zoneOf } from "./options";

export type TextReader = (text: string) => Value | undefined;

const DATETIME_KINDS = {
  date: { option: "dateFormat", written: "yyyy-MM-dd" },
  timestamp: { option: "timestampFormat", written: "yyyy-MM-dd'T'HH:mm:ss[.SSS][XXX]" },
  timestampNtz: { option: "timestampNTZFormat", written: "yyyy-MM-dd'T'HH:mm:ss[.SSS]" },
};

export type DatetimeKind = keyof typeof DATETIME_KINDS;

/** Digits that a double holds exactly. */
const SAFE_DIGITS = 15;

export function integerReader(type: DataType): (text: string) => Long | undefined {
  const bits = bitsOf(type);
  const limit = 2 ** (bits - 1);
  return (text) => {
    if (!/^[+-]?\d+$/.test(text)) return undefined;
    if (text.length > SAFE_DIGITS) {
      return BigInt.asIntN(bits, BigInt(text)) === BigInt(text) ? longOf(BigInt(text)) : undefined;
    }
    const value = Number(text) + 0;
    return value >= -limit && value < limit ? value : undefined;
  };
}

export function decimalOfText(text: string, type: DecimalType): bigint | undefined {
  const scaled = parseDecimal(text);
  return (scaled && fitDecimal(scaled.unscaled, scaled.scale, type)) ?? undefined;
}

/** Drops the locale's grouping marks, and makes its decimal mark a point. */
export function plainNumberText(options: Options): (text: string) => string {
  const locale = option(options, "locale");
  if (locale === undefined) return (text) => text.replaceAll(",", "");
  const tag = /^[a-z]{2,3}(?:-[a-z]{2})?$/i.test(locale) ? locale : "en";
  const parts = new Intl.NumberFormat(tag).formatToParts(12345.6);
  const mark = (kind: string): string => parts.find(({ type }) => type === kind)?.value ?? "";
  return (text) => text.replaceAll(mark("group"), "").replace(mark("decimal"), ".");
}

function policyOf(options: Options): ParserPolicy {
  return (option(options, "timeParserPolicy")?.toUpperCase() ?? "EXCEPTION") as ParserPolicy;
}

function parserOf(kind: DatetimeKind, pattern: DatetimePattern): (text: string) => Value {
  if (kind === "date") return (text) => pattern.parseDate(text);
  return kind === "timestamp" ? (text) => pattern.parseTimestamp(text) : (text) => pattern.parseTimestampNtz(text);
}

function lenientParser(kind: DatetimeKind, zone: string): (text: string) => Value {
  if (kind === "date") return parseDate;
  return kind === "timestamp" ? (text) => parseTimestamp(text, zone) : parseTimestampNtz;
}

/** Without a pattern, reads whatever a cast would. */
export function datetimeReader(kind: DatetimeKind, options: Options, policy = policyOf(options)): TextReader {
  const lenient = lenientParser(kind, zoneOf(options));
  const pattern = option(options, DATETIME_KINDS[kind].option);
  if (pattern === undefined) return (text) => lenient(text) ?? undefined;
  const strict = parserOf(kind, datetimePattern(pattern, zoneOf(options), policy));
  const fallsBack = flag(options, "enableDateTimeParsingFallback", policy === "LEGACY");
  return (text) => strict(text) ?? (fallsBack ? lenient(text) : null) ?? undefined;
}

/** For inference, where text that only Spark 2 would have parsed is simply not a date. */
export function datetimeTest(kind: DatetimeKind, options: Options): (text: string) => boolean {
  const read = datetimeReader(kind, options, policyOf(options) === "LEGACY" ? "LEGACY" : "CORRECTED");
  return (text) => read(text) !== undefined;
}

export function datetimeWriter(kind: DatetimeKind, options: Options): (value: Value) => string {
  const { option: name, written } = DATETIME_KINDS[kind];
  const zone = kind === "timestampNtz" ? "UTC" : zoneOf(options);
  const given = option(options, name);
  const pattern =
    given === undefined ? datetimePattern(written, zone) : datetimePattern(given, zone, policyOf(options));
  return kind === "date" ? (day) => pattern.formatDate(day as number) : (time) => pattern.formatTimestamp(time as Long);
}
