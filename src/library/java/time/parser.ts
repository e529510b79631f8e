// Parses text by a formatter's elements, in two steps as Java does: `Scanner` reads the fields, and `Parsed` combines
// them into a date, a time and an instant as far as they go.
import { ScalaObject } from "../../../runtime/scala-object";
import { NANOS_PER_DAY, type WeekRule, epochDayOf, lengthOfMonth, startOfWeek } from "../../../runtime/time/calendar";
import { LocalDate, LocalDateTime, LocalTime, type Parts, instantIn } from "../../../runtime/time/values";
import { type Zone, ZoneOffset, findZone, parseOffset, zoneAbbreviated } from "../../../runtime/time/zone";
import type { Locale } from "../util/locale";
import {
  type Accessor,
  DateTimeException,
  type FieldName,
  checked,
  dateOf,
  dateOfYearDay,
  displayName,
  findField,
  timeOf,
} from "./fields";
import { type Element, type NumberElement, type OffsetElement, compilePattern, namesOf } from "./pattern";

export const ISO_FRACTION: Element = { kind: "fraction", minWidth: 0, maxWidth: 9, point: "." };

/** The digits that the fixed-width numbers right after `index` need, which a number of any width must leave them. */
function reservedAfter(elements: readonly Element[], index: number): number {
  const next = elements.at(index + 1);
  const isFixed = (next?.kind === "number" || next?.kind === "fraction") && next.minWidth === next.maxWidth;
  return isFixed ? next.minWidth + reservedAfter(elements, index + 1) : 0;
}

export class Scanner {
  at = 0;
  fields = new Map<FieldName, number>();
  zone: Zone | undefined = undefined;

  constructor(
    private readonly text: string,
    private readonly locale: Locale,
  ) {}

  /** After a failure, `at` is where Java reports it: mostly where the element that failed began. */
  scan(elements: readonly Element[]): boolean {
    return elements.every((element, index) => {
      const start = this.at;
      const matched = this.scanElement(element, reservedAfter(elements, index));
      if (!matched && element.kind !== "number" && element.kind !== "instant") this.at = start;
      return matched;
    });
  }

  private take(token: RegExp): string | undefined {
    const taken = token.exec(this.text.slice(this.at))?.[0];
    this.at += taken?.length ?? 0;
    return taken;
  }

  private skip(text: string): boolean {
    const found = this.text.startsWith(text, this.at);
    if (found) this.at += text.length;
    return found;
  }

  private set(field: FieldName, value: number | undefined): boolean {
    if (value === undefined || (this.fields.get(field) ?? value) !== value) return false;
    this.fields.set(field, value);
    return true;
  }

  private scanElement(element: Element, reserved: number): boolean {
    switch (element.kind) {
      case "literal":
        return this.skip(element.text);
      case "number":
        return this.set(element.field, this.number(element, reserved));
      case "name": {
        const { names, first } = namesOf(element.field, element.width, this.locale);
        const name = names.toSorted((a, b) => b.length - a.length).find((candidate) => this.skip(candidate));
        return name !== undefined && this.set(element.field, names.indexOf(name) + first);
      }
      case "fraction": {
        if (!this.skip(element.point)) return element.minWidth === 0;
        const digits = this.take(new RegExp(`^\\d{${element.minWidth},${element.maxWidth}}`));
        return digits !== undefined && this.set("NANO_OF_SECOND", Number(digits.padEnd(9, "0")));
      }
      case "offset":
        return this.set("OFFSET_SECONDS", this.offset(element));
      case "zoneId":
      case "zoneName": {
        const id = this.take(/^(?:[+-]\d\d:\d\d|(?:GMT|UTC)[+-]\d\d:\d\d|[A-Za-z]+(?:\/[\w+-]+)*)/) ?? "";
        this.zone = findZone(id) ?? (element.kind === "zoneName" ? zoneAbbreviated(id) : undefined);
        return this.zone !== undefined;
      }
      case "instant":
        return this.scan([...compilePattern("uuuu-MM-dd'T'HH:mm:ss"), ISO_FRACTION, ...compilePattern("XXX")]);
      case "optional": {
        const before = { at: this.at, fields: new Map(this.fields), zone: this.zone };
        if (!this.scan(element.elements)) Object.assign(this, before);
        return true;
      }
    }
  }

  private number({ minWidth, maxWidth, style }: NumberElement, reserved: number): number | undefined {
    const [, sign, run] = /^([+-]?)(\d*)/.exec(this.text.slice(this.at, this.at + 40)) as RegExpExecArray;
    const width = Math.min(Math.max(run.length - reserved, minWidth), maxWidth);
    const exceeds = style === "padded" && width > minWidth;
    const signFits = sign === "-" ? minWidth < maxWidth : (sign === "+") === exceeds;
    if (!signFits) return undefined;
    this.at += sign.length;
    if (run.length < minWidth) return undefined;
    this.at += width;
    return Number(sign + run.slice(0, width)) + (style === "reduced" ? 2000 : 0);
  }

  private offset({ separator, minutesOptional, prefix, zeroText }: OffsetElement): number | undefined {
    if (!this.skip(prefix)) return undefined;
    const text = this.take(
      new RegExp(`^[+-]\\d\\d${prefix && "?"}(?:${separator}\\d\\d)${minutesOptional ? "?" : ""}`),
    );
    if (text !== undefined) return parseOffset(text);
    return prefix || this.skip(zeroText) ? 0 : undefined;
  }
}

