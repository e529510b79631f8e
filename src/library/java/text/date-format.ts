// `SimpleDateFormat`. Its parser is lenient in ways that labs stumble on: numbers take all the digits there are, fields
// overflow into the next, and text after the pattern's end is ignored.
import { clock } from "../../../runtime/clock";
import { stringHashCode } from "../../../runtime/equality";
import { IllegalArgumentException } from "../../../runtime/exceptions";
import { type AnyNumber, longValue } from "../../../runtime/number-conversions";
import { isInstance } from "../../../runtime/reflection";
import { ScalaObject } from "../../../runtime/scala-object";
import { floorMod, padded } from "../../../runtime/time/calendar";
import { JavaDate, wallTimeOf } from "../../../runtime/time/legacy-values";
import {
  type Zone,
  ZoneOffset,
  findZoneLeniently,
  offsetText,
  parseOffset,
  zoneAbbreviated,
  zoneName,
} from "../../../runtime/time/zone";
import {
  type Assignments,
  type CalendarField,
  type CalendarFields,
  assign,
  fieldsAt,
  millisFor,
} from "../util/calendar-fields";
import { DEFAULT_LOCALE, type Locale, type NameWidth } from "../util/locale";
import { type TimeZone, TimeZone$ } from "../util/time-zone";
import { ParseException } from "./parse-exception";

interface Letters {
  readonly letter: string;
  readonly count: number;
}

type Token = string | Letters;

const FIELDS: Readonly<Record<string, CalendarField>> = {
  G: "ERA",
  y: "YEAR",
  Y: "WEEK_YEAR",
  M: "MONTH",
  L: "MONTH",
  w: "WEEK_OF_YEAR",
  W: "WEEK_OF_MONTH",
  D: "DAY_OF_YEAR",
  d: "DAY_OF_MONTH",
  F: "DAY_OF_WEEK_IN_MONTH",
  E: "DAY_OF_WEEK",
  u: "DAY_OF_WEEK",
  a: "AM_PM",
  H: "HOUR_OF_DAY",
  k: "HOUR_OF_DAY",
  K: "HOUR",
  h: "HOUR",
  m: "MINUTE",
  s: "SECOND",
  S: "MILLISECOND",
  z: "ZONE_OFFSET",
  Z: "ZONE_OFFSET",
  X: "ZONE_OFFSET",
};

function tokenize(pattern: string): Token[] {
  return Array.from(pattern.matchAll(/([a-zA-Z])\1*|'((?:[^']|'')*)'(?!')|./gs), ([text, letter, quoted]) => {
    if (text === "'") throw new IllegalArgumentException("Unterminated quote");
    if (!letter) return quoted === undefined ? text : quoted.replaceAll("''", "'") || "'";
    if (!FIELDS[letter]) throw new IllegalArgumentException(`Illegal pattern character '${letter}'`);
    if (letter === "X" && text.length > 3) {
      throw new IllegalArgumentException(`invalid ISO 8601 format: length=${text.length}`);
    }
    return { letter, count: text.length };
  });
}

/** The names of a field's values, from its value zero, if the letters stand for a name. */
function namesFor({ letter, count }: Letters, width: NameWidth, locale: Locale): readonly string[] | undefined {
  if (letter === "G") return ["BC", "AD"];
  if (letter === "a") return locale.calendarNames("dayPeriod", width);
  if (FIELDS[letter] === "MONTH" && count > 2) return locale.calendarNames("month", width);
  if (letter !== "E") return undefined;
  const fromMonday = locale.calendarNames("weekday", width);
  return ["", ...fromMonday.slice(6), ...fromMonday.slice(0, 6)];
}

/** The number that a letter shows for its field's value. */
function shownValue({ letter, count }: Letters, value: number): number {
  if (letter === "y" || letter === "Y") return count === 2 ? value % 100 : value;
  if (letter === "M" || letter === "L") return value + 1;
  if (letter === "u") return value - 1 || 7;
  return value || ({ h: 12, k: 24 }[letter] ?? 0);
}

/** The inverse of `shownValue`. A year of two digits is the one within 80 years before now and 20 after. */
function fieldValue({ letter, count }: Letters, digits: string): number {
  const value = Number(digits) | 0;
  if ((letter === "y" || letter === "Y") && count <= 2 && /^\d\d$/.test(digits)) {
    const earliest = wallTimeOf(clock().now()).year - 80;
    return earliest + floorMod(value - earliest, 100);
  }
  if (letter === "M" || letter === "L") return value - 1;
  if (letter === "u") return (value % 7) + 1;
  return value === { h: 12, k: 24 }[letter] ? 0 : value;
}

