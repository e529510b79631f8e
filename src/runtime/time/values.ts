// The values of `java.time`, with what every layer needs of them: equality, order and ISO text. The rest is in the library.
import { longHashCode } from "../long";
import { ScalaObject } from "../scala-object";
import { NANOS_PER_SECOND, SECONDS_PER_DAY, civilDateOf, epochDayOf, isoDate, isoTime, padded } from "./calendar";
import { type Zone, ZoneOffset } from "./zone";

/** What a date or time knows. Fields, formats and arithmetic are written once, over these. */
export interface Parts {
  readonly epochDay?: number;
  readonly nanoOfDay?: number;
  readonly instant?: Instant;
  readonly offset?: number;
  readonly zone?: Zone;
  /** Where a value is coarser than a day, such as a `YearMonth`: the only fields of `epochDay` that mean anything. */
  readonly onlyFields?: readonly string[];
}

/** Equal values print alike, and no others do. */
abstract class TimeValue extends ScalaObject {
  static readonly shared = true;

  override equals(that: unknown): boolean {
    return that instanceof TimeValue && that.constructor === this.constructor && that.toString() === this.toString();
  }
}

export abstract class Temporal extends TimeValue {
  abstract parts(): Parts;
  abstract compareTo(that: this): number;
}

/** `.5` is shown as `.500`: a fraction has three, six or nine digits. */
function fractionText(nano: number): string {
  return nano === 0 ? "" : `.${padded(nano, 9).replace(/(?:000)+$/, "")}`;
}

export class LocalDate extends Temporal {
  static override readonly className = "java.time.LocalDate";

  constructor(readonly epochDay: number) {
    super();
  }

  parts(): Parts {
    return { epochDay: this.epochDay };
  }

  compareTo(that: LocalDate): number {
    const [a, b] = [civilDateOf(this.epochDay), civilDateOf(that.epochDay)];
    return a.year - b.year || a.month - b.month || a.day - b.day;
  }

  override equals(that: unknown): boolean {
    return that instanceof LocalDate && that.epochDay === this.epochDay;
  }

  override hashCode(): number {
    const { year, month, day } = civilDateOf(this.epochDay);
    return (year & 0xfffff800) ^ ((year << 11) + (month << 6) + day);
  }

  override toString(): string {
    return isoDate(this.epochDay);
  }
}

export class LocalTime extends Temporal {
  static override readonly className = "java.time.LocalTime";

  constructor(readonly nanoOfDay: number) {
    super();
  }

  get secondOfDay(): number {
    return Math.floor(this.nanoOfDay / NANOS_PER_SECOND);
  }

  get nano(): number {
    return this.nanoOfDay % NANOS_PER_SECOND;
  }

  parts(): Parts {
    return { nanoOfDay: this.nanoOfDay };
  }

  compareTo(that: LocalTime): number {
    return Math.sign(this.nanoOfDay - that.nanoOfDay);
  }

  override hashCode(): number {
    return longHashCode(this.nanoOfDay);
  }

  override toString(): string {
    return (isoTime(this.secondOfDay) + fractionText(this.nano)).replace(/:00$/, "");
  }
}

export class LocalDateTime extends Temporal {
  static override readonly className = "java.time.LocalDateTime";

  constructor(
    readonly date: LocalDate,
    readonly time: LocalTime,
  ) {
    super();
  }

  /** `localSecond` counts from 1970-01-01T00:00 on the same clock. */
  static ofSecond(localSecond: number, nano: number): LocalDateTime {
    const epochDay = Math.floor(localSecond / SECONDS_PER_DAY);
    const nanoOfDay = (localSecond - epochDay * SECONDS_PER_DAY) * NANOS_PER_SECOND + nano;
    return new LocalDateTime(new LocalDate(epochDay), new LocalTime(nanoOfDay));
  }

  get localSecond(): number {
    return this.date.epochDay * SECONDS_PER_DAY + this.time.secondOfDay;
  }

  parts(): Parts {
    return { epochDay: this.date.epochDay, nanoOfDay: this.time.nanoOfDay };
  }

  compareTo(that: LocalDateTime): number {
    return this.date.compareTo(that.date) || this.time.compareTo(that.time);
  }

  override hashCode(): number {
    return this.date.hashCode() ^ this.time.hashCode();
  }

  override toString(): string {
    return `${this.date.toString()}T${this.time.toString()}`;
  }
}

export class Instant extends Temporal {
  static override readonly className = "java.time.Instant";

  constructor(
    readonly epochSecond: number,
    readonly nano: number,
  ) {
    super();
  }

  static ofEpochMilli(millis: number): Instant {
    const second = Math.floor(millis / 1000);
    return new Instant(second, (millis - second * 1000) * 1e6);
  }

  toEpochMilli(): number {
    return this.epochSecond * 1000 + Math.floor(this.nano / 1e6);
  }

