// The proleptic Gregorian calendar. A date is a count of days since 1970-01-01.

export interface CivilDate {
  readonly year: number;
  /** 1 to 12. */
  readonly month: number;
  readonly day: number;
}

export const SECONDS_PER_DAY = 86400;
export const NANOS_PER_SECOND = 1e9;
export const NANOS_PER_DAY = SECONDS_PER_DAY * NANOS_PER_SECOND;
export const MONTH_NAMES =
  "January February March April May June July August September October November December".split(" ");
/** From Monday. */
export const DAY_NAMES = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split(" ");

const DAYS_PER_ERA = 146097;
/** Years are counted from March, which puts the leap day last, and in eras of 400. This is 0000-03-01. */
const FIRST_ERA = -719468;

export function floorMod(a: number, b: number): number {
  return ((a % b) + b) % b;
}

export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

export function lengthOfMonth(year: number, month: number): number {
  if (month === 2) return isLeapYear(year) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

/** `day` may lie outside the month. */
export function epochDayOf(year: number, month: number, day: number): number {
  const marchYear = month <= 2 ? year - 1 : year;
  const leapDays = Math.floor(marchYear / 4) - Math.floor(marchYear / 100) + Math.floor(marchYear / 400);
  const dayOfMarchYear = Math.floor((153 * ((month + 9) % 12) + 2) / 5) + day - 1;
  return FIRST_ERA + marchYear * 365 + leapDays + dayOfMarchYear;
}

export function civilDateOf(epochDay: number): CivilDate {
  const era = Math.floor((epochDay - FIRST_ERA) / DAYS_PER_ERA);
  const dayOfEra = epochDay - FIRST_ERA - era * DAYS_PER_ERA;
  const leapDays = Math.floor(dayOfEra / 1460) - Math.floor(dayOfEra / 36524) + Math.floor(dayOfEra / 146096);
  const marchYear = era * 400 + Math.floor((dayOfEra - leapDays) / 365);
  const sinceMarch = epochDay - epochDayOf(marchYear, 3, 1);
  const monthsSinceMarch = Math.floor((5 * sinceMarch + 2) / 153);
  return {
    year: monthsSinceMarch < 10 ? marchYear : marchYear + 1,
    month: ((monthsSinceMarch + 2) % 12) + 1,
    day: sinceMarch - Math.floor((153 * monthsSinceMarch + 2) / 5) + 1,
  };
}

/** 1 for Monday to 7 for Sunday. */
export function dayOfWeek(epochDay: number): number {
  return floorMod(epochDay + 3, 7) + 1;
}

export function dayOfYear(epochDay: number): number {
  return epochDay - epochDayOf(civilDateOf(epochDay).year, 1, 0);
}

/** Keeps the day of the month, or takes the last one of a shorter month. */
export function addMonths(epochDay: number, months: number): number {
  const { year, month, day } = civilDateOf(epochDay);
  const total = year * 12 + month - 1 + months;
  const [newYear, newMonth] = [Math.floor(total / 12), floorMod(total, 12) + 1];
  return epochDayOf(newYear, newMonth, Math.min(day, lengthOfMonth(newYear, newMonth)));
}

/** Which day starts a week, and how many of its days the first week of a year must have. */
export interface WeekRule {
  readonly firstDay: number;
  readonly minimalDays: number;
}

export const ISO_WEEKS: WeekRule = { firstDay: 1, minimalDays: 4 };
export const US_WEEKS: WeekRule = { firstDay: 7, minimalDays: 1 };

export function startOfWeek(epochDay: number, rule: WeekRule): number {
  return epochDay - floorMod(dayOfWeek(epochDay) - rule.firstDay, 7);
}

/** The week's number, and the year that it is counted in. */
export function weekOfYear(epochDay: number, rule: WeekRule = ISO_WEEKS): { year: number; week: number } {
  const decidingDay = startOfWeek(epochDay, rule) + 7 - rule.minimalDays;
  return { year: civilDateOf(decidingDay).year, week: Math.ceil(dayOfYear(decidingDay) / 7) };
}

export function weekOfMonth(epochDay: number, rule: WeekRule): number {
  const firstWeek = startOfWeek(epochDay - civilDateOf(epochDay).day + rule.minimalDays, rule);
  return (startOfWeek(epochDay, rule) - firstWeek) / 7 + 1;
}

export function padded(n: number, width: number = 2): string {
  return String(n).padStart(width, "0");
}

/** `2024-01-31`. */
export function isoDate(epochDay: number): string {
  const { year, month, day } = civilDateOf(epochDay);
  const sign = year < 0 ? "-" : "";
  return `${year > 9999 ? "+" : sign}${padded(Math.abs(year), 4)}-${padded(month)}-${padded(day)}`;
}

/** `13:05:00`. */
export function isoTime(secondOfDay: number): string {
  const minutes = Math.floor(secondOfDay / 60);
  return `${padded(Math.floor(minutes / 60))}:${padded(minutes % 60)}:${padded(secondOfDay % 60)}`;
}
