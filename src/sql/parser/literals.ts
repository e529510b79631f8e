// Constants. How a number is written decides its type, and an interval's units decide which kind of interval it is.
import { IllegalArgumentException } from "../../runtime/exceptions";
import { longOf } from "../../runtime/long";
import { type Literal, literal } from "../plans/expression";
import { bytesOfHex } from "../types/bytes";
import { bitsOf } from "../types/cast";
import {
  BinaryType,
  BooleanType,
  ByteType,
  CalendarIntervalType,
  type DataType,
  DateType,
  DoubleType,
  FloatType,
  IntegerType,
  LongType,
  NullType,
  ShortType,
  StringType,
  TimestampNTZType,
  TimestampType,
} from "../types/data-type";
import { parseDate, parseTimestamp, parseTimestampNtz, specialDate, specialTimestamp } from "../types/datetime";
import { type Scaled, decimalTypeOf, fitDecimal, parseDecimal } from "../types/decimal";
import { DAY_TIME_SIZES, intervalType, parseCalendarInterval, parseDayTime, parseYearMonth } from "../types/interval";
import type { Value } from "../types/value";
import type { Parser } from "./cursor";
import type { Token } from "./lexer";

const INTEGER_SUFFIXES = new Map(Object.entries({ Y: ByteType, S: ShortType, L: LongType }));
const UNIT = /^(?:YEAR|MONTH|WEEK|DAY|HOUR|MINUTE|(?:MILLI|MICRO|NANO)?SECOND)S?$/;

function outOfRange(p: Parser, first: Token, digits: string, type: DataType, min: string, max: string): never {
  return p.reject(
    `[INVALID_NUMERIC_LITERAL_RANGE] Numeric literal ${digits} is outside the valid range for ${type.simpleString()} ` +
      `with minimum value of ${min} and maximum value of ${max}. Please adjust the value accordingly.`,
    first,
  );
}

function fits(value: bigint, type: DataType): boolean {
  return BigInt.asIntN(bitsOf(type), value) === value;
}

function decimalLiteral(scaled: Scaled): Literal {
  const type = decimalTypeOf(scaled);
  return literal(fitDecimal(scaled.unscaled, scaled.scale, type), type);
}

function number(p: Parser): Literal {
  const first = p.peek();
  const text = (p.accept("-") ? "-" : "") + p.next().text;
  const suffix = /(?:BD|[YSLDF])?$/i.exec(text)?.[0].toUpperCase() ?? "";
  const digits = text.slice(0, text.length - suffix.length);
  const integral = INTEGER_SUFFIXES.get(suffix);
  if (integral) {
    if (fits(BigInt(digits), integral)) return literal(longOf(BigInt(digits)), integral);
    const limit = 2n ** BigInt(bitsOf(integral) - 1);
    outOfRange(p, first, digits, integral, `${-limit}`, `${limit - 1n}`);
  }
  if (suffix === "F" || suffix === "D" || (suffix === "" && /e/i.test(digits))) {
    const [type, value, max] =
      suffix === "F"
        ? [FloatType, Math.fround(Number(digits)), "3.4028234663852886E+38"]
        : [DoubleType, Number(digits), "1.7976931348623157E+308"];
    return Number.isFinite(value) ? literal(value, type) : outOfRange(p, first, digits, type, `-${max}`, max);
  }
  const scaled = parseDecimal(digits) ?? p.reject(`Invalid number: ${text}.`, first);
  const narrowest = /^-?\d+$/.test(text) && [IntegerType, LongType].find((type) => fits(scaled.unscaled, type));
  return narrowest ? literal(longOf(scaled.unscaled), narrowest) : decimalLiteral(scaled);
}

/** Units of one family make an ANSI interval. Undefined where both families occur. */
function ansiInterval(text: string): Literal | undefined {
  const [months, days, microseconds] = parseCalendarInterval(text);
  const written = text.toLowerCase().replaceAll("week", "day");
  const units = ["year", "month", "day", "hour", "minute", "second"].filter((unit) => written.includes(unit));
  const type = intervalType(units[0], units[units.length - 1]);
  if (type?.kind === "yearMonthInterval") return literal(months, type);
  return type && literal(longOf(BigInt(days) * DAY_TIME_SIZES[0] + BigInt(microseconds)), type);
}

function unit(p: Parser): string {
  return UNIT.test(p.peek().key) ? p.next().key.toLowerCase() : p.fail();
}

function atIntervalAmount(p: Parser, ahead = 0): boolean {
  const at = p.peek(ahead).key === "-" || p.peek(ahead).key === "+" ? ahead + 1 : ahead;
  const { kind } = p.peek(at);
  return (kind === "number" || kind === "string") && UNIT.test(p.peek(at + 1).key);
}

