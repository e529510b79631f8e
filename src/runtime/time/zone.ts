// Time zones. A region's offsets come from `Intl`, which is slow to start and to ask, so UTC never touches it and the
// answers are cached by day. Times are in seconds: since the epoch, or on the local clock as if that were UTC.
import { pinTasksToDriver } from "../driver-state";
import { environment, perShell } from "../environment";
import { stringHashCode } from "../equality";
import { ScalaObject } from "../scala-object";
import { SECONDS_PER_DAY, padded } from "./calendar";

/** `java.time.ZoneId`. */
export abstract class Zone extends ScalaObject {
  static override readonly className: string = "java.time.ZoneId";
  static readonly shared = true;

  constructor(readonly id: string) {
    super();
  }

  /** Seconds ahead of UTC. */
  abstract offsetAt(epochSecond: number): number;

  /** Where clocks jump, the offset from before the jump: a repeated hour's first pass, and a skipped hour moved on. */
  offsetOfLocal(localSecond: number): number {
    const before = this.offsetAt(localSecond - SECONDS_PER_DAY);
    const after = this.offsetAt(localSecond + SECONDS_PER_DAY);
    if (before === after || this.offsetAt(localSecond - before) === before) return before;
    return this.offsetAt(localSecond - after) === after ? after : before;
  }

  override equals(that: unknown): boolean {
    return that instanceof Zone && that.id === this.id;
  }

  override hashCode(): number {
    return stringHashCode(this.id);
  }

  override toString(): string {
    return this.id;
  }
}

/** `+05:30`, and seconds too if there are any. */
export function offsetText(offset: number, separator: string = ":"): string {
  const size = Math.abs(offset);
  const parts = [Math.floor(size / 3600), Math.floor(size / 60) % 60, size % 60].slice(0, size % 60 === 0 ? 2 : 3);
  return (offset < 0 ? "-" : "+") + parts.map((part) => padded(part)).join(separator);
}

export class ZoneOffset extends Zone {
  static override readonly className = "java.time.ZoneOffset";

  constructor(readonly totalSeconds: number) {
    super(totalSeconds === 0 ? "Z" : offsetText(totalSeconds));
  }

  offsetAt(): number {
    return this.totalSeconds;
  }

  override hashCode(): number {
    return this.totalSeconds;
  }
}

/** `UTC`, `GMT+08:00` and the like. */
export class FixedRegion extends Zone {
  static override readonly className = "java.time.ZoneRegion";

  constructor(
    id: string,
    private readonly offset: number,
  ) {
    super(id);
  }

  offsetAt(): number {
    return this.offset;
  }
}

const regionRules = new Map<string, { format: Intl.DateTimeFormat; offsetsByDay: Map<number, number> }>();

function rulesOf(id: string): NonNullable<ReturnType<typeof regionRules.get>> {
  let rules = regionRules.get(id);
  if (!rules) {
    const format = new Intl.DateTimeFormat("en-US", { timeZone: id, timeZoneName: "longOffset" });
    regionRules.set(id, (rules = { format, offsetsByDay: new Map() }));
  }
  return rules;
}

export class Region extends Zone {
  static override readonly className = "java.time.ZoneRegion";

  offsetAt(epochSecond: number): number {
    const day = Math.floor(epochSecond / SECONDS_PER_DAY);
    const offset = this.offsetAtMidnight(day);
    return offset === this.offsetAtMidnight(day + 1) ? offset : this.lookUp(epochSecond);
  }

  private offsetAtMidnight(day: number): number {
    const { offsetsByDay } = rulesOf(this.id);
    let offset = offsetsByDay.get(day);
    if (offset === undefined) offsetsByDay.set(day, (offset = this.lookUp(day * SECONDS_PER_DAY)));
    return offset;
  }

  private lookUp(epochSecond: number): number {
    const text = rulesOf(this.id).format.format(Math.max(-8e15, Math.min(epochSecond * 1000, 8e15)));
    return parseOffset(text.slice(text.indexOf("GMT") + 3).replace("\u2212", "-")) ?? 0;
  }
}

export const UTC: Zone = new FixedRegion("UTC", 0);

/** Java's `ZoneId.SHORT_IDS`, which `TimeZone` and Spark accept and `ZoneId.of` does not. */
const SHORT_IDS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    EST: "-05:00",
    MST: "-07:00",
    HST: "-10:00",
    PST: "America/Los_Angeles",
    CST: "America/Chicago",
    AST: "America/Anchorage",
    IET: "America/Indiana/Indianapolis",
    PNT: "America/Phoenix",
    PRT: "America/Puerto_Rico",
    CNT: "America/St_Johns",
    BET: "America/Sao_Paulo",
    AGT: "America/Argentina/Buenos_Aires",
    ECT: "Europe/Paris",
    ART: "Africa/Cairo",
    CAT: "Africa/Harare",
    EAT: "Africa/Addis_Ababa",
    NET: "Asia/Yerevan",
    PLT: "Asia/Karachi",
    IST: "Asia/Kolkata",
    BST: "Asia/Dhaka",
    VST: "Asia/Ho_Chi_Minh",
    CTT: "Asia/Shanghai",
    JST: "Asia/Tokyo",
    ACT: "Australia/Darwin",
    AET: "Australia/Sydney",
    NST: "Pacific/Auckland",
    SST: "Pacific/Guadalcanal",
    MIT: "Pacific/Apia",
  }),
);

