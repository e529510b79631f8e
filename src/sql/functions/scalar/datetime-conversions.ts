// Dates, timestamps and intervals, to and from text and numbers.
import { ArithmeticException } from "../../../runtime/exceptions";
import { type Long, longDivide, longOf } from "../../../runtime/long";
import { UTC, type Zone } from "../../../runtime/time/zone";
import { castIsNullable, caster } from "../../types/cast";
import {
  CalendarIntervalType,
  type DataType,
  DateType,
  DayTimeIntervalType,
  DecimalType,
  IntegerType,
  LongType,
  StringType,
  TimestampNTZType,
  TimestampType,
  YearMonthIntervalType,
  isFloatingPoint,
} from "../../types/data-type";
import {
  MICROS_PER_SECOND,
  epochSecondOf,
  exactLong,
  floorDivide,
  localTimeOf,
  sameWallClock,
  timestampOf,
  validDate,
  zoneNamed,
} from "../../types/datetime";
import { type DatetimePattern, datetimePattern, parserPolicy } from "../../types/datetime-pattern";
import { rescale } from "../../types/decimal";
import { ANSI_HINT, SparkDateTimeException } from "../../types/exceptions";
import { DAY_TIME_SIZES } from "../../types/interval";
import type { Value } from "../../types/value";
import { bindCast, isAnsi } from "../cast";
import type { Evaluate, Family, ScalarEntry, SessionContext } from "../entry";
import { INTEGRAL, NUMERIC, type Parameter, exactly, oneOf } from "../parameters";
import {
  type Binding,
  NULLABLE,
  type Options,
  constant,
  overloaded,
  prepared,
  remembering,
  scalar,
} from "../signature";

const DEFAULT_PATTERN = "yyyy-MM-dd HH:mm:ss";
const TIME_SOURCES = [StringType, DateType, TimestampType, TimestampNTZType];
const TIME_SOURCE = oneOf(...TIME_SOURCES);

function patternsOf({ timeZone, conf }: SessionContext): (pattern: string) => DatetimePattern {
  return remembering((pattern) => datetimePattern(pattern, timeZone, parserPolicy(conf)));
}

/** Reads text by a pattern. A value of any other type is cast. */
function timestampReader(
  { name, types: [from], session }: Binding,
  to: DataType,
): (value: Value, pattern: string) => Long | null {
  if (from.kind !== "string") return caster(from, to, session.timeZone) as (value: Value) => Long | null;
  const patternOf = patternsOf(session);
  const parse = to.kind === "timestampNtz" ? "parseTimestampNtz" : "parseTimestamp";
  const failing = isAnsi(session) && !name.startsWith("try_");
  return (text, pattern) => {
    const timestamp = patternOf(pattern)[parse](text as string);
    if (timestamp !== null || !failing) return timestamp;
    throw new SparkDateTimeException(
      `[CANNOT_PARSE_TIMESTAMP] ${patternOf(pattern).failure(text as string)}. ${ANSI_HINT}`,
    );
  };
}

/** Without a pattern it is a cast. */
function conversion(to: DataType, source: Parameter): ScalarEntry {
  const prepare = (binding: Binding): Evaluate => {
    const { args, types, session, name } = binding;
    if (args.length === 1) {
      const argument = { text: args[0].text, constant: args[0].constant, type: types[0], nullable: true };
      return bindCast(argument, to, session, name.startsWith("try_") ? "try" : "cast").evaluate;
    }
    if (to.kind !== "date") return timestampReader(binding, to);
    const read = timestampReader(binding, TimestampType);
    const zone = zoneNamed(session.timeZone);
    return (value: Value, pattern: string) => {
      const timestamp = read(value, pattern);
      return timestamp === null ? null : localTimeOf(timestamp, zone).day;
    };
  };
  const nullable = ({ args, types }: Binding): boolean =>
    args.length > 1 || args[0].nullable || castIsNullable(types[0], to);
  return prepared([source, StringType], to, prepare, { optional: 1, nullable });
}

const toUnixTimestamp = prepared(
  [exactly(TIME_SOURCE), exactly(StringType)],
  LongType,
  (binding) => {
    const read = timestampReader(binding, binding.types[0].kind === "timestampNtz" ? TimestampNTZType : TimestampType);
    return (value: Value, pattern: string) => {
      const timestamp = read(value, pattern);
      return timestamp === null ? null : longDivide(timestamp, MICROS_PER_SECOND);
    };
  },
  { defaults: [DEFAULT_PATTERN], nullable: true },
);

function current(type: DataType, read: (now: Long, zone: Zone) => Value, options?: Options): ScalarEntry {
  return constant([], type, ({ session }) => read(session.now, zoneNamed(session.timeZone)), options);
}

const currentUnixTimestamp = current(LongType, epochSecondOf, {
  nullable: true,
  text: () => `unix_timestamp(current_timestamp(), ${DEFAULT_PATTERN})`,
});

function timestampOfSeconds({ types: [type] }: Binding): Evaluate {
  if (isFloatingPoint(type)) return caster(type, TimestampType, "UTC");
  const scale = type.kind === "decimal" ? type.scale : 0;
  return (seconds: Long) => exactLong(rescale(BigInt(seconds), scale, 6, "UNNECESSARY"));
}

function sinceEpoch(unit: number): ScalarEntry {
  return scalar([exactly(TimestampType)], LongType, (timestamp: Long) => floorDivide(timestamp, unit));
}

