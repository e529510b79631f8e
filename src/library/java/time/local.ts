import type { Long } from "../../../runtime/long";
import { NANOS_PER_DAY, isLeapYear, lengthOfMonth } from "../../../runtime/time/calendar";
import * as values from "../../../runtime/time/values";
import type { Zone, ZoneOffset } from "../../../runtime/time/zone";
import { Period$ } from "./amounts";
import { commonMethods, commonStatics } from "./common-methods";
import {
  Year as YearValue,
  atZone,
  toLocalDate,
  toLocalDateTime,
  toLocalTime,
  toOffsetDateTime,
  toYear,
  toYearMonth,
} from "./conversions";
import { checked, dateOf, dateOfYearDay, timeOf } from "./fields";
import { DateTimeFormatter$ } from "./format";
import type { Month } from "./names";

type Day = values.LocalDate;
type Time = values.LocalTime;
type DateTime = values.LocalDateTime;

const MIDNIGHT = new values.LocalTime(0);

function monthNumber(month: Month | number): number {
  return typeof month === "number" ? month : month.getValue();
}

export const LocalDate = {
  ...commonMethods,
  periodUntil: Period$.between,
  toEpochDay: (self: Day): number => self.epochDay,
  atStartOfDay(self: Day, zone?: Zone): values.Temporal {
    const midnight = new values.LocalDateTime(self, MIDNIGHT);
    return zone ? atZone(midnight, zone) : midnight;
  },
  atTime: (self: Day, time: Time | number, minute: number, second?: number, nano?: number): DateTime =>
    new values.LocalDateTime(self, typeof time === "number" ? timeOf(time, minute, second, nano) : time),
};

export const LocalDate$ = {
  ...commonStatics(toLocalDate, DateTimeFormatter$.ISO_LOCAL_DATE),
  EPOCH: new values.LocalDate(0),
  MIN: dateOf(-999999999, 1, 1),
  MAX: dateOf(999999999, 12, 31),
  of: (year: number, month: Month | number, day: number): Day => dateOf(year, monthNumber(month), day),
  ofYearDay: dateOfYearDay,
  ofEpochDay: (day: Long): Day => new values.LocalDate(checked("EPOCH_DAY", Number(day))),
};

export const LocalTime = {
  ...commonMethods,
  toSecondOfDay: (self: Time): number => self.secondOfDay,
  toNanoOfDay: (self: Time): number => self.nanoOfDay,
  atDate: (self: Time, date: Day): DateTime => new values.LocalDateTime(date, self),
};

export const LocalTime$ = {
  ...commonStatics(toLocalTime, DateTimeFormatter$.ISO_LOCAL_TIME),
  MIN: MIDNIGHT,
  MIDNIGHT,
  NOON: timeOf(12, 0),
  MAX: new values.LocalTime(NANOS_PER_DAY - 1),
  of: timeOf,
  ofSecondOfDay: (second: Long): Time => new values.LocalTime(checked("SECOND_OF_DAY", Number(second)) * 1e9),
  ofNanoOfDay: (nano: Long): Time => new values.LocalTime(checked("NANO_OF_DAY", Number(nano))),
};

export const LocalDateTime = {
  ...commonMethods,
  toEpochSecond: (self: DateTime, offset: ZoneOffset): number => self.localSecond - offset.totalSeconds,
  toInstant: (self: DateTime, offset: ZoneOffset): values.Instant => values.instantIn(offset, self),
  atZone,
  atOffset: (self: DateTime, offset: ZoneOffset): values.Temporal => toOffsetDateTime(atZone(self, offset)),
};

export const LocalDateTime$ = {
  ...commonStatics(toLocalDateTime, DateTimeFormatter$.ISO_LOCAL_DATE_TIME),
  ofDateAndTime: (date: Day, time: Time): DateTime => new values.LocalDateTime(date, time),
  of: (year: number, month: Month | number, day: number, ...time: Parameters<typeof timeOf>): DateTime =>
    new values.LocalDateTime(LocalDate$.of(year, month, day), timeOf(...time)),
  ofEpochSecond: (second: Long, nano: number, offset: ZoneOffset): DateTime =>
    values.LocalDateTime.ofSecond(Number(second) + offset.totalSeconds, checked("NANO_OF_SECOND", nano)),
};

export const YearMonth = {
  ...commonMethods,
  atDay: ({ year, month }: values.YearMonth, day: number): Day => dateOf(year, month, day),
  atEndOfMonth: ({ year, month }: values.YearMonth): Day => dateOf(year, month, lengthOfMonth(year, month)),
};

export const YearMonth$ = {
  ...commonStatics(toYearMonth, DateTimeFormatter$.ofPattern("uuuu-MM")),
  of: (year: number, month: Month | number): values.YearMonth =>
    new values.YearMonth(checked("YEAR", year), checked("MONTH_OF_YEAR", monthNumber(month))),
};

export const Year = {
  ...commonMethods,
  atDay: (self: YearValue, day: number): Day => dateOfYearDay(self.year, day),
  atMonth: (self: YearValue, month: number): values.YearMonth => YearMonth$.of(self.year, month),
};

export const Year$ = {
  ...commonStatics(toYear, DateTimeFormatter$.ofPattern("u")),
  of: (year: number): YearValue => new YearValue(checked("YEAR", year)),
  isLeap: (year: Long): boolean => isLeapYear(Number(year)),
};
