import { type Throwable, Unsupported } from "../../../runtime/exceptions";
import { ScalaObject } from "../../../runtime/scala-object";
import { type Parts, ZonedDateTime } from "../../../runtime/time/values";
import type { Zone } from "../../../runtime/time/zone";
import { Enum, enumStatics } from "../lang/enum";
import type { Text } from "../lang/string";
import { DEFAULT_LOCALE, type Locale, type NameWidth } from "../util/locale";
import type { Conversion } from "./conversions";
import { type Accessor, DateTimeException } from "./fields";
import { ISO_FRACTION, Parsed, Scanner } from "./parser";
import { type Element, compilePattern } from "./pattern";
import { describe, print } from "./printer";

export class DateTimeParseException extends DateTimeException {
  static override readonly className = "java.time.format.DateTimeParseException";

  constructor(
    message: string,
    private readonly parsed: Text,
    private readonly errorIndex: number,
    cause: Throwable | null = null,
  ) {
    super(message, cause);
  }

  getParsedString(): string {
    return this.parsed.toString();
  }

  getErrorIndex(): number {
    return this.errorIndex;
  }
}

function parseFailure(text: string, why: string, index: number, cause?: Throwable): DateTimeParseException {
  const shown = text.length > 64 ? `${text.slice(0, 64)}...` : text;
  return new DateTimeParseException(`Text '${shown}' could not be parsed${why}`, text, index, cause);
}

interface Settings {
  readonly elements: readonly Element[];
  readonly locale: Locale;
  readonly isStrict: boolean;
  readonly zone?: Zone;
  /** What a predefined formatter prints as, since Java builds those of parts that no pattern has. */
  readonly description?: string;
}

export class DateTimeFormatter extends ScalaObject {
  static override readonly className = "java.time.format.DateTimeFormatter";
  static readonly serializable = false;
  static readonly shared = true;

  constructor(readonly settings: Settings) {
    super();
  }

  format(value: Accessor): string {
    const { elements, locale, zone } = this.settings;
    let parts: Parts = value.parts();
    if (zone) parts = parts.instant ? new ZonedDateTime(parts.instant, zone).parts() : { ...parts, zone };
    return print(elements, { parts, source: value, locale });
  }

  parse(text: Text): Accessor {
    return this.parseAs(text, (parsed) => parsed);
  }

  parseAs<T>(input: Text, convert: Conversion<T>): T {
    const { elements, locale, zone, isStrict } = this.settings;
    const text = input.toString();
    const scanner = new Scanner(text, locale);
    if (!scanner.scan(elements)) throw parseFailure(text, ` at index ${scanner.at}`, scanner.at);
    if (scanner.at < text.length) throw parseFailure(text, `, unparsed text found at index ${scanner.at}`, scanner.at);
    try {
      return convert(new Parsed(scanner.fields, scanner.zone ?? zone, isStrict, locale.weekRule()));
    } catch (thrown) {
      throw thrown instanceof DateTimeException ? parseFailure(text, `: ${thrown.getMessage()}`, 0, thrown) : thrown;
    }
  }

  withLocale(locale: Locale): DateTimeFormatter {
    if (this.settings.description?.startsWith("Localized") && !locale.isAmerican()) {
      throw new Unsupported(`the date formats of the locale ${locale.toString()}`);
    }
    return new DateTimeFormatter({ ...this.settings, locale });
  }

  withZone(zone: Zone): DateTimeFormatter {
    return new DateTimeFormatter({ ...this.settings, zone });
  }

  withResolverStyle(style: Enum): DateTimeFormatter {
    return new DateTimeFormatter({ ...this.settings, isStrict: style.name() === "STRICT" });
  }

  override toString(): string {
    return this.settings.description ?? describe(this.settings.elements);
  }
}

type Piece = string | Element | DateTimeFormatter;

function optional(...pieces: Piece[]): Element {
  return { kind: "optional", elements: elementsOf(pieces) };
}

function elementsOf(pieces: readonly Piece[]): Element[] {
  return pieces.flatMap((piece) => {
    if (typeof piece === "string") return compilePattern(piece);
    return piece instanceof DateTimeFormatter ? piece.settings.elements : [piece];
  });
}

function predefined(description: string | undefined, ...pieces: Piece[]): DateTimeFormatter {
  return new DateTimeFormatter({ elements: elementsOf(pieces), locale: DEFAULT_LOCALE, isStrict: true, description });
}