function afterEpoch(unit: bigint): ScalarEntry {
  return scalar([exactly(INTEGRAL)], TimestampType, (count: Long) => exactLong(BigInt(count) * unit));
}

function makeTimestamp(type: DataType): ScalarEntry {
  const parameters = [...Array<DataType>(5).fill(IntegerType), new DecimalType(16, 6), StringType];
  const local = type.kind === "timestampNtz";
  const prepare =
    ({ session }: Binding): Evaluate =>
    (year: number, month: number, date: number, hour: number, minute: number, micros: bigint, zoneId?: string) => {
      const day = validDate(year, month, date);
      if (day === null || hour < 0 || hour > 23 || minute < 0 || minute > 59) return null;
      // A leap second is the start of the next minute.
      if (micros < 0 || micros > 60 * MICROS_PER_SECOND) return null;
      const zone = local ? UTC : zoneNamed(zoneId ?? session.timeZone);
      return timestampOf({ day, second: hour * 3600 + minute * 60, micro: Number(micros) }, zone);
    };
  return prepared(local ? parameters.slice(0, -1) : parameters, type, prepare, {
    optional: local ? 0 : 1,
    nullable: true,
  });
}

function dayTimeOf(days: number, hours: number, minutes: number, microseconds: bigint): bigint {
  return [days, hours, minutes].reduce((sum, amount, i) => sum + BigInt(amount) * DAY_TIME_SIZES[i], microseconds);
}

function makeInterval(
  years: number,
  months: number,
  weeks: number,
  days: number,
  ...time: [number, number, bigint]
): Value {
  const [allMonths, allDays, microseconds] = [years * 12 + months, weeks * 7 + days, dayTimeOf(0, ...time)];
  const fits =
    (allMonths | 0) === allMonths && (allDays | 0) === allDays && BigInt.asIntN(64, microseconds) === microseconds;
  return fits ? [allMonths, allDays, longOf(microseconds)] : null;
}

function makeYearMonth(years: number, months: number): number {
  const total = years * 12 + months;
  if ((total | 0) !== total) throw new ArithmeticException("integer overflow");
  return total;
}

const SECONDS = new DecimalType(18, 6);
const toTimestamp = conversion(TimestampType, oneOf(...TIME_SOURCES, NUMERIC));
const currentDate = current(DateType, (now, zone) => localTimeOf(now, zone).day, { name: "current_date" });
const now = current(TimestampType, (timestamp) => timestamp);

export const datetimeConversions: Family = {
  current_date: currentDate,
  curdate: currentDate,
  current_timestamp: now,
  now,
  localtimestamp: current(TimestampNTZType, (timestamp, zone) => sameWallClock(timestamp, zone, UTC)),
  current_timezone: current(StringType, (_, zone) => zone.id),

  to_date: conversion(DateType, TIME_SOURCE),
  to_timestamp: toTimestamp,
  to_timestamp_ltz: toTimestamp,
  try_to_timestamp: toTimestamp,
  to_timestamp_ntz: conversion(TimestampNTZType, TIME_SOURCE),
  to_unix_timestamp: toUnixTimestamp,
  unix_timestamp: overloaded([0, 1, 2], ({ args }) => (args.length === 0 ? currentUnixTimestamp : toUnixTimestamp)),
  date_format: prepared([TimestampType, StringType], StringType, ({ session }) => {
    const patternOf = patternsOf(session);
    return (timestamp: Long, pattern: string) => patternOf(pattern).formatTimestamp(timestamp);
  }),
  from_unixtime: prepared(
    [LongType, StringType],
    StringType,
    ({ session }) => {
      const patternOf = patternsOf(session);
      return (seconds: Long, pattern: string) =>
        patternOf(pattern).formatTimestamp(longOf(BigInt(seconds) * 1_000_000n));
    },
    { defaults: [DEFAULT_PATTERN], nullable: true },
  ),

  unix_date: scalar([exactly(DateType)], IntegerType, (day: number) => day),
  date_from_unix_date: scalar([IntegerType], DateType, (day: number) => day),
  unix_seconds: sinceEpoch(MICROS_PER_SECOND),
  unix_millis: sinceEpoch(1000),
  unix_micros: sinceEpoch(1),
  timestamp_seconds: prepared([exactly(NUMERIC)], TimestampType, timestampOfSeconds, {
    nullable: ({ args, types: [type] }) => args[0].nullable || isFloatingPoint(type),
  }),
  timestamp_millis: afterEpoch(1000n),
  timestamp_micros: afterEpoch(1n),

  make_date: scalar([IntegerType, IntegerType, IntegerType], DateType, validDate, NULLABLE),
  make_timestamp: makeTimestamp(TimestampType),
  make_timestamp_ltz: makeTimestamp(TimestampType),
  make_timestamp_ntz: makeTimestamp(TimestampNTZType),
  make_interval: scalar([...Array<DataType>(6).fill(IntegerType), SECONDS], CalendarIntervalType, makeInterval, {
    defaults: [0, 0, 0, 0, 0, 0, 0n],
    nullable: true,
  }),
  make_dt_interval: scalar(
    [IntegerType, IntegerType, IntegerType, SECONDS],
    DayTimeIntervalType.DEFAULT,
    (...parts: Parameters<typeof dayTimeOf>) => exactLong(dayTimeOf(...parts)),
    { defaults: [0, 0, 0, 0n] },
  ),
  make_ym_interval: scalar([IntegerType, IntegerType], YearMonthIntervalType.DEFAULT, makeYearMonth, {
    defaults: [0, 0],
  }),
};