/** The zone at the start of `text`, and the length of its spelling. */
function readZone({ letter, count }: Letters, text: string): [Zone, number] | undefined {
  const iso = [/^(?:Z|[+-]\d\d)/, /^(?:Z|[+-]\d{4})/, /^(?:Z|[+-]\d\d:\d\d)/][count - 1];
  const spelling = (letter === "X" ? iso : /^(?:[+-]\d{4}|GMT[+-]\d\d?:\d\d|[A-Z]{3,4})/).exec(text)?.[0] ?? "";
  const offset = parseOffset(spelling);
  const zone =
    offset === undefined ? (zoneAbbreviated(spelling) ?? findZoneLeniently(spelling)) : new ZoneOffset(offset);
  return zone && [zone, spelling.length];
}

export class SimpleDateFormat extends ScalaObject {
  static override readonly className = "java.text.SimpleDateFormat";
  private tokens: Token[];
  private timeZone = TimeZone$.getDefault();
  private lenient = true;

  constructor(
    private pattern: string = "M/d/yy, h:mm a",
    private readonly locale: Locale = DEFAULT_LOCALE,
  ) {
    super();
    this.tokens = tokenize(pattern);
  }

  format(value: unknown): string {
    if (!(value instanceof JavaDate) && !isInstance(value, "java.lang.Number")) {
      throw new IllegalArgumentException("Cannot format given Object as a Date");
    }
    const millis = value instanceof JavaDate ? value.millis : Number(longValue(value as AnyNumber));
    const fields = fieldsAt(millis, this.timeZone.zone, this.locale.weekRule());
    return this.tokens.map((token) => (typeof token === "string" ? token : this.print(token, fields, millis))).join("");
  }

  parse(text: string): JavaDate {
    const fields: Assignments = new Map();
    let zone = this.timeZone.zone;
    let at = 0;
    const fail = (): never => {
      throw new ParseException(`Unparseable date: "${text}"`, at);
    };
    this.tokens.forEach((token, index) => {
      if (typeof token === "string") {
        at += text.startsWith(token, at) ? token.length : fail();
        return;
      }
      while (text[at] === " " || text[at] === "\t") at++;
      let length: number;
      if (FIELDS[token.letter] === "ZONE_OFFSET") {
        [zone, length] = readZone(token, text.slice(at)) ?? fail();
      } else {
        length = this.readField(token, text.slice(at), this.tokens.at(index + 1), fields) ?? fail();
      }
      at += length;
    });
    const weeks = this.locale.weekRule();
    const millis = millisFor(fields, zone, weeks);
    if (!this.lenient) {
      const actual = fieldsAt(millis, zone, weeks);
      for (const [field, value] of fields) if (actual[field] !== value) fail();
    }
    return new JavaDate(millis);
  }

  getTimeZone(): TimeZone {
    return this.timeZone;
  }

  setTimeZone(timeZone: TimeZone): void {
    this.timeZone = timeZone;
  }

  isLenient(): boolean {
    return this.lenient;
  }

  setLenient(lenient: boolean): void {
    this.lenient = lenient;
  }

  toPattern(): string {
    return this.pattern;
  }

  applyPattern(pattern: string): void {
    this.tokens = tokenize(pattern);
    this.pattern = pattern;
  }

  override hashCode(): number {
    return stringHashCode(this.pattern);
  }

  private print(token: Letters, fields: CalendarFields, millis: number): string {
    const { letter, count } = token;
    const width = count >= 4 ? "long" : "short";
    const offset = (fields.ZONE_OFFSET + fields.DST_OFFSET) / 1000;
    if (letter === "z") return zoneName(this.timeZone.zone, Math.floor(millis / 1000), width);
    if (letter === "Z") return offsetText(offset, "").slice(0, 5);
    if (letter === "X") {
      return offset === 0 ? "Z" : offsetText(offset, count === 3 ? ":" : "").slice(0, [3, 5, 6][count - 1]);
    }
    const value = fields[FIELDS[letter]];
    return namesFor(token, width, this.locale)?.[value] ?? padded(shownValue(token, value), count);
  }

  /** Assigns the field at the start of `text`, and gives the length of its spelling. */
  private readField(token: Letters, text: string, next: Token | undefined, fields: Assignments): number | undefined {
    for (const width of ["long", "short"] as const) {
      const names = namesFor(token, width, this.locale) ?? [];
      const value = names.findIndex((name) => name !== "" && text.toLowerCase().startsWith(name.toLowerCase()));
      if (value < 0) continue;
      assign(fields, FIELDS[token.letter], value);
      return names[value].length;
    }
    if (namesFor(token, "long", this.locale)) return undefined;
    // Where another number follows at once, the count of letters says where this one ends.
    const abuts =
      typeof next === "object" && !namesFor(next, "long", this.locale) && FIELDS[next.letter] !== "ZONE_OFFSET";
    if (abuts && text.length < token.count) return undefined;
    const digits = /^-?\d+/.exec(abuts ? text.slice(0, token.count) : text)?.[0];
    if (digits !== undefined) assign(fields, FIELDS[token.letter], fieldValue(token, digits));
    return digits?.length;
  }
}