/** `'1-2' YEAR TO MONTH`, after its first unit. */
function spanInterval(p: Parser, start: Token, text: string | undefined, from: string): Literal {
  const to = unit(p);
  if (text === undefined) p.reject("The value of from-to unit must be a string.", start);
  const type = from === to ? undefined : intervalType(from, to);
  if (!type) p.reject(`Intervals FROM ${from} TO ${to} are not supported.`, start);
  return literal(type.kind === "yearMonthInterval" ? parseYearMonth(text, type) : parseDayTime(text, type), type);
}

function intervalBody(p: Parser, keyword: Token, start: Token): Literal {
  let text = "";
  do {
    const negative = p.acceptOneOf("+", "-") === "-";
    const quoted = p.atString();
    if (!quoted && p.peek().kind !== "number") p.fail();
    const written = quoted ? p.string() : p.next().text;
    const amount = negative ? `-${written}`.replace(/^--/, "") : written;
    const from = unit(p);
    if (text === "" && p.accept("TO")) return spanInterval(p, start, quoted ? amount : undefined, from);
    if (quoted && /[a-z]/i.test(amount)) {
      p.reject(
        "Can only use numbers in the interval value part for multiple unit value pairs interval form, but got " +
          `invalid value: ${amount}.`,
        start,
      );
    }
    text += ` ${amount} ${from}`;
  } while (atIntervalAmount(p));
  return ansiInterval(text) ?? p.reject(`Cannot mix year-month and day-time fields: ${p.textFrom(keyword)}.`, keyword);
}

function interval(p: Parser): Literal {
  const [keyword, start] = [p.next(), p.peek()];
  try {
    return intervalBody(p, keyword, start);
  } catch (thrown) {
    if (thrown instanceof IllegalArgumentException) p.reject(`${thrown.getMessage()}.`, start);
    throw thrown;
  }
}

function intervalOfText(text: string): Literal | undefined {
  try {
    return ansiInterval(text) ?? literal(parseCalendarInterval(text), CalendarIntervalType);
  } catch (thrown) {
    if (thrown instanceof IllegalArgumentException) return undefined;
    throw thrown;
  }
}

/** `DATE '2024-01-31'`. */
function typedLiteral(p: Parser): Literal {
  const first = p.peek();
  const [name, text] = [p.identifier().toUpperCase(), p.string()];
  const invalid = (): never =>
    p.reject(`[INVALID_TYPED_LITERAL] The value of the typed literal "${name}" is invalid: '${text}'.`, first);
  const valid = (value: Value, type: DataType): Literal => (value === null ? invalid() : literal(value, type));
  const now = Date.now() * 1000;
  switch (name) {
    case "DATE":
      return valid(specialDate(text, now, p.zone) ?? parseDate(text), DateType);
    case "TIMESTAMP":
    case "TIMESTAMP_LTZ":
      return valid(specialTimestamp(text, now, p.zone) ?? parseTimestamp(text, p.zone), TimestampType);
    case "TIMESTAMP_NTZ":
      return valid(specialTimestamp(text, now, "UTC") ?? parseTimestampNtz(text), TimestampNTZType);
    case "INTERVAL":
      return intervalOfText(text) ?? invalid();
    case "X":
      return valid(bytesOfHex(text), BinaryType);
    default:
      p.rejectLater(
        `[UNSUPPORTED_TYPED_LITERAL] Literals of the type "${name}" are not supported. Supported types are "DATE", ` +
          '"TIMESTAMP_NTZ", "TIMESTAMP_LTZ", "TIMESTAMP", "INTERVAL", "X".',
        first,
      );
      return literal(null, NullType);
  }
}

export function atNumber(p: Parser): boolean {
  return p.peek(p.at("-") ? 1 : 0).kind === "number";
}

/** Undefined, with nothing taken, where no constant comes next. */
export function constant(p: Parser): Literal | undefined {
  if (atNumber(p)) return number(p);
  if (p.atString()) {
    let text = "";
    while (p.atString()) text += p.string();
    return literal(text, StringType);
  }
  if (p.accept("NULL")) return literal(null, NullType);
  const truth = p.acceptOneOf("TRUE", "FALSE");
  if (truth) return literal(truth === "TRUE", BooleanType);
  if (p.at("INTERVAL") && (atIntervalAmount(p, 1) || p.peek(1).kind === "number")) return interval(p);
  return p.atName() && p.atString(1) ? typedLiteral(p) : undefined;
}
