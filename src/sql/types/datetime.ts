// Dates and timestamps: their arithmetic in a time zone, and the lenient text that a cast reads and writes.
import { ArithmeticException } from "../../runtime/exceptions";
import { type Long, longOf } from "../../runtime/long";
import {
  SECONDS_PER_DAY,
  addMonths,
  epochDayOf,
  isoDate,
  isoTime,
  lengthOfMonth,
  padded,
} from "../../runtime/time/calendar";
import { DateTimeException, ZoneRulesException } from "../../runtime/time/exceptions";
import { type Zone, findZoneLeniently } from "../../runtime/time/zone";

export const MICROS_PER_SECOND = 1e6;
export const MICROS_PER_DAY = SECONDS_PER_DAY * MICROS_PER_SECOND;

/** A reading of a wall clock. */
export interface LocalTime {
  /** Since 1970. */
  readonly day: number;
  /** Of the day. */
  readonly second: number;
  /** Of the second. */
  readonly micro: number;
}

const zones = new Map<string, Zone>();

function findSqlZone(id: string): Zone | undefined {
  const zone = zones.get(id) ?? findZoneLeniently(id.replace(/([+-]\d\d?):(\d)$/, "$1:0$2"));
  if (zone) zones.set(id, zone);
  return zone;
}

export function zoneNamed(id: string): Zone {
  const zone = findSqlZone(id);
  if (zone) return zone;
  const offset = /^(?:UTC|GMT|UT)?([+-].*)|^.?$/.exec(id);
  if (offset?.[0] !== id && /^[A-Za-z][\w~/.+-]+$/.test(id)) {
    throw new ZoneRulesException(`Unknown time-zone ID: ${id}`);
  }
  throw new DateTimeException(`Invalid ID for ${offset ? "ZoneOffset" : "region-based ZoneId"}, invalid format: ${id}`);
}

export function exactLong(value: bigint): Long {
  if (BigInt.asIntN(64, value) !== value) throw new ArithmeticException("long overflow");
  return longOf(value);
}

/** Rounds down, also before 1970. */
export function floorDivide(microseconds: Long, divisor: number): Long {
  if (typeof microseconds === "number") return Math.floor(microseconds / divisor) + 0;
  const big = BigInt(divisor);
  return longOf(microseconds / big - (microseconds % big < 0n ? 1n : 0n));
}

export function epochSecondOf(timestamp: Long): number {
  return Number(floorDivide(timestamp, MICROS_PER_SECOND));
}

export function timestampOfSecond(second: number, micro: number = 0): Long {
  const timestamp = second * MICROS_PER_SECOND + micro;
  if (Math.abs(timestamp) < 2 ** 52) return timestamp + 0;
  return exactLong(BigInt(second) * BigInt(MICROS_PER_SECOND) + BigInt(micro));
}

export function localTimeOf(timestamp: Long, zone: Zone): LocalTime {
  const epochSecond = epochSecondOf(timestamp);
  const micro =
    typeof timestamp === "number"
      ? timestamp - epochSecond * MICROS_PER_SECOND
      : Number(timestamp - BigInt(epochSecond) * BigInt(MICROS_PER_SECOND));
  const localSecond = epochSecond + zone.offsetAt(epochSecond);
  const day = Math.floor(localSecond / SECONDS_PER_DAY);
  return { day, second: localSecond - day * SECONDS_PER_DAY, micro };
}

export function timestampOf({ day, second, micro }: LocalTime, zone: Zone): Long {
  const localSecond = day * SECONDS_PER_DAY + second;
  return timestampOfSecond(localSecond - zone.offsetOfLocal(localSecond), micro);
}

export function startOfDay(day: number, zone: Zone): Long {
  return timestampOf({ day, second: 0, micro: 0 }, zone);
}

/** The instant at which clocks in `to` show what clocks in `from` show at `timestamp`. */
export function sameWallClock(timestamp: Long, from: Zone, to: Zone): Long {
  return timestampOf(localTimeOf(timestamp, from), to);
}

/** Months and days move the wall clock, so they keep the hour across a change to summer time. Microseconds do not. */
export function addInterval(timestamp: Long, months: number, days: number, microseconds: Long, zone: Zone): Long {
  const local = localTimeOf(timestamp, zone);
  const day = addMonths(local.day, months) + days;
  const moved = day === local.day ? timestamp : timestampOf({ ...local, day }, zone);
  return exactLong(BigInt(moved) + BigInt(microseconds));
}

export function validDate(year: number, month: number, day: number): number | null {
  if (month < 1 || month > 12 || day < 1 || day > lengthOfMonth(year, month)) return null;
  const epochDay = epochDayOf(year, month, day);
  return (epochDay | 0) === epochDay ? epochDay : null;
}

