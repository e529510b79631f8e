// Intervals as text: the multi-unit form `1 day 2 hours`, and the ANSI forms `1-2` and `1 02:03:04.5`.
import { bigAbs } from "../../runtime/big-decimal";
import { IllegalArgumentException } from "../../runtime/exceptions";
import { type Long, longOf } from "../../runtime/long";
import { DAY_TIME_UNITS, DayTimeIntervalType, YEAR_MONTH_UNITS, YearMonthIntervalType } from "./data-type";
import { decimalToString } from "./decimal";
import type { CalendarInterval } from "./value";

/** Microseconds in each of `DAY_TIME_UNITS`. */
export const DAY_TIME_SIZES: readonly bigint[] = [86_400_000_000n, 3_600_000_000n, 60_000_000n, 1_000_000n];
/** Months in each of `YEAR_MONTH_UNITS`. */
const YEAR_MONTH_SIZES: readonly bigint[] = [12n, 1n];

const [DAY, HOUR, MINUTE, SECOND] = DAY_TIME_SIZES;
const SECOND_FIELD = 3;

type AnsiIntervalType = YearMonthIntervalType | DayTimeIntervalType;

/** For each unit, the part of a calendar interval that it adds to, and how much. */
const UNITS: readonly (readonly [name: string, part: number, size: bigint])[] = [
  ["year", 0, 12n],
  ["month", 0, 1n],
  ["week", 1, 7n],
  ["day", 1, 1n],
  ["hour", 2, HOUR],
  ["minute", 2, MINUTE],
  ["second", 2, SECOND],
  ["millisecond", 2, 1000n],
  ["microsecond", 2, 1n],
];

function fractionMicros(digits = ""): bigint {
  return BigInt(digits.padEnd(6, "0").slice(0, 6));
}

export function parseCalendarInterval(text: string): CalendarInterval {
  const fail = (reason: string): never => {
    throw new IllegalArgumentException(`Error parsing '${text}' to interval, ${reason}`);
  };
  const words = text
    .trim()
    .toLowerCase()
    .replace(/([+-])\s+/g, "$1")
    .split(/\s+/);
  if (words[0] === "interval") words.shift();
  else if (words[0].startsWith("interval")) fail(`invalid interval prefix ${words[0]}`);
  if (words.length === 0 || words[0] === "") fail("interval string cannot be empty");

  const parts = [0n, 0n, 0n];
  for (let i = 0; i < words.length; i += 2) {
    const [amount, unitWord] = [words[i], words.at(i + 1)];
    if (!/^[-+.\d]/.test(amount)) fail(`unrecognized number '${amount}'`);
    if (/^[+-]$/.test(amount)) fail(`expect a number after '${amount}' but hit EOL`);
    const number = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?$/.exec(amount) ?? fail(`invalid value '${amount}'`);
    const [, sign, whole, fraction] = number;
    if (fraction?.length > 9) fail(`interval can only support nanosecond precision, '${amount}' is out of range`);
    if (unitWord === undefined) fail(`expect a unit name after '${amount}' but hit EOL`);
    const unit = UNITS.find(([name]) => unitWord === name || unitWord === `${name}s`);
    if (fraction && unit?.[0] !== "second") fail(`'${unitWord}' cannot have fractional part`);
    const [, part, size] = unit ?? fail(`invalid unit '${unitWord}'`);
    const magnitude = BigInt(whole) * size + fractionMicros(fraction);
    parts[part] += sign === "-" ? -magnitude : magnitude;
    const width = part === 2 ? 64 : 32;
    if (BigInt.asIntN(width, parts[part]) !== parts[part]) fail(`${part === 2 ? "long" : "integer"} overflow`);
  }
  return [Number(parts[0]), Number(parts[1]), longOf(parts[2])];
}

function unitsOf(type: AnsiIntervalType): readonly string[] {
  return type.kind === "dayTimeInterval" ? DAY_TIME_UNITS : YEAR_MONTH_UNITS;
}

export function unitSizesOf(type: AnsiIntervalType): readonly bigint[] {
  return type.kind === "dayTimeInterval" ? DAY_TIME_SIZES : YEAR_MONTH_SIZES;
}

/** What stands before a field that is not the first. */
function separatorBefore(type: AnsiIntervalType, field: number): string {
  if (type.kind === "yearMonthInterval") return "-";
  return field === 1 ? " " : ":";
}

function fieldsOf({ startField, endField }: AnsiIntervalType): number[] {
  return Array.from({ length: endField - startField + 1 }, (_, i) => startField + i);
}

