// `java.util.Formatter`: what `String.format`, `printf` and `f""` print. A format string is parsed and checked once.
import { BigDecimal } from "../big-decimal";
import { BigInteger, ScalaBigDecimal, ScalaBigInt } from "../big-numbers";
import { Box, BoxedByte, BoxedChar, BoxedDouble, BoxedFloat, BoxedLong, BoxedShort } from "../boxes";
import { hashCode } from "../equality";
import { IllegalArgumentException, type Throwable, Unsupported, throwable } from "../exceptions";
import type { Long } from "../long";
import { getClass, stringOf } from "../reflection";

export const IllegalFormatException = throwable("java.util.IllegalFormatException", IllegalArgumentException);

export interface NumberSymbols {
  readonly decimal: string;
  readonly grouping: string;
}

export const US_SYMBOLS: NumberSymbols = { decimal: ".", grouping: "," };

interface Specifier {
  readonly text: string;
  /** The argument, counted from zero. */
  readonly index: number;
  readonly flags: string;
  readonly width: number | undefined;
  readonly precision: number | undefined;
  /** In lower case. */
  readonly conversion: string;
  readonly upperCase: boolean;
  /** The letter after `%t`. */
  readonly timeField: string;
}

type Piece = string | Specifier;

const SPECIFIER = /%(?:(\d+)\$)?([-#+ 0,(<]*)(\d+)?(?:\.(\d+))?([tT](?=[a-zA-Z%]))?([a-zA-Z%])/y;
const CACHE_LIMIT = 1000;
const parsed = new Map<string, readonly Piece[]>();

const NUMBER_FLAGS = "#+ 0,(";

/** The flags that each conversion refuses. */
const BAD_FLAGS = new Map(
  Object.entries({
    b: NUMBER_FLAGS,
    h: NUMBER_FLAGS,
    s: NUMBER_FLAGS,
    c: NUMBER_FLAGS,
    t: NUMBER_FLAGS,
    d: "#",
    o: ",",
    x: ",",
    e: ",",
    f: "",
    g: "#",
    a: "(,",
    "%": "",
    n: "",
  }),
);

function formatError(kind: string, message: string): Throwable {
  return new (throwable(`java.util.${kind}Exception`, IllegalFormatException))(message);
}

function flagMismatch(conversion: string, flag: string): Throwable {
  return formatError("FormatFlagsConversionMismatch", `Conversion = ${conversion}, Flags = ${flag}`);
}

function unknownConversion(text: string): Throwable {
  return formatError("UnknownFormatConversion", `Conversion = '${text}'`);
}

function conversionMismatch(conversion: string, value: unknown): Throwable {
  return formatError("IllegalFormatConversion", `${conversion} != ${getClass(value).name}`);
}

function check({ text, flags, width, precision, conversion }: Specifier): void {
  const repeated = /(.).*\1/.exec(flags);
  if (repeated) throw formatError("DuplicateFormatFlags", `Flags = '${repeated[1]}'`);
  const numeric = "doxefga".includes(conversion);
  const ordered = [..."-#+ 0,("].filter((flag) => flags.includes(flag)).join("");
  if (width === undefined && (flags.includes("-") || (numeric && flags.includes("0")))) {
    throw formatError("MissingFormatWidth", text.replace(flags, ordered));
  }
  if (numeric && /\+ |-.*0/.test(ordered)) throw formatError("IllegalFormatFlags", `Flags = '${ordered}'`);
  if (precision !== undefined && "cdoxtn%".includes(conversion)) {
    throw formatError("IllegalFormatPrecision", String(precision));
  }
  for (const flag of BAD_FLAGS.get(conversion) ?? "") if (flags.includes(flag)) throw flagMismatch(conversion, flag);
}

function parse(format: string): Piece[] {
  const pieces: Piece[] = [];
  let nextIndex = 0;
  let lastIndex = -1;
  let at = 0;
  for (let percent = format.indexOf("%"); percent >= 0; percent = format.indexOf("%", at)) {
    if (percent > at) pieces.push(format.slice(at, percent));
    SPECIFIER.lastIndex = percent;
    const match = SPECIFIER.exec(format);
    if (!match) throw unknownConversion(format[percent + 1] ?? "%");
    const [text, position, flags, width, precision, time, last] = match;
    const letter = time ?? last;
    const conversion = letter.toLowerCase();
    if (!BAD_FLAGS.has(conversion) || "DOFN".includes(letter)) throw unknownConversion(letter);
    const takesArgument = conversion !== "%" && conversion !== "n";
    if (takesArgument && !flags.includes("<")) lastIndex = position ? Number(position) - 1 : nextIndex++;
    const specifier: Specifier = {
      text,
      index: lastIndex,
      flags,
      width: width === undefined ? undefined : Number(width),
      precision: precision === undefined ? undefined : Number(precision),
      conversion,
      upperCase: letter !== conversion,
      timeField: last,
    };
    check(specifier);
    pieces.push(takesArgument ? specifier : justify(conversion === "n" ? "\n" : "%", specifier));
    at = percent + text.length;
  }
  if (at < format.length) pieces.push(format.slice(at));
  return pieces;
}

/** `String.format`, on boxed values. Scala's `BigInt` and `BigDecimal` count as Java's, as in `"%d".format(x)`. */
export function javaFormat(format: string, args: readonly unknown[], symbols: NumberSymbols = US_SYMBOLS): string {
  let pieces = parsed.get(format);
  if (!pieces) {
    if (parsed.size >= CACHE_LIMIT) parsed.clear();
    parsed.set(format, (pieces = parse(format)));
  }
  let result = "";
  for (const piece of pieces) {
    if (typeof piece === "string") {
      result += piece;
    } else if (piece.index < 0 || piece.index >= args.length) {
      throw formatError("MissingFormatArgument", `Format specifier '${piece.text}'`);
    } else {
      const text = convert(piece, args[piece.index], symbols);
      result += justify(piece.upperCase ? text.toUpperCase() : text, piece);
    }
  }
  return result;
}

function justify(text: string, { width, flags }: Specifier): string {
  if (width === undefined) return text;
  return flags.includes("-") ? text.padEnd(width) : text.padStart(width);
}

function convert(specifier: Specifier, argument: unknown, symbols: NumberSymbols): string {
  const { conversion, precision } = specifier;
  if (conversion === "b") return String(argument !== null && argument !== false).slice(0, precision);
  if (conversion === "s" || argument === null) return stringOf(argument).slice(0, precision);
  const value =
    argument instanceof ScalaBigInt || argument instanceof ScalaBigDecimal ? argument.underlying() : argument;
  switch (conversion) {
    case "h":
      return (hashCode(value) >>> 0).toString(16).slice(0, precision);
    case "c":
      return convertCharacter(value);
    case "d":
    case "o":
    case "x":
      return convertInteger(specifier, value, symbols);
    case "t":
      return convertTime(specifier, value);
    case "a":
      throw new Unsupported("the format %a");
    default:
      return convertFloatingPoint(specifier, value, symbols);
  }
}

function convertTime({ timeField }: Specifier, value: unknown): string {
  const { formatTimeField } = require("../time/printf") as typeof import("../time/printf");
  const text = formatTimeField(timeField, value);
  if (text === undefined) throw conversionMismatch(timeField, value);
  return text;
}

function convertCharacter(value: unknown): string {
  const isNarrow = value instanceof BoxedChar || value instanceof BoxedShort || value instanceof BoxedByte;
  const code = isNarrow ? value.value : value;
  if (typeof code !== "number") throw conversionMismatch("c", value);
  if (code < 0 || code > 0x10ffff) {
    throw formatError("IllegalFormatCodePoint", `Code point = 0x${(code >>> 0).toString(16)}`);
  }
  return String.fromCodePoint(code);
}

function bitWidthOf(value: unknown): number | undefined {
  if (typeof value === "number") return 32;
  if (value instanceof BoxedLong) return 64;
  if (value instanceof BoxedShort) return 16;
  return value instanceof BoxedByte ? 8 : undefined;
}

function convertInteger(specifier: Specifier, value: unknown, symbols: NumberSymbols): string {
  const { conversion, flags } = specifier;
  const bits = bitWidthOf(value);
  if (bits === undefined && !(value instanceof BigInteger)) throw conversionMismatch(conversion, value);
  let n = value instanceof Box || value instanceof BigInteger ? value.value : (value as Long);
  if (conversion === "d") return signed(specifier, n < 0, localize(String(n < 0 ? -n : n), flags, symbols));
  if (bits !== undefined) {
    for (const flag of "( +") if (flags.includes(flag)) throw flagMismatch(conversion, flag);
    n = BigInt.asUintN(bits, BigInt(n));
  }
  const [radix, prefix] = conversion === "o" ? [8, "0"] : [16, "0x"];
  return signed(specifier, n < 0, (n < 0 ? -n : n).toString(radix), flags.includes("#") ? prefix : "");
}

function convertFloatingPoint(specifier: Specifier, value: unknown, symbols: NumberSymbols): string {
  const { conversion, flags } = specifier;
  if (value instanceof BigDecimal) {
    return signed(specifier, value.signum() < 0, localize(decimalText(specifier, value.abs()), flags, symbols));
  }
  if (!(value instanceof BoxedDouble || value instanceof BoxedFloat)) throw conversionMismatch(conversion, value);
  const x = value.value;
  if (Number.isNaN(x)) return "NaN";
  if (!Number.isFinite(x)) return signed({ ...specifier, width: undefined }, x < 0, "Infinity");
  const quick = conversion === "f" && !flags.includes("#") && fixedUnlessNearTie(Math.abs(x), specifier.precision ?? 6);
  const text = quick || decimalText(specifier, BigDecimal.ofDouble(Math.abs(x)));
  return signed(specifier, x < 0 || Object.is(x, -0), localize(text, flags, symbols));
}

/** Java rounds the digits that a Double prints as, and `toFixed` its binary value. They differ only near a tie. */
function fixedUnlessNearTie(x: number, places: number): string | undefined {
  const scaled = x * 10 ** places;
  return places < 12 && scaled < 1e12 && Math.abs((scaled % 1) - 0.5) > 1e-3 ? x.toFixed(places) : undefined;
}

function decimalText({ conversion, precision = 6, flags }: Specifier, x: BigDecimal): string {
  const point = precision === 0 && flags.includes("#") ? "." : "";
  if (conversion === "f") return x.setScale(precision, "HALF_UP").toPlainString() + point;
  const digits = conversion === "e" ? precision + 1 : Math.max(precision, 1);
  const rounded = x.round({ precision: digits, mode: "HALF_UP" });
  const exponent = x.signum() === 0 ? 0 : rounded.precision() - rounded.scale - 1;
  if (conversion === "g" && exponent >= -4 && exponent < digits) {
    return rounded.setScale(digits - exponent - 1).toPlainString();
  }
  const mantissa = new BigDecimal(rounded.unscaled, rounded.scale + exponent).setScale(digits - 1).toPlainString();
  return `${mantissa}${point}e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
}

/** Puts `separator` between groups of `size` digits, counted from the right. */
export function groupDigits(digits: string, separator: string = ",", size: number = 3): string {
  let grouped = digits.slice(-size);
  for (let end = digits.length - size; end > 0; end -= size) {
    grouped = digits.slice(Math.max(end - size, 0), end) + separator + grouped;
  }
  return grouped;
}

function localize(magnitude: string, flags: string, symbols: NumberSymbols): string {
  if (symbols === US_SYMBOLS && !flags.includes(",")) return magnitude;
  const grouping = flags.includes(",") ? symbols.grouping : "";
  return magnitude.replace(".", symbols.decimal).replace(/^\d+/, (whole) => groupDigits(whole, grouping));
}

function signed({ flags, width = 0 }: Specifier, negative: boolean, magnitude: string, radixPrefix = ""): string {
  if (flags === "") return negative ? `-${magnitude}` : magnitude;
  const parenthesized = negative && flags.includes("(");
  let sign = [..."+ "].find((flag) => flags.includes(flag)) ?? "";
  if (negative) sign = parenthesized ? "(" : "-";
  const before = sign + radixPrefix;
  const after = parenthesized ? ")" : "";
  return before + magnitude.padStart(flags.includes("0") ? width - before.length - after.length : 0, "0") + after;
}
