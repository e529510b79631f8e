// The fields of a date or time. Each is read from a value's `Parts`, so one table serves every class.
import { throwable } from "../../../runtime/exceptions";
import {
  ISO_WEEKS,
  MONTH_NAMES,
  NANOS_PER_DAY,
  type WeekRule,
  civilDateOf,
  dayOfWeek,
  dayOfYear,
  epochDayOf,
  lengthOfMonth,
  startOfWeek,
  weekOfMonth,
  weekOfYear,
} from "../../../runtime/time/calendar";
import { DateTimeException } from "../../../runtime/time/exceptions";
import { LocalDate, LocalTime, type Parts } from "../../../runtime/time/values";

export { DateTimeException };

export const UnsupportedTemporalTypeException = throwable(
  "java.time.temporal.UnsupportedTemporalTypeException",
  DateTimeException,
);

/** `java.time.temporal.TemporalAccessor`. */
export interface Accessor {
  parts(): Parts;
}

interface Field {
  readonly min: number;
  readonly max: number;
  /** The range as Java's messages give it, where it is not simply from `min` to `max`. */
  readonly range?: string;
  read(parts: Parts, weeks: WeekRule): number | undefined;
}

const MAX_YEAR = 999999999;

function timeField(nanosPerUnit: number, count: number): Field {
  const read = ({ nanoOfDay, instant }: Parts): number | undefined => {
    const nanos = nanoOfDay ?? (nanosPerUnit * count === 1e9 ? instant?.nano : undefined);
    return nanos === undefined ? undefined : Math.floor(nanos / nanosPerUnit) % count;
  };
  return { min: 0, max: count - 1, read };
}

/** Counts from one, and shows zero as the highest value. */
function clockField(count: number): Field {
  const { read } = timeField(36e11, count);
  return { min: 1, max: count, read: (parts, weeks) => (read(parts, weeks) === 0 ? count : read(parts, weeks)) };
}

function dateField(min: number, max: number, read: (day: number, weeks: WeekRule) => number, range?: string): Field {
  return {
    min,
    max,
    range,
    read: ({ epochDay }, weeks) => (epochDay === undefined ? undefined : read(epochDay, weeks)),
  };
}

const yearOf = (day: number): number => civilDateOf(day).year;
const monthOf = (day: number): number => civilDateOf(day).month;

/** In the order of `ChronoField`'s constants. */
export const CHRONO_FIELDS = {
  NANO_OF_SECOND: timeField(1, 1e9),
  NANO_OF_DAY: timeField(1, NANOS_PER_DAY),
  MICRO_OF_SECOND: timeField(1e3, 1e6),
  MICRO_OF_DAY: timeField(1e3, NANOS_PER_DAY / 1e3),
  MILLI_OF_SECOND: timeField(1e6, 1e3),
  MILLI_OF_DAY: timeField(1e6, NANOS_PER_DAY / 1e6),
  SECOND_OF_MINUTE: timeField(1e9, 60),
  SECOND_OF_DAY: timeField(1e9, 86400),
  MINUTE_OF_HOUR: timeField(6e10, 60),
  MINUTE_OF_DAY: timeField(6e10, 1440),
  HOUR_OF_AMPM: timeField(36e11, 12),
  CLOCK_HOUR_OF_AMPM: clockField(12),
  HOUR_OF_DAY: timeField(36e11, 24),
  CLOCK_HOUR_OF_DAY: clockField(24),
  AMPM_OF_DAY: timeField(NANOS_PER_DAY / 2, 2),
  DAY_OF_WEEK: dateField(1, 7, dayOfWeek),
  ALIGNED_DAY_OF_WEEK_IN_MONTH: dateField(1, 7, (day) => ((civilDateOf(day).day - 1) % 7) + 1),
  ALIGNED_DAY_OF_WEEK_IN_YEAR: dateField(1, 7, (day) => ((dayOfYear(day) - 1) % 7) + 1),
  DAY_OF_MONTH: dateField(1, 31, (day) => civilDateOf(day).day, "1 - 28/31"),
  DAY_OF_YEAR: dateField(1, 366, dayOfYear, "1 - 365/366"),
  EPOCH_DAY: dateField(-365243219162, 365241780471, (day) => day),
  ALIGNED_WEEK_OF_MONTH: dateField(1, 5, (day) => Math.ceil(civilDateOf(day).day / 7), "1 - 4/5"),
  ALIGNED_WEEK_OF_YEAR: dateField(1, 53, (day) => Math.ceil(dayOfYear(day) / 7)),
  MONTH_OF_YEAR: dateField(1, 12, monthOf),
  PROLEPTIC_MONTH: dateField(-MAX_YEAR * 12, MAX_YEAR * 12 + 11, (day) => yearOf(day) * 12 + monthOf(day) - 1),
  YEAR_OF_ERA: dateField(1, MAX_YEAR + 1, (day) => Math.max(yearOf(day), 1 - yearOf(day)), "1 - 999999999/1000000000"),
  YEAR: dateField(-MAX_YEAR, MAX_YEAR, yearOf),
  ERA: dateField(0, 1, (day) => Number(yearOf(day) > 0)),
  INSTANT_SECONDS: { min: -Infinity, max: Infinity, read: ({ instant }) => instant?.epochSecond },
  OFFSET_SECONDS: { min: -64800, max: 64800, read: ({ offset }) => offset },
} satisfies Record<string, Field>;