function formatMismatch(text: string, type: AnsiIntervalType): never {
  const dayTime = type.kind === "dayTimeInterval";
  const letters = fieldsOf(type).map((field, i) => (i ? separatorBefore(type, field) : "") + unitsOf(type)[field][0]);
  const plain = `[+|-]${letters.join("")}${dayTime && type.endField === SECOND_FIELD ? ".n" : ""}`;
  const formats = `\`${plain}\`, \`INTERVAL [+|-]'${plain}' ${type.sql().slice("INTERVAL ".length)}\``;
  const hint = ", set spark.sql.legacy.fromDayTimeString.enabled to true to restore the behavior before Spark 3.0.";
  throw new IllegalArgumentException(
    `Interval string does not match ${dayTime ? "day-time" : "year-month"} format of ${formats} when cast to ` +
      `${type.typeName()}: ${text}${dayTime ? hint : ""}`,
  );
}

/** Reads `1-2`, or all of `INTERVAL '1-2' YEAR TO MONTH`, as months or microseconds. */
function parseAnsiInterval(text: string, type: AnsiIntervalType): bigint {
  const dayTime = type.kind === "dayTimeInterval";
  const literal = /^interval\s+([+-]?)'(.*)'\s+(\w+(?:\s+to\s+\w+)?)$/i.exec(text.trim());
  if (literal && `interval ${literal[3].toLowerCase().replace(/\s+/g, " ")}` !== type.typeName()) {
    formatMismatch(text, type);
  }
  const fields = fieldsOf(type);
  const numbers = fields.map((field, i) => (i ? `${separatorBefore(type, field)}(\\d+)` : "(\\d+)")).join("");
  const fraction = dayTime && type.endField === SECOND_FIELD ? "(?:\\.(\\d{1,9}))?" : "";
  const match = new RegExp(`^([+-]?)${numbers}${fraction}$`).exec(literal?.[2] ?? text.trim());
  if (!match) return formatMismatch(text, type);

  const sizes = unitSizesOf(type);
  const context = dayTime ? "" : "Error parsing interval year-month string: ";
  let total = fractionMicros(match[fields.length + 2]);
  for (const [i, field] of fields.entries()) {
    const amount = BigInt(match[i + 2]);
    const limit = (i ? sizes[field - 1] - 1n : 2n ** (dayTime ? 63n : 31n)) / sizes[field];
    if (amount > limit) {
      const complaint = `requirement failed: ${unitsOf(type)[field]} ${amount} outside range [0, ${limit}]`;
      throw new IllegalArgumentException(context + complaint);
    }
    total += amount * sizes[field];
  }
  return (match[1] === "-") !== (literal?.[1] === "-") ? -total : total;
}

export function parseYearMonth(text: string, type: YearMonthIntervalType): number {
  return Number(parseAnsiInterval(text, type));
}

export function parseDayTime(text: string, type: DayTimeIntervalType): Long {
  return longOf(parseAnsiInterval(text, type));
}

function secondsText(microseconds: bigint): string {
  return decimalToString(microseconds, 6).replace(/\.?0*$/, "");
}

/** `INTERVAL '1 02:03:04.5' DAY TO SECOND`. */
export function formatAnsiInterval(value: Long, type: AnsiIntervalType): string {
  const dayTime = type.kind === "dayTimeInterval";
  let rest = bigAbs(BigInt(value));
  let text = value < 0 ? "-" : "";
  for (const field of fieldsOf(type)) {
    const size = unitSizesOf(type)[field];
    if (field > type.startField) text += separatorBefore(type, field);
    if (dayTime && field > 0 && rest / size < 10n) text += "0";
    text += dayTime && field === SECOND_FIELD ? secondsText(rest) : String(rest / size);
    rest %= size;
  }
  return `INTERVAL '${text}' ${type.sql().slice("INTERVAL ".length)}`;
}

/** `1 years 2 months 3 days 4.5 seconds`. */
export function formatCalendarInterval([months, days, microseconds]: CalendarInterval): string {
  const time = BigInt(microseconds);
  const amounts = [
    [Math.trunc(months / 12), "years"],
    [months % 12, "months"],
    [days, "days"],
    [time / HOUR, "hours"],
    [(time % HOUR) / MINUTE, "minutes"],
    [secondsText(time % MINUTE), "seconds"],
  ];
  const words = amounts.filter(([amount]) => Number(amount) !== 0).map(([amount, unit]) => `${amount} ${unit}`);
  return words.join(" ") || "0 seconds";
}

export function wholeDays(microseconds: Long): number {
  return Number(BigInt(microseconds) / DAY);
}

/** The ANSI interval type from one unit to another, both in lower case. Undefined if there is none. */
export function intervalType(from: string, to: string): YearMonthIntervalType | DayTimeIntervalType | undefined {
  const units = YEAR_MONTH_UNITS.includes(from) ? YEAR_MONTH_UNITS : DAY_TIME_UNITS;
  const [start, end] = [units.indexOf(from), units.indexOf(to)];
  if (start < 0 || end < start) return undefined;
  return units === YEAR_MONTH_UNITS ? new YearMonthIntervalType(start, end) : new DayTimeIntervalType(start, end);
}
