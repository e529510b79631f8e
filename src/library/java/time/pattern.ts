// Reads a `DateTimeFormatter` pattern into elements, which `printer.ts` and `parser.ts` then follow.
import { IllegalArgumentException, Unsupported } from "../../../runtime/exceptions";
import type { Locale, NameWidth } from "../util/locale";
import type { FieldName } from "./fields";

export interface NumberElement {
  readonly kind: "number";
  readonly field: FieldName;
  readonly minWidth: number;
  readonly maxWidth: number;
  /** A `reduced` year has two digits, and one that is `padded` needs a plus sign to exceed its width. */
  readonly style?: "reduced" | "padded";
}

export interface OffsetElement {
  readonly kind: "offset";
  readonly separator: string;
  readonly minutesOptional: boolean;
  readonly prefix: string;
  readonly zeroText: string;
}

export type Element =
  | NumberElement
  | OffsetElement
  | { readonly kind: "literal"; readonly text: string }
  | { readonly kind: "name"; readonly field: FieldName; readonly width: NameWidth }
  | { readonly kind: "fraction"; readonly minWidth: number; readonly maxWidth: number; readonly point: string }
  | { readonly kind: "zoneId"; readonly regionOnly: boolean }
  | { readonly kind: "zoneName"; readonly width: "short" | "long" }
  | { readonly kind: "instant" }
  | { readonly kind: "optional"; readonly elements: readonly Element[] };

const UNLIMITED = 19;

const FIELD_LETTERS = new Map<string, FieldName>(
  Object.entries<FieldName>({
    G: "ERA",
    u: "YEAR",
    y: "YEAR_OF_ERA",
    Y: "WEEK_BASED_YEAR",
    Q: "QUARTER_OF_YEAR",
    q: "QUARTER_OF_YEAR",
    M: "MONTH_OF_YEAR",
    L: "MONTH_OF_YEAR",
    w: "WEEK_OF_WEEK_BASED_YEAR",
    W: "WEEK_OF_MONTH",
    D: "DAY_OF_YEAR",
    d: "DAY_OF_MONTH",
    F: "ALIGNED_DAY_OF_WEEK_IN_MONTH",
    E: "DAY_OF_WEEK",
    e: "LOCAL_DAY_OF_WEEK",
    c: "LOCAL_DAY_OF_WEEK",
    a: "AMPM_OF_DAY",
    H: "HOUR_OF_DAY",
    k: "CLOCK_HOUR_OF_DAY",
    K: "HOUR_OF_AMPM",
    h: "CLOCK_HOUR_OF_AMPM",
    m: "MINUTE_OF_HOUR",
    s: "SECOND_OF_MINUTE",
    n: "NANO_OF_SECOND",
    N: "NANO_OF_DAY",
    A: "MILLI_OF_DAY",
  }),
);

/** How often a letter may be repeated, where Java has a limit. */
const LETTER_LIMITS: readonly (readonly [letters: string, limit: number])[] = [
  ["aFW", 1],
  ["dHkKhmsw", 2],
  ["D", 3],
  ["zO", 4],
  ["GQqMLEecZXx", 5],
];

/** The names of a field's values, and the value that the first one stands for. */
export function namesOf(
  field: FieldName,
  width: NameWidth,
  locale: Locale,
): { names: readonly string[]; first: number } {
  if (field === "MONTH_OF_YEAR") return { names: locale.calendarNames("month", width), first: 1 };
  if (field === "DAY_OF_WEEK") return { names: locale.calendarNames("weekday", width), first: 1 };
  if (field === "AMPM_OF_DAY") return { names: locale.calendarNames("dayPeriod", width), first: 0 };
  const eras = { short: ["BC", "AD"], long: ["Before Christ", "Anno Domini"], narrow: ["B", "A"] };
  if (field === "ERA") return { names: eras[width], first: 0 };
  const spell = (nth: string): string => ({ short: `Q${nth[0]}`, long: `${nth} quarter`, narrow: nth[0] })[width];
  return { names: ["1st", "2nd", "3rd", "4th"].map(spell), first: 1 };
}

function offsetElement(letter: string, count: number): OffsetElement {
  if (letter === "O" || (letter === "Z" && count === 4)) {
    return { kind: "offset", separator: ":", minutesOptional: count === 1, prefix: "GMT", zeroText: "GMT" };
  }
  const separator = count === 5 || (count === 3 && letter !== "Z") ? ":" : "";
  const minutesOptional = count === 1 && letter !== "Z";
  const zero =
    letter === "X" || (letter === "Z" && count === 5) ? "Z" : `+00${minutesOptional ? "" : `${separator}00`}`;
  return { kind: "offset", separator, minutesOptional, prefix: "", zeroText: zero };
}

function fieldElement(field: FieldName, letter: string, count: number): Element {
  const number = (minWidth: number, maxWidth: number, style?: NumberElement["style"]): Element => ({
    kind: "number",
    field,
    minWidth,
    maxWidth,
    style,
  });
  if ("uyY".includes(letter)) {
    return count === 2 ? number(2, 2, "reduced") : number(count, UNLIMITED, count < 4 ? undefined : "padded");
  }
  if ("GEa".includes(letter) || (count > 2 && "QqMLec".includes(letter))) {
    const width = count < 4 ? "short" : (["long", "narrow"] as const)[count - 4];
    return { kind: "name", field: field === "LOCAL_DAY_OF_WEEK" ? "DAY_OF_WEEK" : field, width };
  }
  if (count === 1 || "nNA".includes(letter)) return number(count, UNLIMITED);
  return number(count, letter === "D" ? 3 : count);
}

function letterElement(letter: string, count: number): Element {
  const limit = LETTER_LIMITS.find(([letters]) => letters.includes(letter))?.[1] ?? Infinity;
  if (count > limit) throw new IllegalArgumentException(`Too many pattern letters: ${letter}`);
  const field = FIELD_LETTERS.get(letter);
  if (field) return fieldElement(field, letter, count);
  if ("ZXxO".includes(letter)) return offsetElement(letter, count);
  if (letter === "S") return { kind: "fraction", minWidth: count, maxWidth: count, point: "" };
  if (letter === "z") return { kind: "zoneName", width: count === 4 ? "long" : "short" };
  if (letter === "V" && count === 2) return { kind: "zoneId", regionOnly: false };
  if (letter === "V") throw new IllegalArgumentException("Pattern letter count must be 2: V");
  if ("pvBg".includes(letter)) throw new Unsupported(`the pattern letter ${letter}`);
  throw new IllegalArgumentException(`Unknown pattern letter: ${letter}`);
}

export function compilePattern(pattern: string): Element[] {
  const open: Element[][] = [[]];
  for (const [token, letter, quoted] of pattern.matchAll(/([a-zA-Z])\1*|'((?:[^']|'')*)'(?!')|./gs)) {
    const elements = open[open.length - 1];
    if (letter) {
      elements.push(letterElement(letter, token.length));
    } else if (token === "[") {
      open.push([]);
      elements.push({ kind: "optional", elements: open[open.length - 1] });
    } else if (token === "]") {
      if (open.length === 1) throw new IllegalArgumentException("Pattern invalid as it contains ] without previous [");
      open.pop();
    } else if (token === "'") {
      throw new IllegalArgumentException(`Pattern ends with an incomplete string literal: ${pattern}`);
    } else if ("{}#".includes(token)) {
      throw new IllegalArgumentException(`Pattern includes reserved character: '${token}'`);
    } else {
      elements.push({ kind: "literal", text: quoted === undefined ? token : quoted.replaceAll("''", "'") || "'" });
    }
  }
  return open[0];
}