const FIELDS = {
  ...CHRONO_FIELDS,
  QUARTER_OF_YEAR: dateField(1, 4, (day) => Math.ceil(monthOf(day) / 3)),
  WEEK_BASED_YEAR: dateField(-MAX_YEAR, MAX_YEAR, (day, weeks) => weekOfYear(day, weeks).year),
  WEEK_OF_WEEK_BASED_YEAR: dateField(1, 53, (day, weeks) => weekOfYear(day, weeks).week, "1 - 52/53"),
  WEEK_OF_MONTH: dateField(0, 6, weekOfMonth),
  WEEK_OF_YEAR: dateField(0, 54, (day, weeks) => {
    const firstWeek = startOfWeek(epochDayOf(yearOf(day), 1, weeks.minimalDays), weeks);
    return (startOfWeek(day, weeks) - firstWeek) / 7 + 1;
  }),
  LOCAL_DAY_OF_WEEK: dateField(1, 7, (day, weeks) => day - startOfWeek(day, weeks) + 1),
};

export type FieldName = keyof typeof FIELDS;

/** `HOUR_OF_DAY` as `HourOfDay`. */
export function displayName(constant: string): string {
  return constant
    .replace("AMPM", "AM_PM")
    .replace(/_?([A-Z])([A-Z]*)/g, (_, first: string, rest: string) => first + rest.toLowerCase());
}

export function findField(parts: Parts, name: FieldName, weeks: WeekRule = ISO_WEEKS): number | undefined {
  return parts.onlyFields?.includes(name) === false ? undefined : FIELDS[name].read(parts, weeks);
}

export function readField(parts: Parts, name: FieldName, weeks?: WeekRule): number {
  const value = findField(parts, name, weeks);
  if (value === undefined) throw new UnsupportedTemporalTypeException(`Unsupported field: ${displayName(name)}`);
  return value;
}

export function fitsAnInt(name: FieldName): boolean {
  return FIELDS[name].max < 2 ** 31;
}

export function checked(name: FieldName, value: number): number {
  const { min, max, range = `${min} - ${max}` }: Field = FIELDS[name];
  if (value >= min && value <= max) return value;
  throw new DateTimeException(`Invalid value for ${displayName(name)} (valid values ${range}): ${value}`);
}

export function dateOf(year: number, month: number, day: number): LocalDate {
  const length = lengthOfMonth(checked("YEAR", year), checked("MONTH_OF_YEAR", month));
  if (checked("DAY_OF_MONTH", day) <= length) return new LocalDate(epochDayOf(year, month, day));
  if (day === 29) throw new DateTimeException(`Invalid date 'February 29' as '${year}' is not a leap year`);
  throw new DateTimeException(`Invalid date '${MONTH_NAMES[month - 1].toUpperCase()} ${day}'`);
}

export function dateOfYearDay(year: number, day: number): LocalDate {
  const epochDay = epochDayOf(checked("YEAR", year), 1, checked("DAY_OF_YEAR", day));
  if (yearOf(epochDay) === year) return new LocalDate(epochDay);
  throw new DateTimeException(`Invalid date 'DayOfYear 366' as '${year}' is not a leap year`);
}

export function timeOf(hour: number, minute: number, second: number = 0, nano: number = 0): LocalTime {
  const minutes = checked("HOUR_OF_DAY", hour) * 60 + checked("MINUTE_OF_HOUR", minute);
  return new LocalTime((minutes * 60 + checked("SECOND_OF_MINUTE", second)) * 1e9 + checked("NANO_OF_SECOND", nano));
}
