// Locales. American English is built in. The others' symbols and names come from `Intl`, which has the same source as
// Java's: Unicode's CLDR.
import { stringHashCode } from "../../../runtime/equality";
import { Unsupported } from "../../../runtime/exceptions";
import { ScalaObject } from "../../../runtime/scala-object";
import { type NumberSymbols, US_SYMBOLS } from "../../../runtime/text/format";
import { DAY_NAMES, ISO_WEEKS, MONTH_NAMES, US_WEEKS, type WeekRule } from "../../../runtime/time/calendar";

export type NameWidth = "long" | "short" | "narrow";

const lookedUp = new Map<string, unknown>();

export class Locale extends ScalaObject {
  static override readonly className = "java.util.Locale";
  static readonly shared = true;
  readonly language: string;
  readonly country: string;

  constructor(language: string, country: string = "") {
    super();
    this.language = language.toLowerCase();
    this.country = country.toUpperCase();
  }

  getLanguage(): string {
    return this.language;
  }

  getCountry(): string {
    return this.country;
  }

  getDisplayLanguage(): string {
    return this.language && (new Intl.DisplayNames("en", { type: "language" }).of(this.language) ?? this.language);
  }

  getDisplayCountry(): string {
    return this.country && (new Intl.DisplayNames("en", { type: "region" }).of(this.country) ?? this.country);
  }

  toLanguageTag(): string {
    return (this.language || "und") + (this.country && `-${this.country}`);
  }

  /** Whether it formats as the default locale does. Java treats a locale that it does not know much the same. */
  isAmerican(): boolean {
    return (
      /^(?:und|en|en-US|us)$/.test(this.toLanguageTag()) || !/^[a-z]{2,3}(?:-[A-Z]{2})?$/.test(this.toLanguageTag())
    );
  }

  numberSymbols(): NumberSymbols {
    if (this.isAmerican()) return US_SYMBOLS;
    return this.cached("symbols", (tag) => {
      const parts = new Intl.NumberFormat(tag).formatToParts(1234567.5);
      const symbol = (type: string): string => parts.find((part) => part.type === type)?.value ?? "";
      return { decimal: symbol("decimal"), grouping: symbol("group") };
    });
  }

  /** The names of the months from January, of the days from Monday, or of the halves of the day. */
  calendarNames(field: "month" | "weekday" | "dayPeriod", width: NameWidth): readonly string[] {
    return this.cached(field + width, (tag) => {
      const english = { month: MONTH_NAMES, weekday: DAY_NAMES, dayPeriod: ["AM", "PM"] }[field];
      if (this.isAmerican()) return english.map((name) => name.slice(0, { long: 9, short: 3, narrow: 1 }[width]));
      const shown = field === "dayPeriod" ? ({ hour: "numeric", hour12: true } as const) : { [field]: width };
      const format = new Intl.DateTimeFormat(tag, { ...shown, day: "numeric", timeZone: "UTC" });
      // 2024 began on a Monday.
      const step = { month: 32 * 24, weekday: 24, dayPeriod: 12 }[field] * 3600_000;
      const parts = english.map((_, index) => format.formatToParts(Date.UTC(2024, 0) + index * step));
      return parts.map((date) => date.find((part) => part.type === field)?.value ?? "");
    });
  }

  weekRule(): WeekRule {
    if (this.country === "" || this.country === "US") return US_WEEKS;
    return this.cached("weeks", (tag) => (new Intl.Locale(tag) as { weekInfo?: WeekRule }).weekInfo ?? ISO_WEEKS);
  }

  override equals(that: unknown): boolean {
    return that instanceof Locale && that.toString() === this.toString();
  }

  override hashCode(): number {
    return (Math.imul(stringHashCode(this.language), 31 ** 3) + Math.imul(stringHashCode(this.country), 31)) | 0;
  }

  override toString(): string {
    return this.language + (this.country && `_${this.country}`);
  }

  private cached<T>(what: string, lookUp: (tag: string) => T): T {
    const key = `${this.toString()} ${what}`;
    if (!lookedUp.has(key)) lookedUp.set(key, lookUp(this.toLanguageTag()));
    return lookedUp.get(key) as T;
  }
}

export const DEFAULT_LOCALE = new Locale("en", "US");

export const Locale$ = {
  ROOT: new Locale(""),
  ENGLISH: new Locale("en"),
  FRENCH: new Locale("fr"),
  GERMAN: new Locale("de"),
  ITALIAN: new Locale("it"),
  JAPANESE: new Locale("ja"),
  KOREAN: new Locale("ko"),
  CHINESE: new Locale("zh"),
  US: DEFAULT_LOCALE,
  UK: new Locale("en", "GB"),
  CANADA: new Locale("en", "CA"),
  FRANCE: new Locale("fr", "FR"),
  GERMANY: new Locale("de", "DE"),
  ITALY: new Locale("it", "IT"),
  JAPAN: new Locale("ja", "JP"),
  KOREA: new Locale("ko", "KR"),
  CHINA: new Locale("zh", "CN"),
  getDefault: (): Locale => DEFAULT_LOCALE,
  setDefault(locale: Locale): void {
    if (!locale.isAmerican()) throw new Unsupported("a default locale other than American English");
  },
  forLanguageTag: (tag: string): Locale => new Locale(tag.split("-")[0], tag.split("-")[1]),
};
