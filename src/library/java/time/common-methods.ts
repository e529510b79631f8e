// The methods that the classes of `java.time` share by name. Each class takes them all, and its signature says which apply.
import { type Long, longNegate } from "../../../runtime/long";
import { civilDateOf, isLeapYear, lengthOfMonth } from "../../../runtime/time/calendar";
import {
  type Duration,
  type Instant,
  LocalDateTime,
  type Period,
  type Temporal,
  ZonedDateTime,
} from "../../../runtime/time/values";
import type { Zone } from "../../../runtime/time/zone";
import type { Text } from "../lang/string";
import { UNITS, type UnitName, plus, plusAmount, truncate, withEpochDay, withField } from "./arithmetic";
import { type Conversion, localOf, now, toLocalDate, toLocalDateTime, toLocalTime, withLocal } from "./conversions";
import { type Accessor, type FieldName, displayName, readField } from "./fields";
import type { DateTimeFormatter } from "./format";
import { CyclicName, DayOfWeek$, Month$ } from "./names";
import { ChronoField, type ChronoUnit, DayAdjuster, Temporal as TemporalMethods } from "./temporal";

/** What follows `get` and `with` in a method's name. */
const FIELD_NAMES: Record<string, FieldName> = {
  Year: "YEAR",
  Month: "MONTH_OF_YEAR",
  MonthValue: "MONTH_OF_YEAR",
  DayOfMonth: "DAY_OF_MONTH",
  DayOfYear: "DAY_OF_YEAR",
  Hour: "HOUR_OF_DAY",
  Minute: "MINUTE_OF_HOUR",
  Second: "SECOND_OF_MINUTE",
  Nano: "NANO_OF_SECOND",
};

/** `plusDays`, `minusDays` and so on, from a way to add any unit. */
export function unitMethods<T>(add: (self: T, amount: Long, unit: UnitName) => T): Record<string, unknown> {
  return Object.fromEntries(
    (Object.keys(UNITS) as UnitName[]).flatMap((unit) => [
      [`plus${displayName(unit)}`, (self: T, amount: Long) => add(self, amount, unit)],
      [`minus${displayName(unit)}`, (self: T, amount: Long) => add(self, longNegate(amount), unit)],
    ]),
  );
}

const fieldMethods = Object.fromEntries(
  Object.entries(FIELD_NAMES).flatMap(([name, field]) => [
    [`get${name}`, (self: Temporal) => readField(self.parts(), field)],
    [`with${name}`, (self: Temporal, value: number) => withField(self, field, value)],
  ]),
);

function adjust(self: Temporal, adjuster: DayAdjuster | ChronoField | Accessor, value?: Long): Temporal {
  const { date, time } = localOf(self);
  if (adjuster instanceof ChronoField) return withField(self, adjuster.constant, Number(value), adjuster.weeks);
  if (adjuster instanceof DayAdjuster) return withEpochDay(self, adjuster.adjust(date.epochDay));
  if (adjuster instanceof CyclicName) return withField(self, adjuster.field, adjuster.getValue());
  const { epochDay, nanoOfDay } = adjuster.parts();
  const given = localOf(adjuster);
  return withLocal(
    self,
    new LocalDateTime(epochDay === undefined ? date : given.date, nanoOfDay === undefined ? time : given.time),
  );
}

/** Values in different zones compare by their instants. */
function compare(self: Temporal, other: Temporal): number {
  return (self.parts().instant ?? self).compareTo(other.parts().instant ?? other);
}

function civilDate(self: Temporal): { year: number; month: number } {
  return civilDateOf(localOf(self).date.epochDay);
}

export const commonMethods = {
  ...unitMethods(plus),
  ...fieldMethods,
  getMonth: Month$.from,
  getDayOfWeek: DayOfWeek$.from,
  isLeapYear: (self: Temporal): boolean => isLeapYear(civilDate(self).year),
  lengthOfYear: (self: Temporal): number => (isLeapYear(civilDate(self).year) ? 366 : 365),
  lengthOfMonth: (self: Temporal): number => lengthOfMonth(civilDate(self).year, civilDate(self).month),
  plus: (self: Temporal, amount: Long | Duration | Period, unit: ChronoUnit): Temporal =>
    typeof amount === "object" ? plusAmount(self, amount, 1) : plus(self, amount, unit.constant),
  minus: (self: Temporal, amount: Long | Duration | Period, unit: ChronoUnit): Temporal =>
    typeof amount === "object" ? plusAmount(self, amount, -1) : plus(self, longNegate(amount), unit.constant),
  with: adjust,
  until: TemporalMethods.until,
  truncatedTo: (self: Temporal, unit: ChronoUnit): Temporal => truncate(self, unit.constant),
  isBefore: (self: Temporal, other: Temporal): boolean => compare(self, other) < 0,
  isAfter: (self: Temporal, other: Temporal): boolean => compare(self, other) > 0,
  isEqual: (self: Temporal, other: Temporal): boolean => compare(self, other) === 0,
  format: (self: Temporal, formatter: DateTimeFormatter): string => formatter.format(self),
  toLocalDate,
  toLocalTime,
  toLocalDateTime,
};

/** `now`, `from`, `parse` and `ofInstant`, for the class that `from` converts to. */
export function commonStatics<T>(from: Conversion<T>, iso: DateTimeFormatter): Record<string, unknown> {
  return {
    from,
    now: (zone?: Zone) => from(now(zone)),
    parse: (text: Text, formatter: DateTimeFormatter = iso) => formatter.parseAs(text, from),
    ofInstant: (instant: Instant, zone: Zone) => from(new ZonedDateTime(instant, zone)),
  };
}
