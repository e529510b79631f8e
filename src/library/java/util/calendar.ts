import { clock } from "../../../runtime/clock";
import { ArrayIndexOutOfBoundsException, IllegalArgumentException, Unsupported } from "../../../runtime/exceptions";
import type { Long } from "../../../runtime/long";
import { ScalaObject } from "../../../runtime/scala-object";
import {
  DAY_NAMES,
  MONTH_NAMES,
  type WeekRule,
  addMonths,
  floorMod,
  isLeapYear,
  lengthOfMonth,
} from "../../../runtime/time/calendar";
import { JavaDate, millisOfWallTime, wallTimeOf } from "../../../runtime/time/legacy-values";
import { Instant, ZonedDateTime } from "../../../runtime/time/values";
import {
  type Assignments,
  type CalendarField,
  type CalendarFields,
  FIELD_NAMES,
  assign,
  fieldsAt,
  millisFor,
} from "./calendar-fields";
import { DEFAULT_LOCALE, Locale } from "./locale";
import { TimeZone, TimeZone$ } from "./time-zone";

export { TimeZone$ };

const MILLIS_PER: Partial<CalendarFields> = {
  AM_PM: 432e5,
  HOUR: 36e5,
  HOUR_OF_DAY: 36e5,
  MINUTE: 6e4,
  SECOND: 1e3,
  MILLISECOND: 1,
};
const MAXIMUM: Partial<CalendarFields> = {
  MONTH: 11,
  DAY_OF_WEEK: 7,
  AM_PM: 1,
  HOUR: 11,
  HOUR_OF_DAY: 23,
  MINUTE: 59,
  SECOND: 59,
  MILLISECOND: 999,
};
const MONTHS_PER: Partial<CalendarFields> = { YEAR: 12, MONTH: 1 };
const NAMED_FIELDS: Partial<Record<CalendarField, "month" | "weekday" | "dayPeriod">> = {
  MONTH: "month",
  DAY_OF_WEEK: "weekday",
  AM_PM: "dayPeriod",
};
const DATE_AND_TIME: readonly CalendarField[] = ["YEAR", "MONTH", "DAY_OF_MONTH", "HOUR_OF_DAY", "MINUTE", "SECOND"];

function fieldNumbered(index: number): CalendarField {
  if (index < 0 || index > 16) throw new ArrayIndexOutOfBoundsException(`Index ${index} out of bounds for length 17`);
  return FIELD_NAMES[index];
}

export class GregorianCalendar extends ScalaObject {
  static override readonly className = "java.util.GregorianCalendar";
  private millis = clock().now();
  /** Setting fields changes the time only when it is next read, so that a date may pass through February 31st. */
  private pending: Assignments | undefined = undefined;
  private timeZone: TimeZone;
  private weeks: WeekRule;

  constructor(...settings: (TimeZone | Locale | number)[]) {
    super();
    this.timeZone = settings.find((setting) => setting instanceof TimeZone) ?? TimeZone$.getDefault();
    this.weeks = (settings.find((setting) => setting instanceof Locale) ?? DEFAULT_LOCALE).weekRule();
    if (typeof settings[0] === "number") {
      this.clear();
      this.setDate(...(settings as number[]));
    }
  }

  getTimeInMillis(): number {
    if (this.pending) this.setTimeInMillis(millisFor(this.pending, this.timeZone.zone, this.weeks));
    return this.millis;
  }

  setTimeInMillis(millis: Long): void {
    this.millis = Number(millis);
    this.pending = undefined;
  }

  get(field: number): number {
    return this.fields()[fieldNumbered(field)];
  }

  set(field: number, value: number): void {
    if (!this.pending) {
      const fields = this.fields();
      const order = ["ERA", "WEEK_OF_MONTH", "DAY_OF_WEEK", "AM_PM", "HOUR", "MILLISECOND", ...DATE_AND_TIME] as const;
      this.pending = new Map(order.map((name) => [name, fields[name]]));
    }
    assign(this.pending, fieldNumbered(field), value);
  }

  setDate(...values: number[]): void {
    values.forEach((value, index) => this.set(FIELD_NAMES.indexOf(DATE_AND_TIME[index]), value));
  }

  clear(): void {
    this.pending = new Map();
  }

  add(index: number, amount: number): void {
    if (index < 1 || index > 14) throw new IllegalArgumentException();
    const field = fieldNumbered(index);
    const step = MILLIS_PER[field];
    if (step) return this.setTimeInMillis(this.getTimeInMillis() + amount * step);
    const { epochDay, milliOfDay } = wallTimeOf(this.getTimeInMillis(), this.timeZone.zone);
    const months = MONTHS_PER[field];
    const days = /^WEEK|_IN_/.test(field) ? 7 : 1;
    const day = months ? addMonths(epochDay, amount * months) : epochDay + amount * days;
    this.setTimeInMillis(millisOfWallTime(day, milliOfDay, this.timeZone.zone));
  }

