// The parts of a date, a timestamp or an interval, by function and by `extract`.
import type { Long } from "../../../runtime/long";
import { civilDateOf, dayOfWeek, dayOfYear, weekOfYear } from "../../../runtime/time/calendar";
import { ByteType, type DataType, DateType, DecimalType, DoubleType, IntegerType } from "../../types/data-type";
import { type LocalTime, MICROS_PER_SECOND, localTimeOf } from "../../types/datetime";
import { quoteIdentifier } from "../../types/identifiers";
import { DAY_TIME_SIZES } from "../../types/interval";
import type { CalendarInterval, Value } from "../../types/value";
import { type Call, type Family, InvalidCall, type ScalarEntry } from "../entry";
import { clockZone } from "../operators/datetime-arithmetic";
import { ANY, ANY_TIMESTAMP } from "../parameters";
import { NULLABLE, applicationText, prepared, scalar } from "../signature";

const SECONDS_TYPE = new DecimalType(8, 6);

function ofDate(read: (day: number) => number): ScalarEntry {
  return scalar([DateType], IntegerType, read);
}

function ofTime(read: (time: LocalTime) => Value, type: DataType = IntegerType): ScalarEntry {
  return prepared([ANY_TIMESTAMP], type, ({ types, session }) => {
    const zone = clockZone(types[0], session);
    return (timestamp: Long) => read(localTimeOf(timestamp, zone));
  });
}

const dayofmonth = ofDate((day) => civilDateOf(day).day);
const FIELDS = {
  year: ofDate((day) => civilDateOf(day).year),
  quarter: ofDate((day) => Math.ceil(civilDateOf(day).month / 3)),
  month: ofDate((day) => civilDateOf(day).month),
  weekofyear: ofDate((day) => weekOfYear(day).week),
  day: dayofmonth,
  dayofmonth,
  dayofyear: ofDate(dayOfYear),
  dayofweek: ofDate((day) => (dayOfWeek(day) % 7) + 1),
  weekday: ofDate((day) => dayOfWeek(day) - 1),
  hour: ofTime(({ second }) => Math.floor(second / 3600)),
  minute: ofTime(({ second }) => Math.floor(second / 60) % 60),
  second: ofTime(({ second }) => second % 60),
};

/** The units of intervals, from the largest, in all their spellings. */
const UNIT_NAMES = [
  ["YEAR", "Y", "YEARS", "YR", "YRS"],
  ["MONTH", "MON", "MONS", "MONTHS"],
  ["DAY", "D", "DAYS"],
  ["HOUR", "H", "HOURS", "HR", "HRS"],
  ["MINUTE", "M", "MIN", "MINS", "MINUTES"],
  ["SECOND", "S", "SEC", "SECONDS", "SECS"],
];
const FIRST_DAY_TIME_UNIT = 2;

const DATETIME_PARTS: readonly (readonly [names: readonly string[], entry: ScalarEntry])[] = [
  [UNIT_NAMES[0], FIELDS.year],
  [UNIT_NAMES[1], FIELDS.month],
  [UNIT_NAMES[2], FIELDS.day],
  [UNIT_NAMES[3], FIELDS.hour],
  [UNIT_NAMES[4], FIELDS.minute],
  [UNIT_NAMES[5], ofTime(({ second, micro }) => BigInt((second % 60) * MICROS_PER_SECOND + micro), SECONDS_TYPE)],
  [["YEAROFWEEK"], ofDate((day) => weekOfYear(day).year)],
  [["QUARTER", "QTR"], FIELDS.quarter],
  [["WEEK", "W", "WEEKS"], FIELDS.weekofyear],
  [["DAYOFWEEK", "DOW"], FIELDS.dayofweek],
  [["DAYOFWEEK_ISO", "DOW_ISO"], ofDate(dayOfWeek)],
  [["DOY"], FIELDS.dayofyear],
];

function intervalUnit(unit: number, [months, days, time]: CalendarInterval): Value {
  if (unit < FIRST_DAY_TIME_UNIT) return (unit === 0 ? months / 12 : months % 12) | 0;
  const field = unit - FIRST_DAY_TIME_UNIT;
  if (field === 0) return days + Number(BigInt(time) / DAY_TIME_SIZES[0]);
  const rest = BigInt(time) % DAY_TIME_SIZES[field - 1];
  return unit === UNIT_NAMES.length - 1 ? rest : Number(rest / DAY_TIME_SIZES[field]);
}

function intervalPart(field: string, source: DataType): ScalarEntry | undefined {
  const unit = UNIT_NAMES.findIndex((names) => names.includes(field));
  const type = [IntegerType, ByteType, IntegerType, ByteType, ByteType, SECONDS_TYPE][unit];
  if (source.kind !== "yearMonthInterval" && source.kind !== "dayTimeInterval") {
    return type && scalar([ANY], type, (interval: CalendarInterval) => intervalUnit(unit, interval));
  }
  const dayTime = source.kind === "dayTimeInterval";
  const own = unit - (dayTime ? FIRST_DAY_TIME_UNIT : 0);
  if (own < source.startField || own > source.endField) return undefined;
  return scalar([ANY], type, (value: number) => intervalUnit(unit, dayTime ? [0, 0, value] : [value, 0, 0]));
}

function partNamed({ name, args: [field, source] }: Call): ScalarEntry {
  if (field.constant === null) return scalar([ANY], DoubleType, () => null, NULLABLE);
  if (typeof field.constant !== "string") {
    throw new InvalidCall(undefined, `The 'field' parameter of function '${name}' needs to be a string literal.`);
  }
  const upperCase = field.constant.toUpperCase();
  const part = source.type.kind.endsWith("Interval")
    ? intervalPart(upperCase, source.type)
    : DATETIME_PARTS.find(([names]) => names.includes(upperCase))?.[1];
  if (part) return part;
  throw new InvalidCall(
    "INVALID_EXTRACT_FIELD",
    `Cannot extract ${quoteIdentifier(field.constant)} from "${source.text}".`,
  );
}

const extract: ScalarEntry = {
  kind: "scalar",
  arity: [2],
  text: (call) =>
    call.name === "date_part"
      ? applicationText(call.name, call)
      : `${call.name}(${call.args.map(({ text }) => text).join(" FROM ")})`,
  bind(call) {
    const bound = partNamed(call).bind({ ...call, args: call.args.slice(1) });
    return {
      ...bound,
      argumentTypes: [call.args[0].type, ...bound.argumentTypes],
      evaluate: (_, source) => bound.evaluate(source),
    };
  },
};

export const calendarFields: Family = { ...FIELDS, extract, date_part: extract, datepart: extract };
