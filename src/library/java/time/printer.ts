// Prints a date or time by a formatter's elements, and describes the elements themselves as Java does.
import { padded } from "../../../runtime/time/calendar";
import type { Parts } from "../../../runtime/time/values";
import { type Zone, ZoneOffset, offsetText, zoneName } from "../../../runtime/time/zone";
import type { Locale } from "../util/locale";
import { DateTimeException, displayName, readField } from "./fields";
import { type Element, type NumberElement, type OffsetElement, namesOf } from "./pattern";

/** The value to print, and its own text for a complaint. */
export interface Printable {
  readonly parts: Parts;
  readonly source: object;
  readonly locale: Locale;
}

function printNumber({ minWidth, style }: NumberElement, value: number): string {
  const digits = padded(style === "reduced" ? Math.abs(value) % 100 : Math.abs(value), minWidth);
  if (value < 0 && style !== "reduced") return `-${digits}`;
  return style === "padded" && digits.length > minWidth ? `+${digits}` : digits;
}

function printOffset({ separator, minutesOptional, prefix, zeroText }: OffsetElement, offset: number): string {
  if (offset === 0) return zeroText;
  const text = offsetText(offset, separator).slice(0, minutesOptional && offset % 3600 === 0 ? 3 : undefined);
  return prefix + (prefix && minutesOptional ? text.replace(/^(.)0/, "$1") : text);
}

function zoneOf({ parts: { zone }, source }: Printable, regionOnly: boolean): Zone {
  if (zone && !(regionOnly && zone instanceof ZoneOffset)) return zone;
  throw new DateTimeException(`Unable to extract ZoneId from temporal ${source.toString()}`);
}

function printElement(element: Element, value: Printable): string {
  const { parts, locale } = value;
  switch (element.kind) {
    case "literal":
      return element.text;
    case "number":
      return printNumber(element, readField(parts, element.field, locale.weekRule()));
    case "name": {
      const { names, first } = namesOf(element.field, element.width, locale);
      return names[readField(parts, element.field) - first];
    }
    case "fraction": {
      const significant = padded(readField(parts, "NANO_OF_SECOND"), 9).replace(/0+$/, "");
      const digits = significant.padEnd(element.minWidth, "0").slice(0, element.maxWidth);
      return digits && element.point + digits;
    }
    case "offset":
      return printOffset(element, readField(parts, "OFFSET_SECONDS"));
    case "zoneId":
      return zoneOf(value, element.regionOnly).id;
    case "zoneName":
      return zoneName(zoneOf(value, false), parts.instant?.epochSecond ?? 0, element.width);
    case "instant":
      readField(parts, "INSTANT_SECONDS");
      return String(parts.instant);
    case "optional":
      try {
        return print(element.elements, value);
      } catch (thrown) {
        if (thrown instanceof DateTimeException) return "";
        throw thrown;
      }
  }
}

export function print(elements: readonly Element[], value: Printable): string {
  return elements.map((element) => printElement(element, value)).join("");
}

function describeNumber({ field, minWidth, maxWidth, style }: NumberElement): string {
  const name = displayName(field);
  if (field.includes("WEEK_") || field === "LOCAL_DAY_OF_WEEK") {
    if (field !== "WEEK_BASED_YEAR") return `Localized(${name.replace("Local", "")},${minWidth})`;
    if (style === "reduced") return `Localized(ReducedValue(${name},2,2,2000-01-01))`;
    return `Localized(${minWidth === 1 ? name : `${name},${minWidth},19,${style ? "EXCEEDS_PAD" : "NORMAL"}`})`;
  }
  if (style === "reduced") return `ReducedValue(${name},2,2,2000-01-01)`;
  if (minWidth === maxWidth) return `Value(${name},${minWidth})`;
  if (minWidth === 1) return `Value(${name})`;
  const plainSign = field.startsWith("YEAR") ? "NORMAL" : "NOT_NEGATIVE";
  return `Value(${name},${minWidth},${maxWidth},${style ? "EXCEEDS_PAD" : plainSign})`;
}

function describeElement(element: Element): string {
  switch (element.kind) {
    case "literal":
      return element.text === "'" ? "''" : `'${element.text.replaceAll("'", "''")}'`;
    case "number":
      return describeNumber(element);
    case "name":
      return `Text(${displayName(element.field)}${element.width === "long" ? "" : `,${element.width.toUpperCase()}`})`;
    case "fraction":
      return `Fraction(NanoOfSecond,${element.minWidth},${element.maxWidth}${element.point && ",DecimalPoint"})`;
    case "offset":
      if (element.prefix) return `LocalizedOffset(${element.minutesOptional ? "SHORT" : "FULL"})`;
      return `Offset(+HH${element.separator}${element.minutesOptional ? "mm" : "MM"},'${element.zeroText}')`;
    case "zoneId":
      return element.regionOnly ? "ZoneRegionId()" : "ZoneId()";
    case "zoneName":
      return `ZoneText(${element.width === "long" ? "FULL" : "SHORT"})`;
    case "instant":
      return "Instant()";
    case "optional":
      return `[${describe(element.elements)}]`;
  }
}

/** What `DateTimeFormatter.toString` gives, and so what the shell echoes. */
export function describe(elements: readonly Element[]): string {
  return elements.map(describeElement).join("");
}
