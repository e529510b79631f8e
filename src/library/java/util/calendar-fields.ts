// `java.util.Calendar`'s fields: reading them from a time, and finding the time that a set of them describes.
// `SimpleDateFormat` works through the same two steps.
import {
  type WeekRule,
  dayOfWeek,
  floorMod,
  startOfWeek,
  weekOfMonth,
  weekOfYear,
} from "../../../runtime/time/calendar";
import { MILLIS_PER_DAY, hybridEpochDayOf, millisOfWallTime, wallTimeOf } from "../../../runtime/time/legacy-values";
import type { Zone } from "../../../runtime/time/zone";

/** In the order of Java's numbers for them. */
export const FIELD_NAMES = [
  "ERA",
  "YEAR",
  "MONTH",
  "WEEK_OF_YEAR",
  "WEEK_OF_MONTH",
  "DAY_OF_MONTH",
  "DAY_OF_YEAR",
  "DAY_OF_WEEK",
  "DAY_OF_WEEK_IN_MONTH",
  "AM_PM",
  "HOUR",
  "HOUR_OF_DAY",
  "MINUTE",
  "SECOND",
  "MILLISECOND",
  "ZONE_OFFSET",
  "DST_OFFSET",
  "WEEK_YEAR",
] as const;

export type CalendarField = (typeof FIELD_NAMES)[number];
export type CalendarFields = Record<CalendarField, number>;

/** The fields that were set, the latest last. Where they disagree, the later ones win. */
export type Assignments = Map<CalendarField, number>;

export function assign(assignments: Assignments, field: CalendarField, value: number): void {
  assignments.delete(field);
  assignments.set(field, value);
}

/** The offset of standard time in a year, in seconds: the lesser of January's and July's. */
export function standardOffset(zone: Zone, year: number): number {
  return Math.min(...[1, 7].map((month) => zone.offsetAt((hybridEpochDayOf(year, month, 1) * MILLIS_PER_DAY) / 1000)));
}

export function fieldsAt(millis: number, zone: Zone, weeks: WeekRule): CalendarFields {
  const { year, month, day, epochDay, milliOfDay, offset } = wallTimeOf(millis, zone);
  const hour = Math.floor(milliOfDay / 3600_000);
  const week = weekOfYear(epochDay, weeks);
  const standard = Math.min(standardOffset(zone, year), offset);
  return {
    ERA: Number(year > 0),
    YEAR: Math.max(year, 1 - year),
    MONTH: month - 1,
    WEEK_OF_YEAR: week.week,
    WEEK_OF_MONTH: weekOfMonth(epochDay, weeks),
    DAY_OF_MONTH: day,
    DAY_OF_YEAR: epochDay - hybridEpochDayOf(year, 1, 1) + 1,
    DAY_OF_WEEK: (dayOfWeek(epochDay) % 7) + 1,
    DAY_OF_WEEK_IN_MONTH: Math.ceil(day / 7),
    AM_PM: Math.floor(hour / 12),
    HOUR: hour % 12,
    HOUR_OF_DAY: hour,
    MINUTE: Math.floor(milliOfDay / 60_000) % 60,
    SECOND: Math.floor(milliOfDay / 1000) % 60,
    MILLISECOND: milliOfDay % 1000,
    ZONE_OFFSET: standard * 1000,
    DST_OFFSET: (offset - standard) * 1000,
    WEEK_YEAR: week.year,
  };
}

/** Of the fields that are set, the latest. */
function latest(set: Assignments, ...candidates: CalendarField[]): CalendarField | undefined {
  return [...set.keys()].findLast((field) => candidates.includes(field));
}

/** The first of the seven days that `count` picks. Counted by weekday, a negative one goes back from the month's end. */
function startOfCountedWeek(
  year: number,
  month: number,
  counter: CalendarField | undefined,
  count: number,
  weeks: WeekRule,
): number {
  if (counter === "WEEK_OF_YEAR" || counter === "WEEK_OF_MONTH") {
    const inFirstWeek = hybridEpochDayOf(year, counter === "WEEK_OF_YEAR" ? 1 : month, weeks.minimalDays);
    return startOfWeek(inFirstWeek, weeks) + 7 * (count - 1);
  }
  return count < 0 ? hybridEpochDayOf(year, month + 1, 1) + 7 * count : hybridEpochDayOf(year, month, 7 * count - 6);
}

function epochDayFor(set: Assignments, weeks: WeekRule): number {
  const yearOfEra = set.get(latest(set, "YEAR", "WEEK_YEAR") ?? "YEAR") ?? 1970;
  const year = set.get("ERA") === 0 ? 1 - yearOfEra : yearOfEra;
  const month = (set.get("MONTH") ?? 0) + 1;
  const weekField = latest(set, "WEEK_OF_MONTH", "DAY_OF_WEEK_IN_MONTH", "WEEK_OF_YEAR");
  const byWeek: CalendarField[] = weekField ? [weekField, "DAY_OF_WEEK"] : [];
  const deciding =
    set.has("WEEK_YEAR") && !set.has("YEAR") ? "WEEK_OF_YEAR" : latest(set, "DAY_OF_MONTH", "DAY_OF_YEAR", ...byWeek);
  if (deciding === "DAY_OF_YEAR") return hybridEpochDayOf(year, 1, set.get(deciding) ?? 1);
  if (deciding === "DAY_OF_MONTH" || (!deciding && !set.has("DAY_OF_WEEK"))) {
    return hybridEpochDayOf(year, month, set.get("DAY_OF_MONTH") ?? 1);
  }
  const counter = deciding === "DAY_OF_WEEK" ? weekField : deciding;
  const count = (counter && set.get(counter)) ?? 1;
  const from = startOfCountedWeek(year, month, counter, count, weeks);
  const weekday = (set.get("DAY_OF_WEEK") ?? weeks.firstDay + 1) - 1;
  return from + floorMod(weekday - dayOfWeek(from), 7);
}

/** Fields may overflow into the next larger one. Those that are not set are as at the start of 1970. */
export function millisFor(set: Assignments, zone: Zone, weeks: WeekRule): number {
  const value = (field: CalendarField): number => set.get(field) ?? 0;
  const byHalves = set.has("HOUR")
    ? latest(set, "HOUR_OF_DAY", "HOUR", "AM_PM") !== "HOUR_OF_DAY"
    : !set.has("HOUR_OF_DAY");
  const hour = byHalves ? value("HOUR") + 12 * value("AM_PM") : value("HOUR_OF_DAY");
  const milliOfDay = ((hour * 60 + value("MINUTE")) * 60 + value("SECOND")) * 1000 + value("MILLISECOND");
  return millisOfWallTime(epochDayFor(set, weeks), milliOfDay, zone);
}
