import { clock } from "../../../runtime/clock";
import { IllegalArgumentException, UnsupportedOperationException } from "../../../runtime/exceptions";
import type { Long } from "../../../runtime/long";
import { dayOfWeek, floorMod } from "../../../runtime/time/calendar";
import {
  JavaDate,
  SqlDate,
  Timestamp,
  hybridEpochDayOf,
  millisOfWallTime,
  wallTimeOf,
} from "../../../runtime/time/legacy-values";
import type { Instant } from "../../../runtime/time/values";

/** The deprecated getters and setters, in the order of the constructor's parameters. Years count from 1900. */
const FIELDS = ["Year", "Month", "Date", "Hours", "Minutes", "Seconds"];

export function millisOfFields(...[year, month, day, hours = 0, minutes = 0, seconds = 0]: number[]): number {
  return millisOfWallTime(
    hybridEpochDayOf(year + 1900, month + 1, day),
    ((hours * 60 + minutes) * 60 + seconds) * 1000,
  );
}

export function fieldsOfDate(date: JavaDate): number[] {
  const { year, month, day, milliOfDay } = wallTimeOf(date.millis);
  const second = Math.floor(milliOfDay / 1000);
  return [year - 1900, month - 1, day, Math.floor(second / 3600), Math.floor(second / 60) % 60, second % 60];
}

/** A SQL date refuses to speak of the time of day. */
function checkedIndex(date: JavaDate, index: number): number {
  if (date instanceof SqlDate && index >= FIELDS.indexOf("Hours")) throw new IllegalArgumentException();
  return index;
}

function setField(date: JavaDate, index: number, value: number): void {
  date.millis =
    millisOfFields(...fieldsOfDate(date).with(checkedIndex(date, index), value)) + floorMod(date.millis, 1000);
}

export const Date = {
  ...Object.fromEntries(
    FIELDS.flatMap((name, index) => [
      [`get${name}`, (self: JavaDate) => fieldsOfDate(self)[checkedIndex(self, index)]],
      [`set${name}`, (self: JavaDate, value: number) => setField(self, index, value)],
    ]),
  ),
  create: (millis: Long = clock().now()): JavaDate => new JavaDate(Number(millis)),
  ofFields: (...fields: number[]): JavaDate => new JavaDate(millisOfFields(...fields)),
  getDay: (self: JavaDate): number => dayOfWeek(wallTimeOf(self.millis).epochDay) % 7,
  getTime: (self: JavaDate): number => self.millis,
  setTime(self: JavaDate, millis: Long): void {
    self.millis = Number(millis);
    if (self instanceof Timestamp) self.nanoOfMilli = 0;
  },
  before: (self: JavaDate, other: JavaDate): boolean => self.compareTo(other) < 0,
  after: (self: JavaDate, other: JavaDate): boolean => self.compareTo(other) > 0,
  toInstant(self: JavaDate): Instant {
    if (self instanceof SqlDate) throw new UnsupportedOperationException();
    return self.toInstant();
  },
};

export const Date$ = { from: (instant: Instant): JavaDate => new JavaDate(instant.toEpochMilli()) };
