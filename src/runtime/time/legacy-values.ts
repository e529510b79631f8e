// `java.util.Date` and its SQL subclasses: a count of milliseconds, shown in the default time zone. Unlike `java.time`
// they use the Julian calendar before October 1582.
import { type Long, longHashCode, longOf } from "../long";
import { ScalaObject } from "../scala-object";
import {
  type CivilDate,
  DAY_NAMES,
  MONTH_NAMES,
  SECONDS_PER_DAY,
  civilDateOf,
  dayOfWeek,
  epochDayOf,
  floorMod,
  isoTime,
  padded,
} from "./calendar";
import { Instant } from "./values";
import { type Zone, defaultZone, zoneName } from "./zone";

export const MILLIS_PER_DAY = SECONDS_PER_DAY * 1000;
const FIRST_GREGORIAN_DAY = -141427;

/** How many days the Julian calendar lags by, in a year counted from March. */
function julianLag(marchYear: number): number {
  return Math.floor(marchYear / 100) - Math.floor(marchYear / 400) - 2;
}

/** `month` and `day` may overflow into the next unit. */
export function hybridEpochDayOf(year: number, month: number, day: number): number {
  const [y, m] = [year + Math.floor((month - 1) / 12), floorMod(month - 1, 12) + 1];
  const gregorian = epochDayOf(y, m, day);
  return gregorian >= FIRST_GREGORIAN_DAY ? gregorian : gregorian + julianLag(m <= 2 ? y - 1 : y);
}

function hybridDateOf(epochDay: number): CivilDate {
  if (epochDay >= FIRST_GREGORIAN_DAY) return civilDateOf(epochDay);
  // Julian years repeat every four, as the Gregorian ones from 1904 to 1907 do.
  const sinceAnchor = epochDay - (epochDayOf(1904, 1, 1) + julianLag(1903));
  const cycles = Math.floor(sinceAnchor / 1461);
  const date = civilDateOf(epochDayOf(1904, 1, 1) + sinceAnchor - cycles * 1461);
  return { ...date, year: date.year + cycles * 4 };
}

/** What the clock and calendar on the wall show. */
export interface WallTime extends CivilDate {
  readonly epochDay: number;
  readonly milliOfDay: number;
  readonly offset: number;
}

export function wallTimeOf(millis: number, zone: Zone = defaultZone()): WallTime {
  const offset = zone.offsetAt(Math.floor(millis / 1000));
  const local = millis + offset * 1000;
  const epochDay = Math.floor(local / MILLIS_PER_DAY);
  return { ...hybridDateOf(epochDay), epochDay, milliOfDay: local - epochDay * MILLIS_PER_DAY, offset };
}

/** Of a repeated hour, the old classes mean the second pass. */
export function millisOfWallTime(epochDay: number, milliOfDay: number, zone: Zone = defaultZone()): number {
  const local = epochDay * MILLIS_PER_DAY + milliOfDay;
  const second = Math.floor(local / 1000);
  const later = zone.offsetAt(second + SECONDS_PER_DAY);
  return local - (zone.offsetAt(second - later) === later ? later : zone.offsetOfLocal(second)) * 1000;
}

function dateText({ year, month, day }: CivilDate): string {
  return `${padded(year, 4)}-${padded(month)}-${padded(day)}`;
}

export class JavaDate extends ScalaObject {
  static override readonly className: string = "java.util.Date";

  constructor(public millis: number) {
    super();
  }

  toInstant(): Instant {
    return Instant.ofEpochMilli(this.millis);
  }

  compareTo(that: JavaDate): number {
    return Math.sign(this.toInstant().compareTo(that.toInstant()));
  }

  override equals(that: unknown): boolean {
    return that instanceof JavaDate && that.millis === this.millis;
  }

  override hashCode(): number {
    return longHashCode(this.millis);
  }

  override toString(): string {
    const { year, month, day, epochDay, milliOfDay } = wallTimeOf(this.millis);
    const names = [DAY_NAMES[dayOfWeek(epochDay) - 1], MONTH_NAMES[month - 1]].map((name) => name.slice(0, 3));
    const zone = zoneName(defaultZone(), Math.floor(this.millis / 1000), "short");
    return [...names, padded(day), isoTime(Math.floor(milliOfDay / 1000)), zone, year > 0 ? year : 1 - year].join(" ");
  }
}

export class SqlDate extends JavaDate {
  static override readonly className = "java.sql.Date";

  /** Midnight of the day that is spelt like the given `java.time` day. */
  static ofEpochDay(epochDay: number): SqlDate {
    const { year, month, day } = civilDateOf(epochDay);
    return new SqlDate(millisOfWallTime(hybridEpochDayOf(year, month, day), 0));
  }

  toEpochDay(): number {
    const { year, month, day } = wallTimeOf(this.millis);
    return epochDayOf(year, month, day);
  }

  override toString(): string {
    return dateText(wallTimeOf(this.millis));
  }
}

export class Timestamp extends JavaDate {
  static override readonly className = "java.sql.Timestamp";

  constructor(
    millis: number,
    public nanoOfMilli: number = 0,
  ) {
    super(millis);
  }

  /** From Spark's microseconds since the epoch, keeping the spelling of an ancient date as Spark does. */
  static ofMicros(micros: Long): Timestamp {
    const microOfMilli = floorMod(Number(BigInt(micros) % 1000n), 1000);
    const millis = Number((BigInt(micros) - BigInt(microOfMilli)) / 1000n);
    const epochDay = Math.floor(millis / MILLIS_PER_DAY);
    const { year, month, day } = civilDateOf(epochDay);
    return new Timestamp(
      millis + (hybridEpochDayOf(year, month, day) - epochDay) * MILLIS_PER_DAY,
      microOfMilli * 1000,
    );
  }

  toMicros(): Long {
    const epochDay = Math.floor(this.millis / MILLIS_PER_DAY);
    const { year, month, day } = hybridDateOf(epochDay);
    const millis = this.millis + (epochDayOf(year, month, day) - epochDay) * MILLIS_PER_DAY;
    return longOf(BigInt(millis) * 1000n + BigInt(Math.floor(this.nanoOfMilli / 1000)));
  }

  override toInstant(): Instant {
    const { epochSecond, nano } = super.toInstant();
    return new Instant(epochSecond, nano + this.nanoOfMilli);
  }

  override equals(that: unknown): boolean {
    return that instanceof Timestamp && that.millis === this.millis && that.nanoOfMilli === this.nanoOfMilli;
  }

  override toString(): string {
    const wall = wallTimeOf(this.millis);
    const fraction = padded(this.toInstant().nano, 9).replace(/(?<=.)0+$/, "");
    return `${dateText(wall)} ${isoTime(Math.floor(wall.milliOfDay / 1000))}.${fraction}`;
  }
}