  getActualMinimum(field: number): number {
    return /^(?:YEAR|DAY|WEEK)/.test(fieldNumbered(field)) ? 1 : 0;
  }

  getActualMaximum(index: number): number {
    const field = fieldNumbered(index);
    const { YEAR, MONTH } = this.fields();
    const known = {
      ...MAXIMUM,
      DAY_OF_MONTH: lengthOfMonth(YEAR, MONTH + 1),
      DAY_OF_YEAR: isLeapYear(YEAR) ? 366 : 365,
    };
    const maximum = known[field];
    if (maximum === undefined) throw new Unsupported(`Calendar.getActualMaximum(${field})`);
    return maximum;
  }

  getDisplayName(index: number, style: number, locale: Locale): string | null {
    const kind = NAMED_FIELDS[fieldNumbered(index)];
    if (!kind) return null;
    // Java counts the days from Sunday as 1, and their names start with Monday.
    const position = kind === "weekday" ? floorMod(this.get(index) - 2, 7) : this.get(index);
    return locale.calendarNames(kind, style === Calendar$.LONG ? "long" : "short")[position];
  }

  getWeekYear(): number {
    return this.fields().WEEK_YEAR;
  }

  getTime(): JavaDate {
    return new JavaDate(this.getTimeInMillis());
  }

  setTime(date: JavaDate): void {
    this.setTimeInMillis(date.millis);
  }

  getTimeZone(): TimeZone {
    return this.timeZone;
  }

  setTimeZone(timeZone: TimeZone): void {
    this.timeZone = timeZone;
  }

  getFirstDayOfWeek(): number {
    return (this.weeks.firstDay % 7) + 1;
  }

  setFirstDayOfWeek(day: number): void {
    this.weeks = { ...this.weeks, firstDay: day - 1 || 7 };
  }

  setMinimalDaysInFirstWeek(minimalDays: number): void {
    this.weeks = { ...this.weeks, minimalDays };
  }

  isLeapYear(year: number): boolean {
    return isLeapYear(year);
  }

  compareTo(that: GregorianCalendar): number {
    return Math.sign(this.getTimeInMillis() - that.getTimeInMillis());
  }

  before(other: unknown): boolean {
    return other instanceof GregorianCalendar && this.compareTo(other) < 0;
  }

  after(other: unknown): boolean {
    return other instanceof GregorianCalendar && this.compareTo(other) > 0;
  }

  toInstant(): Instant {
    return Instant.ofEpochMilli(this.getTimeInMillis());
  }

  toZonedDateTime(): ZonedDateTime {
    return new ZonedDateTime(this.toInstant(), this.timeZone.zone);
  }

  clone(): GregorianCalendar {
    return Object.assign(new GregorianCalendar(), this, { pending: this.pending && new Map(this.pending) });
  }

  override equals(that: unknown): boolean {
    return that instanceof GregorianCalendar && this.compareTo(that) === 0 && that.timeZone.equals(this.timeZone);
  }

  override hashCode(): number {
    return this.getTime().hashCode();
  }

  override toString(): string {
    const isSet = !this.pending;
    const fields: Partial<CalendarFields> = this.pending ? Object.fromEntries(this.pending) : this.fields();
    const state = [
      `time=${isSet ? this.millis : "?"},areFieldsSet=${isSet},areAllFieldsSet=${isSet},lenient=true`,
      `zone=${this.timeZone.toString()},firstDayOfWeek=${this.getFirstDayOfWeek()}`,
      `minimalDaysInFirstWeek=${this.weeks.minimalDays}`,
      ...FIELD_NAMES.slice(0, -1).map((name) => `${name}=${fields[name] ?? "?"}`),
    ];
    return `${GregorianCalendar.className}[${state.join(",")}]`;
  }

  private fields(): CalendarFields {
    return fieldsAt(this.getTimeInMillis(), this.timeZone.zone, this.weeks);
  }
}

export const Calendar$ = {
  ...Object.fromEntries(FIELD_NAMES.map((name, index) => [name, index])),
  ...Object.fromEntries(MONTH_NAMES.map((name, index) => [name.toUpperCase(), index])),
  ...Object.fromEntries(DAY_NAMES.map((name, index) => [name.toUpperCase(), ((index + 1) % 7) + 1])),
  DATE: FIELD_NAMES.indexOf("DAY_OF_MONTH"),
  AM: 0,
  PM: 1,
  SHORT: 1,
  LONG: 2,
  getInstance: (...settings: (TimeZone | Locale)[]): GregorianCalendar => new GregorianCalendar(...settings),
};
