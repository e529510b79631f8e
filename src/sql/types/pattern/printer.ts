// A pattern prints a timestamp token by token. `legacy` gives the letters the meanings that `SimpleDateFormat` has for them.
import { Unsupported } from "../../../runtime/exceptions";
import type { Long } from "../../../runtime/long";
import {
  type CivilDate,
  DAY_NAMES,
  MONTH_NAMES,
  US_WEEKS,
  civilDateOf,
  dayOfWeek,
  dayOfYear,
  padded,
  weekOfMonth,
  weekOfYear,
} from "../../../runtime/time/calendar";
import { type Zone, offsetText, zoneName } from "../../../runtime/time/zone";
import { type LocalTime, epochSecondOf, localTimeOf } from "../datetime";
import { type Field, type Token, isField } from "./tokens";

interface Moment {
  readonly local: LocalTime;
  readonly date: CivilDate;
  readonly epochSecond: number;
  readonly zone: Zone;
}

type Print = (moment: Moment) => string;

const hourOf = ({ local }: Moment): number => Math.floor(local.second / 3600);
const quarterOf = ({ date }: Moment): number => Math.ceil(date.month / 3);

const NUMBERS: Readonly<Record<string, (moment: Moment) => number>> = {
  M: ({ date }) => date.month,
  L: ({ date }) => date.month,
  d: ({ date }) => date.day,
  D: ({ local }) => dayOfYear(local.day),
  F: ({ date }) => ((date.day - 1) % 7) + 1,
  Q: quarterOf,
  q: quarterOf,
  H: hourOf,
  k: (moment) => hourOf(moment) || 24,
  K: (moment) => hourOf(moment) % 12,
  h: (moment) => hourOf(moment) % 12 || 12,
  m: ({ local }) => Math.floor(local.second / 60) % 60,
  s: ({ local }) => local.second % 60,
};

const LEGACY_NUMBERS: typeof NUMBERS = {
  F: ({ date }) => Math.ceil(date.day / 7),
  S: ({ local }) => Math.floor(local.micro / 1000),
  u: ({ local }) => dayOfWeek(local.day),
  w: ({ local }) => weekOfYear(local.day, US_WEEKS).week,
  W: ({ local }) => weekOfMonth(local.day, US_WEEKS),
};

function yearText(year: number, count: number): string {
  if (count === 2) return padded(Math.abs(year) % 100);
  const overflows = count >= 4 && year >= 10 ** count;
  return `${year < 0 ? "-" : ""}${overflows ? "+" : ""}${padded(Math.abs(year), count)}`;
}

function offsetPrinter({ letter, count }: Field, legacy: boolean): (offset: number) => string {
  if (letter === "Z" && (count < 4 || legacy)) return (offset) => offsetText(offset, "").slice(0, 5);
  if (letter === "O" || (letter === "Z" && count === 4)) {
    const shorten = (text: string): string => (count === 4 ? text : text.replace(/:00$|(?<=^.)0/g, ""));
    return (offset) => (offset === 0 ? "GMT" : `GMT${shorten(offsetText(offset))}`);
  }
  return (offset) => {
    if (offset === 0 && letter !== "x") return "Z";
    const text = offsetText(count > 3 ? offset : offset - (offset % 60), count === 3 || count === 5 ? ":" : "");
    return count === 1 ? text.replace(/00$/, "") : text;
  };
}

function textPrinter(field: Field, legacy: boolean, hasEra: boolean): Print | undefined {
  const { letter, count } = field;
  const abbreviated = (name: string): string => (count < 4 ? name.slice(0, 3) : name);
  switch (letter) {
    case "G": {
      const [before, after] = count === 4 && !legacy ? ["Before Christ", "Anno Domini"] : ["BC", "AD"];
      return ({ date }) => (date.year > 0 ? after : before);
    }
    case "y":
      return ({ date }) => yearText(date.year < 1 && (hasEra || legacy) ? 1 - date.year : date.year, count);
    case "Y":
      return ({ local }) => yearText(weekOfYear(local.day, US_WEEKS).year, count);
    case "M":
    case "L":
      return count < 3 ? undefined : ({ date }) => abbreviated(MONTH_NAMES[date.month - 1]);
    case "E":
      return ({ local }) => abbreviated(DAY_NAMES[dayOfWeek(local.day) - 1]);
    case "Q":
    case "q":
      if (count === 4) return (moment) => `${["1st", "2nd", "3rd", "4th"][quarterOf(moment) - 1]} quarter`;
      return count === 3 ? (moment) => `Q${quarterOf(moment)}` : undefined;
    case "a":
      return (moment) => (hourOf(moment) < 12 ? "AM" : "PM");
    case "S":
      return legacy ? undefined : ({ local }) => padded(local.micro, 6).padEnd(count, "0").slice(0, count);
    case "V":
      return ({ zone }) => zone.id;
    case "z":
      return ({ zone, epochSecond }) => zoneName(zone, epochSecond, count < 4 ? "short" : "long");
    default: {
      if (!"OXxZ".includes(letter)) return undefined;
      const print = offsetPrinter(field, legacy);
      return ({ zone, epochSecond }) => print(zone.offsetAt(epochSecond));
    }
  }
}

function tokenPrinter(token: Token, legacy: boolean, hasEra: boolean): Print {
  if (!isField(token)) return () => (typeof token === "string" ? token : "");
  const text = textPrinter(token, legacy, hasEra);
  if (text) return text;
  const number = (legacy ? LEGACY_NUMBERS[token.letter] : undefined) ?? NUMBERS[token.letter];
  if (!number) throw new Unsupported(`the datetime pattern letter ${token.letter}`);
  return (moment) => padded(number(moment), token.count);
}

export function printerOf(tokens: readonly Token[], legacy: boolean): (timestamp: Long, zone: Zone) => string {
  const hasEra = tokens.some((token) => isField(token) && token.letter === "G");
  const printers = tokens.map((token) => tokenPrinter(token, legacy, hasEra));
  return (timestamp, zone) => {
    const local = localTimeOf(timestamp, zone);
    const moment = { local, date: civilDateOf(local.day), epochSecond: epochSecondOf(timestamp), zone };
    let text = "";
    for (const print of printers) text += print(moment);
    return text;
  };
}
