// Moving, cutting and measuring dates and timestamps.
import { type Long, longSubtract } from "../../../runtime/long";
import {
  DAY_NAMES,
  ISO_WEEKS,
  SECONDS_PER_DAY,
  addMonths,
  civilDateOf,
  dayOfWeek,
  epochDayOf,
  floorMod,
  lengthOfMonth,
  startOfWeek,
} from "../../../runtime/time/calendar";
import { UTC, type Zone } from "../../../runtime/time/zone";
import { caster } from "../../types/cast";
import {
  BooleanType,
  DateType,
  DoubleType,
  IntegerType,
  LongType,
  StringType,
  type StructType,
  TimestampNTZType,
  TimestampType,
  isTimestamp,
} from "../../types/data-type";
import {
  MICROS_PER_DAY,
  MICROS_PER_SECOND,
  addInterval,
  exactLong,
  localTimeOf,
  sameWallClock,
  startOfDay,
  zoneNamed,
} from "../../types/datetime";
import type { Value } from "../../types/value";
import { type Evaluate, type Family, InvalidCall, type ScalarEntry } from "../entry";
import { DAY_COUNT, clockZone } from "../operators/datetime-arithmetic";
import { ANY_TIMESTAMP, type Parameter, STRUCT, type TypeClass, constantAs, only } from "../parameters";
import {
  type Binding,
  NULLABLE,
  type Options,
  type Result,
  applicationText,
  overloaded,
  prepared,
  scalar,
} from "../signature";

function plusDays(name: string, sign: number): ScalarEntry {
  const evaluate = (day: number, days: number): number => (day + sign * days) | 0;
  const ofNumber = scalar([DateType, DAY_COUNT], DateType, evaluate, { name });
  const ofText = prepared(
    [DateType, StringType],
    DateType,
    (binding) => {
      const days = caster(StringType, IntegerType, "UTC", "try")(constantAs(binding, 1, StringType) ?? "");
      if (days !== null) return (day: number) => evaluate(day, days as number);
      const complaint = `The second argument of ${name} function needs to be an integer.`;
      throw new InvalidCall("SECOND_FUNCTION_ARGUMENT_NOT_INTEGER", complaint);
    },
    { name },
  );
  return overloaded([2], ({ args }) => (typeof args[1]?.constant === "string" ? ofText : ofNumber));
}

function lastDay(day: number): number {
  const { year, month } = civilDateOf(day);
  return epochDayOf(year, month, lengthOfMonth(year, month));
}

function nextDay(day: number, name: string): number | null {
  const spellings = (full: string): string[] => [full, full.slice(0, 2), full.slice(0, 3)];
  const wanted = DAY_NAMES.findIndex((full) => spellings(full.toUpperCase()).includes(name.toUpperCase()));
  return wanted < 0 ? null : day + 1 + floorMod(wanted - dayOfWeek(day), 7);
}

/** Whole where both fall on the same day of the month, or both on its last; otherwise a month counts 31 days. */
function monthsBetween(end: Long, start: Long, roundOff: boolean, zone: Zone): number {
  const [a, b] = [localTimeOf(end, zone), localTimeOf(start, zone)];
  const [dateA, dateB] = [civilDateOf(a.day), civilDateOf(b.day)];
  const months = (dateA.year - dateB.year) * 12 + dateA.month - dateB.month;
  if (dateA.day === dateB.day || (a.day === lastDay(a.day) && b.day === lastDay(b.day))) return months;
  const seconds = (dateA.day - dateB.day) * SECONDS_PER_DAY + a.second - b.second;
  const exact = months + seconds / (31 * SECONDS_PER_DAY);
  return roundOff ? Math.round(exact * 1e8) / 1e8 : exact;
}

function truncateDate(day: number, unit: string): number | null {
  const { year, month } = civilDateOf(day);
  switch (unit.toUpperCase()) {
    case "YEAR":
    case "YYYY":
    case "YY":
      return epochDayOf(year, 1, 1);
    case "QUARTER":
      return epochDayOf(year, month - ((month - 1) % 3), 1);
    case "MONTH":
    case "MON":
    case "MM":
      return epochDayOf(year, month, 1);
    case "WEEK":
      return startOfWeek(day, ISO_WEEKS);
    default:
      return null;
  }
}

const MICROS_IN = new Map(Object.entries({ MICROSECOND: 1, MILLISECOND: 1e3, SECOND: 1e6, MINUTE: 6e7, HOUR: 3.6e9 }));
const DAYS_IN = new Map(Object.entries({ DAY: 1, DAYOFYEAR: 1, WEEK: 7 }));
const MONTHS_IN = new Map(Object.entries({ MONTH: 1, QUARTER: 3, YEAR: 12 }));

function truncateTimestamp(unit: string, timestamp: Long, zone: Zone): Long | null {
  const { day, second, micro } = localTimeOf(timestamp, zone);
  const size = MICROS_IN.get(unit.toUpperCase());
  if (size) return longSubtract(timestamp, (second * MICROS_PER_SECOND + micro) % size);
  const first = /^(?:day|dd)$/i.test(unit) ? day : truncateDate(day, unit);
  return first === null ? null : startOfDay(first, zone);
}

