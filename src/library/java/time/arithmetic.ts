// Adding to, measuring between and adjusting dates and times, written once for every class. A unit is a whole number of
// months, of days or of nanoseconds. Months and days move the calendar on the wall; nanoseconds move the instant.
import type { Long } from "../../../runtime/long";
import { NANOS_PER_DAY, type WeekRule, addMonths, civilDateOf } from "../../../runtime/time/calendar";
import {
  Duration,
  Instant,
  LocalDate,
  LocalDateTime,
  LocalTime,
  type Period,
  type Temporal,
  YearMonth,
  ZonedDateTime,
} from "../../../runtime/time/values";
import { exactLong } from "../lang/math";
import { Year, atInstant, convertLike, localOf, withLocal } from "./conversions";
import {
  type Accessor,
  type FieldName,
  UnsupportedTemporalTypeException,
  checked,
  dateOf,
  dateOfYearDay,
  displayName,
  readField,
} from "./fields";

interface Size {
  readonly nanos?: number;
  readonly days?: number;
  readonly months?: number;
}

/** In the order of `ChronoUnit`'s constants. */
export const UNITS = {
  NANOS: { nanos: 1 },
  MICROS: { nanos: 1e3 },
  MILLIS: { nanos: 1e6 },
  SECONDS: { nanos: 1e9 },
  MINUTES: { nanos: 6e10 },
  HOURS: { nanos: 36e11 },
  HALF_DAYS: { nanos: NANOS_PER_DAY / 2 },
  DAYS: { days: 1 },
  WEEKS: { days: 7 },
  MONTHS: { months: 1 },
  YEARS: { months: 12 },
  DECADES: { months: 120 },
  CENTURIES: { months: 1200 },
  MILLENNIA: { months: 12000 },
} satisfies Record<string, Size>;

export type UnitName = keyof typeof UNITS;

/** A month is a twelfth of an average year. */
export function nanosPer(unit: UnitName): bigint {
  const { nanos = 0, days = 0, months = 0 }: Size = UNITS[unit];
  return BigInt(nanos + days * NANOS_PER_DAY) + BigInt(months) * 2629746_000_000_000n;
}

function supports(value: Temporal, { nanos, days, months = 0 }: Size): boolean {
  if (value instanceof Year) return months >= 12;
  if (value instanceof YearMonth) return months > 0;
  if (value instanceof Instant) return nanos !== undefined || days === 1;
  return value.parts()[nanos ? "nanoOfDay" : "epochDay"] !== undefined;
}

function sizeFor(value: Temporal, unit: UnitName): Size {
  if (supports(value, UNITS[unit])) return UNITS[unit];
  throw new UnsupportedTemporalTypeException(`Unsupported unit: ${displayName(unit)}`);
}

/** On the time line if the value has a place there, and otherwise on its own clock. */
function nanosOf(value: Temporal): bigint {
  const { localSecond, time } = localOf(value.parts().instant ?? value);
  return new Duration(localSecond, time.nano).totalNanos;
}

export function withEpochDay(value: Temporal, epochDay: number): Temporal {
  return withLocal(value, new LocalDateTime(new LocalDate(epochDay), localOf(value).time));
}

export function plus(value: Temporal, amount: Long, unit: UnitName): Temporal {
  const { nanos, days = 0, months } = sizeFor(value, unit);
  if (nanos) {
    const { seconds, nano } = Duration.ofNanos(nanosOf(value) + BigInt(amount) * BigInt(nanos));
    if (value instanceof ZonedDateTime) return atInstant(value, new Instant(seconds, nano));
    return withLocal(value, LocalDateTime.ofSecond(seconds, nano));
  }
  const { epochDay } = localOf(value).date;
  return withEpochDay(value, months ? addMonths(epochDay, Number(amount) * months) : epochDay + Number(amount) * days);
}

export function plusAmount(value: Temporal, amount: Duration | Period, sign: 1 | -1): Temporal {
  const steps: [number, UnitName][] =
    amount instanceof Duration
      ? [
          [amount.seconds, "SECONDS"],
          [amount.nano, "NANOS"],
        ]
      : [
          amount.months === 0 ? [amount.years, "YEARS"] : [amount.years * 12 + amount.months, "MONTHS"],
          [amount.days, "DAYS"],
        ];
  return steps.reduce((sum, [count, unit]) => (count === 0 ? sum : plus(sum, sign * count, unit)), value);
}

export function nanosBetween(start: Temporal, end: Accessor): bigint {
  sizeFor(start, "SECONDS");
  return nanosOf(convertLike(start, end)) - nanosOf(start);
}

/** Complete months only. */
export function monthsBetween(startDay: number, endDay: number): number {
  const [start, end] = [civilDateOf(startDay), civilDateOf(endDay)];
  const months = (end.year - start.year) * 12 + end.month - start.month;
  return Math.trunc((months * 32 + end.day - start.day) / 32) + 0;
}

/** The number of complete units from `start` to `end`. */
export function until(start: Temporal, end: Accessor, unit: UnitName): Long {
  const [from, to] = [localOf(start), localOf(convertLike(start, end))];
  const { nanos, days = 1, months } = sizeFor(start, unit);
  if (nanos) return exactLong(nanosBetween(start, end) / BigInt(nanos));
  const direction = Math.sign(to.date.epochDay - from.date.epochDay);
  const lastDay = to.date.epochDay - (to.time.compareTo(from.time) === -direction ? direction : 0);
  const count = months ? monthsBetween(from.date.epochDay, lastDay) / months : (lastDay - from.date.epochDay) / days;
  return Math.trunc(count) + 0;
}

export function truncate(value: Temporal, unit: UnitName): Temporal {
  const size = Number(nanosPer(unit));
  if (size > NANOS_PER_DAY) throw new UnsupportedTemporalTypeException("Unit is too large to be used for truncation");
  const { date, time } = localOf(value);
  return withLocal(value, new LocalDateTime(date, new LocalTime(time.nanoOfDay - (time.nanoOfDay % size))));
}

/** What one step of a field is, as its name says: `DAY_OF_WEEK` counts days. */
function stepOf(field: FieldName): [count: number, unit: UnitName] {
  if (field === "AMPM_OF_DAY") return [1, "HALF_DAYS"];
  if (field === "QUARTER_OF_YEAR") return [3, "MONTHS"];
  if (field === "WEEK_BASED_YEAR") return [1, "YEARS"];
  return [1, `${/NANO|MICRO|MILLI|SECOND|MINUTE|HOUR|DAY|WEEK|MONTH|YEAR/.exec(field)?.[0]}S` as UnitName];
}

export function withField(value: Temporal, field: FieldName, target: number, weeks?: WeekRule): Temporal {
  const difference = checked(field, target) - readField(value.parts(), field, weeks);
  const local = localOf(value);
  const { year, month } = civilDateOf(local.date.epochDay);
  if (field === "DAY_OF_MONTH") return withEpochDay(value, dateOf(year, month, target).epochDay);
  if (field === "DAY_OF_YEAR") return withEpochDay(value, dateOfYearDay(year, target).epochDay);
  const [count, unit] = stepOf(field);
  return withLocal(value, plus(local, difference * count, unit) as LocalDateTime);
}
