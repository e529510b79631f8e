// What `+`, `-`, `*` and `/` mean where an operand is a date, a timestamp or an interval. Spark rewrites each case into
// an expression of its own, which is why `d + 1` is named `date_add(d, 1)`.
import { doubleToInt } from "../../../runtime/arithmetic";
import { divideAndRound, tenToThe } from "../../../runtime/big-decimal";
import { ArithmeticException } from "../../../runtime/exceptions";
import { type Long, doubleToLong, longAdd, longNegate, longSubtract } from "../../../runtime/long";
import { addMonths } from "../../../runtime/time/calendar";
import { UTC, type Zone } from "../../../runtime/time/zone";
import { caster, fitterOf } from "../../types/cast";
import {
  ByteType,
  type DataType,
  DateType,
  DayTimeIntervalType,
  DoubleType,
  IntegerType,
  LongType,
  ShortType,
  StringType,
  TimestampNTZType,
  TimestampType,
  YearMonthIntervalType,
  isDatetime,
  isFloatingPoint,
} from "../../types/data-type";
import { MICROS_PER_DAY, addInterval, localTimeOf, sameWallClock, startOfDay, zoneNamed } from "../../types/datetime";
import { SparkArithmeticException } from "../../types/exceptions";
import { wholeDays } from "../../types/interval";
import type { CalendarInterval, Value } from "../../types/value";
import type { Call, ScalarEntry, SessionContext, WrittenCall } from "../entry";
import { ANY, ANY_TIMESTAMP, NUMERIC, exactly, oneOf } from "../parameters";
import { type Binding, SAME, infix, prepared, scalar } from "../signature";

type Kind = DataType["kind"] | undefined;

export const DAY_COUNT = exactly(oneOf(IntegerType, ShortType, ByteType));

/** The zone in which the type's values are read on a wall clock. */
export function clockZone(type: DataType, session: SessionContext): Zone {
  return type.kind === "timestampNtz" ? UTC : zoneNamed(session.timeZone);
}

export function asCalendarInterval(value: Value, type: DataType): CalendarInterval {
  if (type.kind === "yearMonthInterval") return [value as number, 0, 0];
  if (type.kind === "calendarInterval") return value as CalendarInterval;
  const days = wholeDays(value as Long);
  return [0, days, Number(BigInt(value as Long) - BigInt(days) * BigInt(MICROS_PER_DAY))];
}

export function negateInterval([months, days, microseconds]: CalendarInterval): CalendarInterval {
  return [0 - months, 0 - days, longNegate(microseconds)];
}

/** The same function, with its two arguments the other way round. */
function swapped(entry: ScalarEntry): ScalarEntry {
  const swap = <C extends WrittenCall>(call: C): C => ({ ...call, args: call.args.toReversed() });
  return {
    ...entry,
    text: (call) => entry.text?.(swap(call)) ?? "",
    bind(call: Call) {
      const bound = entry.bind(swap(call));
      return { ...bound, argumentTypes: bound.argumentTypes.toReversed(), evaluate: (a, b) => bound.evaluate(b, a) };
    },
  };
}

function plusDays(sign: number): ScalarEntry {
  const name = sign > 0 ? "date_add" : "date_sub";
  return scalar([exactly(DateType), DAY_COUNT], DateType, (day: number, days: number) => (day + sign * days) | 0, {
    name,
  });
}

function plusDayInterval(sign: number): ScalarEntry {
  return scalar([DateType, ANY], DateType, (day: number, interval: Long) => day + sign * wholeDays(interval), {
    text({ args: [date, interval] }) {
      const days = `extractansiintervaldays(${interval.text})`;
      return `date_add(${date.text}, ${sign > 0 ? days : `(- ${days})`})`;
    },
  });
}

function shifter({ types: [start, step], session }: Binding, sign: number): (value: Long, interval: Value) => Long {
  const zone = clockZone(start, session);
  return (value, interval) => {
    const forward = asCalendarInterval(interval, step);
    const [months, days, microseconds] = sign > 0 ? forward : negateInterval(forward);
    if (start.kind !== "date") return addInterval(value, months, days, microseconds, zone);
    if (microseconds === 0) return addMonths(value as number, months) + days;
    return localTimeOf(addInterval(startOfDay(value as number, zone), months, days, microseconds, zone), zone).day;
  };
}

function shifterOfText(binding: Binding, sign: number): (text: string, interval: Value) => Value {
  const { timeZone } = binding.session;
  const read = caster(StringType, TimestampType, timeZone);
  const write = caster(TimestampType, StringType, timeZone);
  const shift = shifter(binding, sign);
  return (text, interval) => {
    const timestamp = read(text);
    return timestamp === null ? null : write(shift(timestamp as Long, interval));
  };
}

function plusInterval(sign: number, start: Kind, step: Kind): ScalarEntry {
  const text = (call: WrittenCall): string => infix(sign > 0 ? "+" : "-")(call).slice(1, -1);
  if (start === "string") {
    return prepared([ANY, ANY], SAME, (binding) => shifterOfText(binding, sign), { text, nullable: true });
  }
  const parameter = start === "date" && step !== "dayTimeInterval" ? DateType : ANY_TIMESTAMP;
  return prepared([parameter, ANY], SAME, (binding) => shifter(binding, sign), { text });
}

const betweenDates = scalar(
  [DateType, DateType],
  new DayTimeIntervalType(0, 0),
  (end: number, start: number) => fitterOf(LongType)(BigInt(end - start) * BigInt(MICROS_PER_DAY)),
  { text: infix("-") },
);

