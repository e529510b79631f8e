import type { Long } from "../../../runtime/long";
import { DateTimeException, ZoneRulesException } from "../../../runtime/time/exceptions";
import * as values from "../../../runtime/time/values";
import { type Zone, ZoneOffset as Offset, defaultZone, findZone, parseOffset } from "../../../runtime/time/zone";
import { plus } from "./arithmetic";
import { commonMethods, commonStatics } from "./common-methods";
import { type Conversion, atInstant, atZone, toInstant, toOffsetDateTime, toZonedDateTime } from "./conversions";
import { dateOf, timeOf } from "./fields";
import { type DateTimeFormatter, DateTimeFormatter$ } from "./format";

type Zoned = values.ZonedDateTime;

export const ZoneId = { getId: (self: Zone): string => self.id };

export const ZoneId$ = {
  of(id: string): Zone {
    const zone = findZone(id);
    if (zone) return zone;
    const offset = /^(?:UTC?|GMT)?([+-].*)$/.exec(id)?.[1];
    if (offset === id || id.length <= 1) return ZoneOffset$.of(id);
    if (offset) throw new DateTimeException(`Invalid ID for offset-based ZoneId: ${id}`);
    if (/^[a-zA-Z][\w~/.+-]+$/.test(id)) throw new ZoneRulesException(`Unknown time-zone ID: ${id}`);
    throw new DateTimeException(`Invalid ID for region-based ZoneId, invalid format: ${id}`);
  },
  systemDefault: defaultZone,
};

export const ZoneOffset = { getTotalSeconds: (self: Offset): number => self.totalSeconds };

export const ZoneOffset$ = {
  UTC: new Offset(0),
  of(id: string): Offset {
    const seconds = parseOffset(id);
    if (seconds === undefined) throw new DateTimeException(`Invalid ID for ZoneOffset, invalid format: ${id}`);
    return new Offset(seconds);
  },
  ofHours: (hours: number): Offset => ZoneOffset$.ofHoursMinutes(hours, 0),
  ofHoursMinutes(hours: number, minutes: number): Offset {
    if (Math.abs(hours) <= 18) return ZoneOffset$.ofTotalSeconds(hours * 3600 + minutes * 60);
    throw new DateTimeException(`Zone offset hours not in valid range: value ${hours} is not in the range -18 to 18`);
  },
  ofTotalSeconds(seconds: number): Offset {
    if (Math.abs(seconds) > 18 * 3600) throw new DateTimeException("Zone offset not in valid range: -18:00 to +18:00");
    return new Offset(seconds);
  },
};

export const Instant = {
  ...commonMethods,
  getEpochSecond: (self: values.Instant): number => self.epochSecond,
  toEpochMilli: (self: values.Instant): number => self.toEpochMilli(),
  atZone: (self: values.Instant, zone: Zone): Zoned => new values.ZonedDateTime(self, zone),
  atOffset: (self: values.Instant, offset: Offset): Zoned => toOffsetDateTime(new values.ZonedDateTime(self, offset)),
};

export const Instant$ = {
  ...commonStatics(toInstant, DateTimeFormatter$.ISO_INSTANT),
  EPOCH: new values.Instant(0, 0),
  ofEpochSecond: (second: Long, nanos: Long = 0): values.Temporal =>
    plus(new values.Instant(Number(second), 0), nanos, "NANOS"),
  ofEpochMilli: (millis: Long): values.Instant => values.Instant.ofEpochMilli(Number(millis)),
};

export const ZonedDateTime = {
  ...commonMethods,
  getZone: (self: Zoned): Zone => self.zone,
  getOffset: (self: Zoned): Offset => new Offset(self.offset),
  toInstant,
  toEpochSecond: (self: Zoned): number => self.instant.epochSecond,
  toOffsetDateTime,
  toZonedDateTime,
  withZoneSameInstant: (self: Zoned, zone: Zone): Zoned => atInstant(self, self.instant, zone),
  withZoneSameLocal: (self: Zoned, zone: Zone): Zoned => atInstant(self, values.instantIn(zone, self.local), zone),
  atZoneSameInstant: (self: Zoned, zone: Zone): Zoned => new values.ZonedDateTime(self.instant, zone),
};

export const OffsetDateTime = ZonedDateTime;

function zonedStatics(from: Conversion<Zoned>, iso: DateTimeFormatter): Record<string, unknown> {
  const ofDateAndTime = (date: values.LocalDate, time: values.LocalTime, zone: Zone): Zoned =>
    from(atZone(new values.LocalDateTime(date, time), zone));
  return {
    ...commonStatics(from, iso),
    ofDateAndTime,
    ofLocal: ({ date, time }: values.LocalDateTime, zone: Zone) => ofDateAndTime(date, time, zone),
    of: (
      year: number,
      month: number,
      day: number,
      hour: number,
      minute: number,
      second: number,
      nano: number,
      zone: Zone,
    ) => ofDateAndTime(dateOf(year, month, day), timeOf(hour, minute, second, nano), zone),
  };
}

export const ZonedDateTime$ = zonedStatics(toZonedDateTime, DateTimeFormatter$.ISO_ZONED_DATE_TIME);
export const OffsetDateTime$ = zonedStatics(toOffsetDateTime, DateTimeFormatter$.ISO_OFFSET_DATE_TIME);