/** Drops white space and control characters, as every cast from a string does. */
export function trimAll(text: string): string {
  const isBlank = (at: number): boolean => text.charCodeAt(at) <= 0x20 || text.charCodeAt(at) === 0x7f;
  let start = 0;
  let end = text.length;
  while (start < end && isBlank(start)) start++;
  while (end > start && isBlank(end - 1)) end--;
  return text.slice(start, end);
}

const DATE = /^([+-]?\d{4,7})(?:-(\d\d?)(?:-(\d\d?)(?:[ T].*)?)?)?$/s;
const DATE_AND_REST = /^([+-]?\d{4,6})(?:-(\d\d?)(?:-(\d\d?)(?:[ T](.+))?)?)?$/s;
const TIME = /^(\d\d?)(?::(\d\d?)(?::(\d\d?)(?:\.(\d*))?(\D.*)?)?)?$/s;

export function parseDate(text: string): number | null {
  const match = DATE.exec(trimAll(text));
  return match && validDate(Number(match[1]), Number(match[2] ?? 1), Number(match[3] ?? 1));
}

interface WrittenTimestamp {
  /** Undefined in a bare time of day. */
  readonly day: number | undefined;
  readonly second: number;
  readonly micro: number;
  readonly zone: Zone | undefined;
}

function readTimestamp(text: string): WrittenTimestamp | null {
  const trimmed = trimAll(text);
  const date = DATE_AND_REST.exec(trimmed);
  const day = date ? validDate(Number(date[1]), Number(date[2] ?? 1), Number(date[3] ?? 1)) : undefined;
  if (day === null || (!date && !/^T|:/.test(trimmed))) return null;
  const time = TIME.exec(date ? (date[4] ?? "0") : trimmed.replace(/^T/, ""));
  if (!time) return null;
  const [hour, minute, second] = [Number(time[1]), Number(time[2] ?? 0), Number(time[3] ?? 0)];
  const zone = time[5] === undefined ? undefined : findSqlZone(time[5].trim());
  if (hour > 23 || minute > 59 || second > 59 || (time[5] !== undefined && !zone)) return null;
  return { day, second: hour * 3600 + minute * 60 + second, micro: microOfFraction(time[4] ?? ""), zone };
}

export function microOfFraction(digits: string): number {
  return Number(digits.slice(0, 6).padEnd(6, "0"));
}

/** Beyond about the year 294,000, microseconds do not fit a Long. */
const MAX_TIMESTAMP_DAY = 106_751_990;

export function parseTimestamp(text: string, zoneId: string): Long | null {
  const written = readTimestamp(text);
  if (!written) return null;
  const zone = written.zone ?? zoneNamed(zoneId);
  const day = written.day ?? localTimeOf(Date.now() * 1000, zone).day;
  return Math.abs(day) > MAX_TIMESTAMP_DAY ? null : timestampOf({ ...written, day }, zone);
}

/** Ignores a zone in the text. */
export function parseTimestampNtz(text: string): Long | null {
  const written = readTimestamp(text);
  if (written?.day === undefined || Math.abs(written.day) > MAX_TIMESTAMP_DAY) return null;
  return timestampOfSecond(written.day * SECONDS_PER_DAY + written.second, written.micro);
}

export function formatDate(day: number): string {
  return isoDate(day);
}

export function formatTimestamp(timestamp: Long, zoneId: string): string {
  const { day, second, micro } = localTimeOf(timestamp, zoneNamed(zoneId));
  const fraction = micro === 0 ? "" : `.${padded(micro, 6).replace(/0+$/, "")}`;
  return `${isoDate(day)} ${isoTime(second)}${fraction}`;
}

const DAYS_FROM_TODAY = new Map(Object.entries({ now: 0, today: 0, tomorrow: 1, yesterday: -1 }));

/** `epoch`, `now`, `today`, `tomorrow` and `yesterday`, which only a constant may say. */
export function specialDate(text: string, now: Long, zoneId: string): number | undefined {
  const word = text.trim().toLowerCase();
  if (word === "epoch") return 0;
  const ahead = DAYS_FROM_TODAY.get(word);
  return ahead === undefined ? undefined : localTimeOf(now, zoneNamed(zoneId)).day + ahead;
}

export function specialTimestamp(text: string, now: Long, zoneId: string): Long | undefined {
  const word = text.trim().toLowerCase();
  if (word === "epoch" || word === "now") return word === "now" ? now : 0;
  const day = specialDate(word, now, zoneId);
  return day === undefined ? undefined : startOfDay(day, zoneNamed(zoneId));
}