export class Parsed extends ScalaObject implements Accessor {
  static override readonly className = "java.time.format.Parsed";
  private readonly date: LocalDate | undefined;
  private readonly time: LocalTime | undefined;

  /** Consumes the fields that it can combine. A strict resolver bends no value into range. */
  constructor(
    private readonly fields: Map<FieldName, number>,
    private readonly zone: Zone | undefined,
    private readonly isStrict: boolean,
    weeks: WeekRule,
  ) {
    super();
    const date = this.resolveDate(weeks);
    const nanoOfDay = this.resolveTime();
    if (date) this.crossCheck(date, weeks);
    this.date = date && nanoOfDay === NANOS_PER_DAY ? new LocalDate(date.epochDay + 1) : date;
    this.time = nanoOfDay === undefined ? undefined : new LocalTime(nanoOfDay % NANOS_PER_DAY);
  }

  parts(): Parts {
    const { date, time, fields } = this;
    const offset = fields.get("OFFSET_SECONDS");
    const offsetZone = offset === undefined ? undefined : new ZoneOffset(offset);
    const ruling = offsetZone ?? this.zone;
    const instant = date && time && ruling && instantIn(ruling, new LocalDateTime(date, time));
    const parts = { nanoOfDay: time?.nanoOfDay, instant, offset, zone: this.zone ?? offsetZone };
    if (date) return { ...parts, epochDay: date.epochDay };
    const [year = 2000, month = 1, day = 1] = (["YEAR", "MONTH_OF_YEAR", "DAY_OF_MONTH"] as const).map((name) =>
      fields.get(name),
    );
    const known = [...fields.keys()].filter((name) => /^(?:YEAR|MONTH_OF_YEAR|DAY_OF_MONTH)$/.test(name));
    if (known.length === 0) return parts;
    return { ...parts, epochDay: dateOf(year, month, day).epochDay, onlyFields: known };
  }

  override toString(): string {
    const fields = [...this.fields].map(([name, value]) => `${displayName(name)}=${value}`).join(", ");
    const resolved = [this.date, this.time].filter(Boolean).join("T");
    return `{${fields}},ISO${this.zone ? `,${this.zone.id}` : ""}${resolved && ` resolved to ${resolved}`}`;
  }

  /** Removes all of the fields and gives their values, or does nothing if one is missing. */
  private consume(...names: FieldName[]): number[] | undefined {
    if (!names.every((name) => this.fields.has(name))) return undefined;
    const values = names.map((name) => checked(name, this.fields.get(name) as number));
    for (const name of names) this.fields.delete(name);
    return values;
  }

  private resolveDate(weeks: WeekRule): LocalDate | undefined {
    const era = this.consume("YEAR_OF_ERA", "ERA") ?? (this.isStrict ? undefined : this.consume("YEAR_OF_ERA"));
    if (era) this.fields.set("YEAR", era[1] === 0 ? 1 - era[0] : era[0]);
    const calendar = this.consume("YEAR", "MONTH_OF_YEAR", "DAY_OF_MONTH");
    if (calendar) {
      const [year, month, day] = calendar;
      return dateOf(year, month, this.isStrict ? day : Math.min(day, lengthOfMonth(year, month)));
    }
    const ordinal = this.consume("YEAR", "DAY_OF_YEAR");
    if (ordinal) return dateOfYearDay(ordinal[0], ordinal[1]);
    const weekly = this.consume("WEEK_BASED_YEAR", "WEEK_OF_WEEK_BASED_YEAR", "LOCAL_DAY_OF_WEEK");
    if (!weekly) return undefined;
    const [year, week, day] = weekly;
    return new LocalDate(startOfWeek(epochDayOf(year, 1, weeks.minimalDays), weeks) + (week - 1) * 7 + day - 1);
  }

  /** The nanosecond of the day, where 24:00 is a whole day. */
  private resolveTime(): number | undefined {
    const { fields } = this;
    for (const [clock, plain, hours] of [
      ["CLOCK_HOUR_OF_DAY", "HOUR_OF_DAY", 24],
      ["CLOCK_HOUR_OF_AMPM", "HOUR_OF_AMPM", 12],
    ] as const) {
      if (fields.get(clock) === 0 && !this.isStrict) fields.set(clock, hours);
      const hour = this.consume(clock);
      if (hour) fields.set(plain, hour[0] % hours);
    }
    const halves = this.consume("AMPM_OF_DAY", "HOUR_OF_AMPM");
    if (halves) fields.set("HOUR_OF_DAY", halves[0] * 12 + halves[1]);
    if (!fields.has("HOUR_OF_DAY")) return undefined;
    const names = ["HOUR_OF_DAY", "MINUTE_OF_HOUR", "SECOND_OF_MINUTE", "NANO_OF_SECOND"] as const;
    const [hour, minute, second, nano] = names.map((name) => fields.get(name) ?? 0);
    for (const name of names) fields.delete(name);
    if (hour === 24 && minute + second + nano === 0 && !this.isStrict) return NANOS_PER_DAY;
    const time = timeOf(hour, minute, second, nano);
    this.crossCheck(time);
    return time.nanoOfDay;
  }

  private crossCheck(resolved: Accessor, weeks?: WeekRule): void {
    for (const [name, value] of this.fields) {
      const derived = findField(resolved.parts(), name, weeks);
      if (derived === undefined) continue;
      if (derived !== value) {
        const [field, source] = [displayName(name), resolved.toString()];
        throw new DateTimeException(
          `Conflict found: Field ${field} ${derived} differs from ${field} ${value} derived from ${source}`,
        );
      }
      this.fields.delete(name);
    }
  }
}