function timestampAdd(written: string, amount: number, timestamp: Long, zone: Zone): Long {
  const unit = written.toUpperCase();
  const microseconds = exactLong(BigInt(amount) * BigInt(MICROS_IN.get(unit) ?? 0));
  const [months, days] = [amount * (MONTHS_IN.get(unit) ?? 0), amount * (DAYS_IN.get(unit) ?? 0)];
  return addInterval(timestamp, months, days, microseconds, zone);
}

/** Complete units, on the wall clock. */
function timestampDiff(written: string, start: Long, end: Long, zone: Zone): Long {
  const unit = written.toUpperCase();
  const [from, to] = [start, end].map((timestamp) => BigInt(sameWallClock(timestamp, zone, UTC)));
  const size = MONTHS_IN.get(unit);
  if (!size) return exactLong((to - from) / BigInt(MICROS_IN.get(unit) ?? (DAYS_IN.get(unit) ?? 1) * MICROS_PER_DAY));
  // With every month 32 days long, complete months are a matter of division.
  const [a, b] = [from, to].map((timestamp) => {
    const { day, second, micro } = localTimeOf(exactLong(timestamp), UTC);
    const date = civilDateOf(day);
    const days = (date.year * 12 + date.month) * 32 + date.day;
    return BigInt(days) * BigInt(MICROS_PER_DAY) + BigInt(second * MICROS_PER_SECOND + micro);
  });
  return Number((b - a) / BigInt(32 * size * MICROS_PER_DAY));
}

function convertTimezone(from: string, to: string, timestamp: Long): Long {
  return sameWallClock(sameWallClock(timestamp, UTC, zoneNamed(from)), zoneNamed(to), UTC);
}

function converterFromSession({ session }: Binding): Evaluate {
  return (to: string, timestamp: Long) => convertTimezone(session.timeZone, to, timestamp);
}

function timestampAdder({ types, session }: Binding): Evaluate {
  const zone = clockZone(types[2], session);
  return (unit: string, amount: number, timestamp: Long) => timestampAdd(unit, amount, timestamp, zone);
}

/** A function that takes the session's time zone after its arguments. */
function zoned<Args extends Value[]>(
  parameters: readonly Parameter[],
  result: Result,
  evaluate: (...args: [...Args, Zone]) => Value,
  options?: Options,
): ScalarEntry {
  const prepare = ({ session }: Binding): Evaluate => {
    const zone = zoneNamed(session.timeZone);
    return (...values: Value[]) => evaluate(...(values as Args), zone);
  };
  return prepared(parameters, result, prepare, options);
}

const fromSessionZone = prepared([StringType, TimestampNTZType], TimestampNTZType, converterFromSession, {
  text: (call) => applicationText(call.name, { ...call, args: [{ text: "current_timezone()" }, ...call.args] }),
});
const betweenZones = scalar([StringType, StringType, TimestampNTZType], TimestampNTZType, convertTimezone);
/** The struct that `window` makes. */
const WINDOW: TypeClass = {
  ...only(STRUCT),
  accepts: (type) =>
    type.kind === "struct" && type.fieldNames().join() === "start,end" && isTimestamp(type.fields[1].dataType),
};

function lastInstant([, end]: readonly (Long | null)[]): Long | null {
  return end === null ? null : longSubtract(end, 1);
}

const dateAdd = plusDays("date_add", 1);
const dateDiff = scalar([DateType, DateType], IntegerType, (end: number, start: number) => end - start);

export const calendarArithmetic: Family = {
  date_add: dateAdd,
  dateadd: dateAdd,
  date_sub: plusDays("date_sub", -1),
  datediff: dateDiff,
  date_diff: dateDiff,
  add_months: scalar([DateType, IntegerType], DateType, addMonths),
  last_day: scalar([DateType], DateType, lastDay),
  next_day: scalar([DateType, StringType], DateType, nextDay, NULLABLE),
  months_between: zoned([TimestampType, TimestampType, BooleanType], DoubleType, monthsBetween, { defaults: [true] }),
  trunc: scalar([DateType, StringType], DateType, truncateDate, NULLABLE),
  date_trunc: zoned([StringType, TimestampType], TimestampType, truncateTimestamp, NULLABLE),
  timestampadd: prepared([StringType, IntegerType, ANY_TIMESTAMP], ({ types }) => types[2], timestampAdder),
  timestampdiff: zoned([StringType, TimestampType, TimestampType], LongType, timestampDiff),
  window_time: scalar(
    [WINDOW],
    ({ types: [window] }) => (window as StructType).fields[1].dataType,
    lastInstant,
    NULLABLE,
  ),
  from_utc_timestamp: scalar([TimestampType, StringType], TimestampType, (timestamp: Long, zone: string) =>
    sameWallClock(timestamp, zoneNamed(zone), UTC),
  ),
  to_utc_timestamp: scalar([TimestampType, StringType], TimestampType, (timestamp: Long, zone: string) =>
    sameWallClock(timestamp, UTC, zoneNamed(zone)),
  ),
  convert_timezone: overloaded([2, 3], ({ args }) => (args.length === 2 ? fromSessionZone : betweenZones)),
};