const YEAR: Element = { kind: "number", field: "YEAR", minWidth: 4, maxWidth: 10, style: "padded" };
const REGION = optional("'['", { kind: "zoneId", regionOnly: true }, "']'");
const DATE = predefined(undefined, YEAR, "-MM-dd");
const TIME = predefined(undefined, "HH:mm", optional(":ss", optional(ISO_FRACTION)));

const ANY_CASE = "ParseCaseSensitive(false)";
const OFFSET_TEXT = "Offset(+HH:MM:ss,'Z')";
const REGION_TEXT = "['['ParseCaseSensitive(true)ZoneRegionId()']']";
const DATE_TIME = predefined(`${ANY_CASE}(${DATE.toString()})'T'(${TIME.toString()})`, DATE, "'T'", TIME);
const OFFSET_DATE_TIME = predefined(
  `${ANY_CASE}(${DATE_TIME.toString()})ParseStrict(false)${OFFSET_TEXT}ParseStrict(true)`,
  DATE_TIME,
  "XXX",
);

export const DateTimeFormatter$ = {
  BASIC_ISO_DATE: predefined(
    `${ANY_CASE}Value(Year,4)Value(MonthOfYear,2)Value(DayOfMonth,2)[ParseStrict(false)Offset(+HHMMss,'Z')ParseStrict(true)]`,
    { ...YEAR, maxWidth: 4 },
    "MMdd[XX]",
  ),
  ISO_LOCAL_DATE: DATE,
  ISO_LOCAL_TIME: TIME,
  ISO_LOCAL_DATE_TIME: DATE_TIME,
  ISO_DATE: predefined(`${ANY_CASE}(${DATE.toString()})[${OFFSET_TEXT}]`, DATE, "[XXX]"),
  ISO_TIME: predefined(`${ANY_CASE}(${TIME.toString()})[${OFFSET_TEXT}]`, TIME, "[XXX]"),
  ISO_DATE_TIME: predefined(
    `(${DATE_TIME.toString()})[${OFFSET_TEXT}${REGION_TEXT}]`,
    DATE_TIME,
    optional("XXX", REGION),
  ),
  ISO_OFFSET_DATE_TIME: OFFSET_DATE_TIME,
  ISO_ZONED_DATE_TIME: predefined(`(${OFFSET_DATE_TIME.toString()})${REGION_TEXT}`, OFFSET_DATE_TIME, REGION),
  ISO_ORDINAL_DATE: predefined(
    `${ANY_CASE}${describe([YEAR])}'-'Value(DayOfYear,3)[${OFFSET_TEXT}]`,
    YEAR,
    "-DDD[XXX]",
  ),
  ISO_INSTANT: predefined(`${ANY_CASE}Instant()`, { kind: "instant" }),
  RFC_1123_DATE_TIME: predefined(undefined, "[EEE, ]d MMM uuuu HH:mm[:ss] ", {
    kind: "offset",
    separator: "",
    minutesOptional: false,
    prefix: "",
    zeroText: "GMT",
  }),
  ofPattern: (pattern: string, locale: Locale = DEFAULT_LOCALE): DateTimeFormatter =>
    new DateTimeFormatter({ elements: compilePattern(pattern), locale, isStrict: false }),
  ofLocalizedDate: (style: Enum): DateTimeFormatter =>
    predefined(`Localized(${style.name()},)`, AMERICAN_DATE_PATTERNS[style.ordinal()].replaceAll("y", "u")),
};

/** From the full style to the short one. */
export const AMERICAN_DATE_PATTERNS = ["EEEE, MMMM d, y", "MMMM d, y", "MMM d, y", "M/d/yy"];

export class TextStyle extends Enum<"FULL" | "SHORT" | "NARROW"> {
  static override readonly className = "java.time.format.TextStyle";

  get width(): NameWidth {
    return ({ FULL: "long", SHORT: "short", NARROW: "narrow" } as const)[this.constant];
  }
}

export class FormatStyle extends Enum {
  static override readonly className = "java.time.format.FormatStyle";
}

export class ResolverStyle extends Enum {
  static override readonly className = "java.time.format.ResolverStyle";
}

export const TextStyle$ = enumStatics(["FULL", "SHORT", "NARROW"], (name, i) => new TextStyle(name, 2 * i));
export const FormatStyle$ = enumStatics(["FULL", "LONG", "MEDIUM", "SHORT"], (name, i) => new FormatStyle(name, i));
export const ResolverStyle$ = enumStatics(["STRICT", "SMART"], (name, i) => new ResolverStyle(name, i));
