// The `from` methods: each class's value, taken from the parts of any other.
import { clock } from "../../../runtime/clock";
import { getClass, stringOf } from "../../../runtime/reflection";
import { civilDateOf, epochDayOf } from "../../../runtime/time/calendar";
import {
  Instant,
  LocalDate,
  LocalDateTime,
  LocalTime,
  type Parts,
  Temporal,
  YearMonth,
  ZonedDateTime,
  instantIn,
} from "../../../runtime/time/values";
import { type Zone, ZoneOffset, defaultZone } from "../../../runtime/time/zone";
import { type Accessor, DateTimeException, findField } from "./fields";

export class OffsetDateTime extends ZonedDateTime {
  static override readonly className = "java.time.OffsetDateTime";
}

export class Year extends Temporal {
  static override readonly className = "java.time.Year";

  constructor(readonly year: number) {
    super();
  }

  parts(): Parts {
    return { epochDay: epochDayOf(this.year, 1, 1), onlyFields: ["YEAR", "YEAR_OF_ERA", "ERA"] };
  }

  compareTo(that: Year): number {
    return this.year - that.year;
  }

  override hashCode(): number {
    return this.year;
  }

  override toString(): string {
    return String(this.year);
  }
}

export type Conversion<T> = (source: Accessor) => T;

function conversion<T>(name: string, convert: (parts: Parts) => T | undefined): Conversion<T> {
  return (source) => {
    const converted = convert(source.parts());
    if (converted !== undefined) return converted;
    const described = `${stringOf(source)} of type ${getClass(source).name}`;
    throw new DateTimeException(`Unable to obtain ${name} from TemporalAccessor: ${described}`);
  };
}

function dateIn({ epochDay, onlyFields }: Parts): LocalDate | undefined {
  return epochDay === undefined || onlyFields ? undefined : new LocalDate(epochDay);
}

function timeIn({ nanoOfDay }: Parts): LocalTime | undefined {
  return nanoOfDay === undefined ? undefined : new LocalTime(nanoOfDay);
}

export const toLocalDate = conversion("LocalDate", dateIn);
export const toLocalTime = conversion("LocalTime", timeIn);
export const toInstant = conversion("Instant", ({ instant }) => instant);

export const toLocalDateTime = conversion("LocalDateTime", (parts) => {
  const [date, time] = [dateIn(parts), timeIn(parts)];
  return date && time && new LocalDateTime(date, time);
});

export const toZonedDateTime = conversion(
  "ZonedDateTime",
  ({ instant, zone }) => instant && zone && new ZonedDateTime(instant, zone),
);

export const toOffsetDateTime = conversion("OffsetDateTime", ({ instant, offset }) =>
  instant && offset !== undefined ? new OffsetDateTime(instant, new ZoneOffset(offset)) : undefined,
);

export const toYearMonth = conversion("YearMonth", (parts) => {
  const [year, month] = [findField(parts, "YEAR"), findField(parts, "MONTH_OF_YEAR")];
  return year === undefined || month === undefined ? undefined : new YearMonth(year, month);
});

export const toYear = conversion("Year", (parts) => {
  const year = findField(parts, "YEAR");
  return year === undefined ? undefined : new Year(year);
});

export function now(zone: Zone = defaultZone()): ZonedDateTime {
  return new ZonedDateTime(Instant.ofEpochMilli(clock().now()), zone);
}

export function atZone(local: LocalDateTime, zone: Zone): ZonedDateTime {
  return new ZonedDateTime(instantIn(zone, local), zone);
}

/** What any value shows on the calendar and the clock, with zeros for what it lacks. An instant is read in UTC. */
export function localOf(value: Accessor): LocalDateTime {
  if (value instanceof Instant) return LocalDateTime.ofSecond(value.epochSecond, value.nano);
  const { epochDay = 0, nanoOfDay = 0 } = value.parts();
  return new LocalDateTime(new LocalDate(epochDay), new LocalTime(nanoOfDay));
}

/** The value of `model`'s class and zone that `instant` falls in. */
export function atInstant(model: ZonedDateTime, instant: Instant, zone: Zone = model.zone): ZonedDateTime {
  return model instanceof OffsetDateTime ? new OffsetDateTime(instant, zone) : new ZonedDateTime(instant, zone);
}

/** The inverse of `localOf`: the value of `model`'s class that shows `local`. */
export function withLocal(model: Temporal, local: LocalDateTime): Temporal {
  if (model instanceof LocalDate) return local.date;
  if (model instanceof LocalTime) return local.time;
  if (model instanceof LocalDateTime) return local;
  if (model instanceof Instant) return new Instant(local.localSecond, local.time.nano);
  if (model instanceof ZonedDateTime) {
    const sameOffset = atInstant(model, new Instant(local.localSecond - model.offset, local.time.nano));
    return sameOffset.offset === model.offset ? sameOffset : atInstant(model, instantIn(model.zone, local));
  }
  const { year, month } = civilDateOf(local.date.epochDay);
  return model instanceof Year ? new Year(year) : new YearMonth(year, month);
}

/** `source` as a value of `model`'s class, in its zone. */
export function convertLike(model: Temporal, source: Accessor): Temporal {
  if (model instanceof LocalDate) return toLocalDate(source);
  if (model instanceof LocalTime) return toLocalTime(source);
  if (model instanceof LocalDateTime) return toLocalDateTime(source);
  if (model instanceof Instant) return toInstant(source);
  if (model instanceof ZonedDateTime) return atInstant(model, toZonedDateTime(source).instant);
  return model instanceof Year ? toYear(source) : toYearMonth(source);
}