/** The seconds of `Z`, `+5`, `-0800` or `+05:30`. */
export function parseOffset(text: string): number | undefined {
  if (text === "Z") return 0;
  const parts = /^([+-])(?:(\d)|(\d\d)(?:(:?)([0-5]\d)(?:\4([0-5]\d))?)?)$/.exec(text);
  if (!parts) return undefined;
  const size = Number(parts[2] ?? parts[3]) * 3600 + Number(parts[5] ?? 0) * 60 + Number(parts[6] ?? 0);
  if (size > 18 * 3600) return undefined;
  return parts[1] === "-" ? 0 - size : size;
}

/** `ZoneId.of`, with undefined in place of an exception. */
export function findZone(id: string): Zone | undefined {
  const offset = parseOffset(id);
  if (offset !== undefined) return new ZoneOffset(offset);
  const fixed = /^(UTC|GMT|UT|Etc\/UTC|Etc\/GMT$)([+-].*)?$/.exec(id);
  if (fixed) {
    const ahead = parseOffset(fixed[2] ?? "Z");
    return ahead === undefined ? undefined : new FixedRegion(fixed[1] + (ahead === 0 ? "" : offsetText(ahead)), ahead);
  }
  // `Intl` is laxer than Java: it ignores case, and knows the short ids.
  if (SHORT_IDS.has(id) || !/^[A-Z][\w+-]*(?:\/[A-Z][\w+-]*)*$/.test(id)) return undefined;
  try {
    rulesOf(id);
    return new Region(id);
  } catch {
    return undefined;
  }
}

/** As `findZone`, but also with the short ids and with one-digit hours, as in `GMT+5:30`. */
export function findZoneLeniently(id: string): Zone | undefined {
  return findZone(SHORT_IDS.get(id) ?? id.replace(/([+-])(\d):/, "$10$2:"));
}

const defaults = perShell(() => {
  const id = environment().variables.TZ?.replace(/^:/, "") || Intl.DateTimeFormat().resolvedOptions().timeZone;
  return { zone: findZoneLeniently(id ?? "UTC") ?? UTC };
});

/** The JVM's default time zone: `TZ`, or else the machine's. */
export function defaultZone(): Zone {
  return defaults().zone;
}

export function setDefaultZone(zone: Zone): void {
  pinTasksToDriver();
  defaults().zone = zone;
}

/** The abbreviations of standard and summer time, where `Intl`'s American English has none or Java's differ. */
const ABBREVIATIONS = new Map(
  Object.entries({
    India: "IST",
    China: "CST",
    Japan: "JST",
    Korean: "KST",
    Singapore: "SGT",
    "Hong Kong": "HKT",
    "Central European": "CET CEST",
    "Eastern European": "EET EEST",
    "Western European": "WET WEST",
    British: "GMT BST",
    Irish: "GMT IST",
    "Greenwich Mean": "GMT",
    Moscow: "MSK MSD",
    Israel: "IST IDT",
    "Australian Eastern": "AEST AEDT",
    "Australian Central": "ACST ACDT",
    "Australian Western": "AWST AWDT",
    "New Zealand": "NZST NZDT",
    Brasilia: "BRT BRST",
    Gulf: "GST",
    Pakistan: "PKT",
    Indochina: "ICT",
    "South Africa": "SAST",
    "East Africa": "EAT",
    "West Africa": "WAT",
    "Central Africa": "CAT",
  }),
);

/** `PDT`, or in full `Pacific Daylight Time`. */
export function zoneName(zone: Zone, epochSecond: number, style: "short" | "long"): string {
  if (!(zone instanceof Region)) {
    if (style === "long" && zone.id === "GMT") return "Greenwich Mean Time";
    if (zone.id.endsWith("UTC")) return style === "long" ? "Coordinated Universal Time" : "UTC";
    return zone.id;
  }
  const ask = (timeZoneName: typeof style): string => {
    const parts = new Intl.DateTimeFormat("en-US", { timeZone: zone.id, timeZoneName }).formatToParts(
      epochSecond * 1000,
    );
    return parts.find((part) => part.type === "timeZoneName")?.value ?? zone.id;
  };
  const long = ask("long");
  if (style === "long") return long;
  const [, family, season] = /^(.*?)(?: (Standard|Summer|Daylight))? Time$/.exec(long) ?? [];
  const known = ABBREVIATIONS.get(family)
    ?.split(" ")
    .at(season === "Summer" || season === "Daylight" ? -1 : 0);
  const short = known ?? ask("short");
  return /^GMT./.test(short) ? `GMT${offsetText(zone.offsetAt(epochSecond))}` : short;
}

const HOURS_AHEAD = new Map(
  Object.entries({
    EST: -5,
    EDT: -4,
    CST: -6,
    CDT: -5,
    MST: -7,
    MDT: -6,
    PST: -8,
    PDT: -7,
    AKST: -9,
    AKDT: -8,
    HST: -10,
    WET: 0,
    BST: 1,
    CET: 1,
    CEST: 2,
    EET: 2,
    EEST: 3,
    MSK: 3,
    IST: 2,
    SGT: 8,
    JST: 9,
    KST: 9,
    AEST: 10,
  }),
);

/** The zone that an abbreviation stands for when it is parsed. */
export function zoneAbbreviated(name: string): Zone | undefined {
  const hours = HOURS_AHEAD.get(name);
  return hours === undefined ? undefined : new FixedRegion(name, hours * 3600);
}
