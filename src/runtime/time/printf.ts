// The date and time conversions of `String.format`: `%tY`, `%tF` and the rest.
import { BoxedLong } from "../boxes";
import { DAY_NAMES, MONTH_NAMES, civilDateOf, dayOfWeek, dayOfYear, padded } from "./calendar";
import { JavaDate } from "./legacy-values";
import { Instant, type Parts, Temporal, ZonedDateTime } from "./values";
import { type Zone, defaultZone, offsetText, zoneName } from "./zone";

const COMPOSITES = new Map(
  Object.entries({ R: "H:M", T: "H:M:S", r: "I:M:S P", D: "m/d/y", F: "Y-m-d", c: "a b d T Z Y", h: "b" }),
);

function dateFields(epochDay: number): Record<string, string> {
  const { year, month, day } = civilDateOf(epochDay);
  const [monthName, dayName] = [MONTH_NAMES[month - 1], DAY_NAMES[dayOfWeek(epochDay) - 1]];
  return {
    B: monthName,
    b: monthName.slice(0, 3),
    A: dayName,
    a: dayName.slice(0, 3),
    C: padded(Math.floor(year / 100)),
    Y: padded(year, 4),
    y: padded(year % 100),
    j: padded(dayOfYear(epochDay), 3),
    m: padded(month),
    d: padded(day),
    e: String(day),
  };
}

function timeFields(nanoOfDay: number): Record<string, string> {
  const second = Math.floor(nanoOfDay / 1e9);
  const hour = Math.floor(second / 3600);
  const [nanos, half] = [padded(nanoOfDay % 1e9, 9), hour < 12 ? "am" : "pm"];
  return {
    H: padded(hour),
    k: String(hour),
    I: padded(hour % 12 || 12),
    l: String(hour % 12 || 12),
    M: padded(Math.floor(second / 60) % 60),
    S: padded(second % 60),
    L: nanos.slice(0, 3),
    N: nanos,
    p: half,
    P: half.toUpperCase(),
  };
}

function zoneFields(zone: Zone, { epochSecond }: Instant): Record<string, string> {
  return { z: offsetText(zone.offsetAt(epochSecond), ""), Z: zoneName(zone, epochSecond, "short") };
}

function partsOf(value: unknown): Parts | undefined {
  if (value instanceof Temporal) return value.parts();
  const millis = value instanceof BoxedLong ? Number(value.value) : value instanceof JavaDate && value.millis;
  return millis === false ? undefined : new ZonedDateTime(Instant.ofEpochMilli(millis), defaultZone()).parts();
}

/** Undefined if `value` has no such field. */
export function formatTimeField(letter: string, value: unknown): string | undefined {
  const { epochDay, nanoOfDay, instant, zone } = partsOf(value) ?? {};
  const fields: Record<string, string | undefined> = {
    ...(epochDay !== undefined && dateFields(epochDay)),
    ...(nanoOfDay !== undefined && timeFields(nanoOfDay)),
    ...(instant && { s: String(instant.epochSecond), Q: String(instant.toEpochMilli()) }),
    ...(instant && zone && zoneFields(zone, instant)),
  };
  const expand = (text: string): string =>
    text.replace(/\w/g, (c) => (COMPOSITES.has(c) ? expand(COMPOSITES.get(c) ?? "") : c));
  const letters = expand(letter);
  const known = [...letters.replace(/\W/g, "")].every((c) => fields[c] !== undefined);
  return known ? letters.replace(/\w/g, (c) => fields[c] ?? "") : undefined;
}
