import { clock } from "../../../runtime/clock";
import type { Long } from "../../../runtime/long";
import { ScalaObject } from "../../../runtime/scala-object";
import { JavaDate, wallTimeOf } from "../../../runtime/time/legacy-values";
import {
  FixedRegion,
  type Zone,
  ZoneOffset,
  defaultZone,
  findZoneLeniently,
  setDefaultZone,
  zoneName,
} from "../../../runtime/time/zone";
import { standardOffset } from "./calendar-fields";

export class TimeZone extends ScalaObject {
  static override readonly className = "java.util.TimeZone";
  static readonly shared = true;

  constructor(
    readonly zone: Zone,
    private readonly id: string = zone.id,
  ) {
    super();
  }

  getID(): string {
    return this.id;
  }

  getDisplayName(): string {
    const seconds = [0, 6].map((month) => Date.UTC(2024, month) / 1000);
    const standard = seconds.find((second) => this.zone.offsetAt(second) === standardOffset(this.zone, 2024));
    return zoneName(this.zone, standard ?? 0, "long");
  }

  getRawOffset(): number {
    return standardOffset(this.zone, wallTimeOf(clock().now(), this.zone).year) * 1000;
  }

  getOffset(millis: Long): number {
    return wallTimeOf(Number(millis), this.zone).offset * 1000;
  }

  inDaylightTime(date: JavaDate): boolean {
    const { year, offset } = wallTimeOf(date.millis, this.zone);
    return offset > standardOffset(this.zone, year);
  }

  toZoneId(): Zone {
    return this.zone;
  }

  override equals(that: unknown): boolean {
    return that instanceof TimeZone && that.id === this.id;
  }

  override hashCode(): number {
    return this.zone.hashCode();
  }

  /** For a region, Java also lists the rules of its summer time. */
  override toString(): string {
    const rules = this.zone instanceof FixedRegion ? ",dstSavings=0,useDaylight=false,transitions=0,lastRule=null" : "";
    return `sun.util.calendar.ZoneInfo[id="${this.id}",offset=${this.getRawOffset()}${rules}]`;
  }
}

export const TimeZone$ = {
  /** An id that Java does not know silently means GMT. */
  getTimeZone(id: string | Zone): TimeZone {
    if (id instanceof ZoneOffset) return TimeZone$.getTimeZone(id.totalSeconds === 0 ? "UTC" : `GMT${id.id}`);
    if (typeof id !== "string") return new TimeZone(id);
    const zone = /^(?:UTC?)?[+-]|^Z$/.test(id) ? undefined : findZoneLeniently(id);
    if (!zone) return TimeZone$.getTimeZone("GMT");
    if (zone instanceof ZoneOffset) return new TimeZone(new FixedRegion(id, zone.totalSeconds));
    return new TimeZone(zone, id.startsWith("GMT") ? zone.id : id);
  },
  getDefault: (): TimeZone => new TimeZone(defaultZone()),
  setDefault: (timeZone: TimeZone): void => setDefaultZone(timeZone.zone),
};