function betweenTimestamps(left: Kind, right: Kind): ScalarEntry {
  const local = left !== "timestamp" && right !== "timestamp";
  const type = local ? TimestampNTZType : TimestampType;
  const parameter = {
    ...ANY_TIMESTAMP,
    accepts: (given: DataType) => given.equals(type),
    castOf: (given: DataType) => (isDatetime(given) || given.kind === "null" ? type : undefined),
  };
  return prepared(
    [parameter, parameter],
    DayTimeIntervalType.DEFAULT,
    ({ session }) => {
      const zone = clockZone(type, session);
      return (end: Long, start: Long) => longSubtract(sameWallClock(end, zone, UTC), sameWallClock(start, zone, UTC));
    },
    { text: infix("-") },
  );
}

const isTimestampKind = (kind: Kind): boolean => kind === "timestamp" || kind === "timestampNtz";
const isIntervalKind = (kind: Kind): boolean => kind?.endsWith("Interval") ?? false;

/** `start` plus or minus an interval. */
function shifted(sign: number, { args: [start, step] }: WrittenCall): ScalarEntry | undefined {
  const [from, by]: Kind[] = [start.type?.kind, step.type?.kind];
  if (!isIntervalKind(by) || from === by || from === "null") return undefined;
  if (by === "yearMonthInterval" && from !== "date" && !isTimestampKind(from)) return undefined;
  const inWholeDays = step.type?.equals(new DayTimeIntervalType(0, 0));
  return from === "date" && inWholeDays ? plusDayInterval(sign) : plusInterval(sign, from, by);
}

export function datetimeSum(call: WrittenCall): ScalarEntry | undefined {
  const [left, right] = call.args.map(({ type }) => type?.kind);
  const forward = shifted(1, call);
  const backward = shifted(1, { ...call, args: call.args.toReversed() });
  if (forward || backward) return forward ?? (backward && swapped(backward));
  if (left === "date") return plusDays(1);
  return right === "date" ? swapped(plusDays(1)) : undefined;
}

export function datetimeDifference(call: WrittenCall): ScalarEntry | undefined {
  const [left, right] = call.args.map(({ type }) => type?.kind);
  const shift = shifted(-1, call);
  if (shift) return shift;
  if (isTimestampKind(left) || isTimestampKind(right)) return betweenTimestamps(left, right);
  if (right === "date") return betweenDates;
  return left === "date" ? plusDays(-1) : undefined;
}

/** A number as an exact fraction. */
function ratioOf(value: Value, type: DataType): readonly [bigint, bigint] {
  if (type.kind === "decimal") return [value as bigint, tenToThe(type.scale)];
  return [BigInt(value as Long), 1n];
}

function roundHalfAway(value: number): number {
  return Math.sign(value) * Math.round(Math.abs(value));
}

function scaleAnsiInterval(
  divides: boolean,
  [interval, factor]: readonly DataType[],
): (value: Long, by: Value) => Value {
  const fit = fitterOf(interval);
  return (value, by) => {
    if (divides && Number(by) === 0) {
      throw new SparkArithmeticException(
        "[INTERVAL_DIVIDED_BY_ZERO] Division by zero. Use `try_divide` to tolerate divisor being 0 and return NULL instead.",
      );
    }
    let result: Long | null;
    if (isFloatingPoint(factor)) {
      const scaled = divides ? Number(value) / (by as number) : Number(value) * (by as number);
      if (!Number.isFinite(scaled)) throw new ArithmeticException("input is infinite or NaN");
      result = fit(BigInt(roundHalfAway(scaled)));
    } else {
      const [numerator, denominator] = divides ? ratioOf(by, factor).toReversed() : ratioOf(by, factor);
      result = fit(divideAndRound(BigInt(value) * numerator, denominator, "HALF_UP"));
    }
    if (result === null) {
      throw new ArithmeticException(`${interval.kind === "dayTimeInterval" ? "long" : "integer"} overflow`);
    }
    return result;
  };
}

function scaleCalendarInterval(divides: boolean): (interval: CalendarInterval, by: number) => Value {
  return (interval, by) => {
    if (divides && by === 0) return null;
    const [months, days, microseconds] = interval.map((part) => (divides ? Number(part) / by : Number(part) * by));
    const spare = (days - doubleToInt(days)) * MICROS_PER_DAY;
    return [doubleToInt(months), doubleToInt(days), doubleToLong(Math.round(microseconds + spare))];
  };
}

function scaled(divides: boolean, interval: Kind): ScalarEntry {
  if (interval === "calendarInterval") {
    const name = divides ? "divide_interval" : "multiply_interval";
    return scalar([ANY, DoubleType], SAME, scaleCalendarInterval(divides), { name, nullable: true });
  }
  const type = interval === "dayTimeInterval" ? DayTimeIntervalType.DEFAULT : YearMonthIntervalType.DEFAULT;
  const text = infix(divides ? "/" : "*");
  return prepared([ANY, NUMERIC], type, (binding) => scaleAnsiInterval(divides, binding.types), { text });
}

export function intervalProduct({ args }: WrittenCall): ScalarEntry | undefined {
  const kinds = args.map(({ type }) => type?.kind);
  const interval = (["calendarInterval", "yearMonthInterval", "dayTimeInterval"] as const).find((kind) =>
    kinds.includes(kind),
  );
  if (!interval) return undefined;
  return kinds[0] === interval ? scaled(false, interval) : swapped(scaled(false, interval));
}

export function intervalQuotient({ args }: WrittenCall): ScalarEntry | undefined {
  const kind = args[0].type?.kind;
  return isIntervalKind(kind) ? scaled(true, kind) : undefined;
}

export function addCalendarIntervals(a: CalendarInterval, b: CalendarInterval): CalendarInterval {
  return [(a[0] + b[0]) | 0, (a[1] + b[1]) | 0, longAdd(a[2], b[2])];
}