  parts(): Parts {
    return { instant: this };
  }

  compareTo(that: Instant): number {
    return Math.sign(this.epochSecond - that.epochSecond) || this.nano - that.nano;
  }

  override hashCode(): number {
    return (longHashCode(this.epochSecond) + Math.imul(51, this.nano)) | 0;
  }

  override toString(): string {
    const { date, time } = LocalDateTime.ofSecond(this.epochSecond, this.nano);
    return `${date.toString()}T${isoTime(time.secondOfDay)}${fractionText(this.nano)}Z`;
  }
}

export class ZonedDateTime extends Temporal {
  static override readonly className: string = "java.time.ZonedDateTime";

  constructor(
    readonly instant: Instant,
    readonly zone: Zone,
  ) {
    super();
  }

  get offset(): number {
    return this.zone.offsetAt(this.instant.epochSecond);
  }

  get local(): LocalDateTime {
    return LocalDateTime.ofSecond(this.instant.epochSecond + this.offset, this.instant.nano);
  }

  parts(): Parts {
    return { ...this.local.parts(), instant: this.instant, offset: this.offset, zone: this.zone };
  }

  compareTo(that: ZonedDateTime): number {
    return this.instant.compareTo(that.instant) || this.local.compareTo(that.local);
  }

  override hashCode(): number {
    const zoneHash = this.zone.hashCode();
    return this.local.hashCode() ^ this.offset ^ ((zoneHash << 3) | (zoneHash >>> 29));
  }

  override toString(): string {
    const region = this.zone instanceof ZoneOffset ? "" : `[${this.zone.id}]`;
    return this.local.toString() + new ZoneOffset(this.offset).id + region;
  }
}

/** The instant at which the clocks of `zone` show `local`. */
export function instantIn(zone: Zone, local: LocalDateTime): Instant {
  return new Instant(local.localSecond - zone.offsetOfLocal(local.localSecond), local.time.nano);
}

export class YearMonth extends Temporal {
  static override readonly className = "java.time.YearMonth";

  constructor(
    readonly year: number,
    readonly month: number,
  ) {
    super();
  }

  parts(): Parts {
    const onlyFields = ["MONTH_OF_YEAR", "QUARTER_OF_YEAR", "PROLEPTIC_MONTH", "YEAR", "YEAR_OF_ERA", "ERA"];
    return { epochDay: epochDayOf(this.year, this.month, 1), onlyFields };
  }

  compareTo(that: YearMonth): number {
    return this.year - that.year || this.month - that.month;
  }

  override hashCode(): number {
    return this.year ^ (this.month << 27);
  }

  override toString(): string {
    return `${padded(this.year, 4)}-${padded(this.month)}`;
  }
}

export class Duration extends TimeValue {
  static override readonly className = "java.time.Duration";

  /** `nano` is never negative: -0.5 s is -1 s and 500,000,000 ns. */
  constructor(
    readonly seconds: number,
    readonly nano: number,
  ) {
    super();
  }

  static ofNanos(nanos: bigint): Duration {
    const nano = ((nanos % 1_000_000_000n) + 1_000_000_000n) % 1_000_000_000n;
    return new Duration(Number((nanos - nano) / 1_000_000_000n), Number(nano));
  }

  get totalNanos(): bigint {
    return BigInt(this.seconds) * 1_000_000_000n + BigInt(this.nano);
  }

  compareTo(that: Duration): number {
    return Math.sign(this.seconds - that.seconds) || this.nano - that.nano;
  }

  override hashCode(): number {
    return (longHashCode(this.seconds) + Math.imul(51, this.nano)) | 0;
  }

  override toString(): string {
    const sign = this.seconds < 0 ? "-" : "";
    const { seconds, nano } = this.seconds < 0 ? Duration.ofNanos(-this.totalNanos) : this;
    const part = (amount: string, unit: string): string => (amount === "0" ? "" : sign + amount + unit);
    const hoursAndMinutes = part(`${Math.floor(seconds / 3600)}`, "H") + part(`${Math.floor(seconds / 60) % 60}`, "M");
    const rest = part(`${seconds % 60}${fractionText(nano).replace(/0+$/, "")}`, "S");
    return `PT${hoursAndMinutes + rest || "0S"}`;
  }
}

export class Period extends TimeValue {
  static override readonly className = "java.time.Period";

  constructor(
    readonly years: number,
    readonly months: number,
    readonly days: number,
  ) {
    super();
  }

  override hashCode(): number {
    return (this.years + ((this.months << 8) | (this.months >>> 24)) + ((this.days << 16) | (this.days >>> 16))) | 0;
  }

  override toString(): string {
    const parts = [this.years, this.months, this.days].map((amount, i) => (amount === 0 ? "" : amount + "YMD"[i]));
    return `P${parts.join("") || "0D"}`;
  }
}
