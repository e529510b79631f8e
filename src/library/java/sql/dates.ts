import { Exception, IllegalArgumentException, throwable } from "../../../runtime/exceptions";
import type { Long } from "../../../runtime/long";
import { javaTrim, parseInt } from "../../../runtime/text/parse-number";
import { civilDateOf, epochDayOf, floorMod } from "../../../runtime/time/calendar";
import { SqlDate, Timestamp as Stamp, wallTimeOf } from "../../../runtime/time/legacy-values";
import { type Instant, LocalDate, LocalDateTime, LocalTime } from "../../../runtime/time/values";
import { millisOfFields } from "../util/date";

export const SQLException = throwable("java.sql.SQLException", Exception);

/** The fields of `yyyy-[m]m-[d]d` as the constructors take them. A day beyond the month's end runs into the next. */
function parseDate(text: string | null): number[] | undefined {
  const parts = /^([^-]{4})-([^-]{1,2})-(.{1,2})$/.exec(text ?? "");
  const [year, month, day] = parts?.slice(1).map((part) => parseInt(part)) ?? [];
  return month >= 1 && month <= 12 && day >= 1 && day <= 31 ? [year - 1900, month - 1, day] : undefined;
}

export const Date = {
  create: (millis: Long): SqlDate => new SqlDate(Number(millis)),
  ofFields: (...fields: number[]): SqlDate => new SqlDate(millisOfFields(...fields)),
  toLocalDate: (self: SqlDate): LocalDate => new LocalDate(self.toEpochDay()),
};

export const Date$ = {
  valueOf(text: string | null): SqlDate {
    const fields = parseDate(text);
    if (!fields) throw new IllegalArgumentException();
    return Date.ofFields(...fields);
  },
  ofLocal: (date: LocalDate): SqlDate => SqlDate.ofEpochDay(date.epochDay),
};

export const Timestamp = {
  create: (millis: Long): Stamp => new Stamp(Number(millis)),
  ofFields(...fields: number[]): Stamp {
    const stamp = new Stamp(millisOfFields(...fields));
    Timestamp.setNanos(stamp, fields[6]);
    return stamp;
  },
  getNanos: (self: Stamp): number => self.toInstant().nano,
  setNanos(self: Stamp, nanos: number): void {
    if (nanos < 0 || nanos > 999_999_999) throw new IllegalArgumentException("nanos > 999999999 or < 0");
    self.millis += Math.floor(nanos / 1e6) - floorMod(self.millis, 1000);
    self.nanoOfMilli = nanos % 1e6;
  },
  toLocalDateTime(self: Stamp): LocalDateTime {
    const { year, month, day, milliOfDay } = wallTimeOf(self.millis);
    return new LocalDateTime(
      new LocalDate(epochDayOf(year, month, day)),
      new LocalTime(milliOfDay * 1e6 + self.nanoOfMilli),
    );
  },
};

export const Timestamp$ = {
  valueOf(text: string | null): Stamp {
    if (text === null) throw new IllegalArgumentException("null string");
    const parts = /^(\S+) ([^:]*):([^:]*):([^.]+)(?:\.(.{1,9}))?$/.exec(javaTrim(text));
    const date = parts && parseDate(parts[1]);
    if (!date) throw new IllegalArgumentException("Timestamp format must be yyyy-mm-dd hh:mm:ss[.fffffffff]");
    const [hour, minute, second] = parts.slice(2, 5).map((part) => parseInt(part));
    const fraction = parts.at(5) ?? "0";
    return Timestamp.ofFields(...date, hour, minute, second, parseInt(fraction) * 10 ** (9 - fraction.length));
  },
  ofLocal({ date, time }: LocalDateTime): Stamp {
    const { year, month, day } = civilDateOf(date.epochDay);
    return Timestamp.ofFields(year - 1900, month - 1, day, 0, 0, time.secondOfDay, time.nano);
  },
  from: (instant: Instant): Stamp => new Stamp(instant.toEpochMilli(), instant.nano % 1e6),
};
