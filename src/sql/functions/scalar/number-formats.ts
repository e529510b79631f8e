// `to_number` and `to_char`, whose formats are pictures of a number, such as `$9,990.99S`.
import { bigAbs, tenToThe } from "../../../runtime/big-decimal";
import { Unsupported } from "../../../runtime/exceptions";
import { ExtendedAnalysisException } from "../../analysis-exception";
import { DecimalType, StringType } from "../../types/data-type";
import { decimalToString, rescale } from "../../types/decimal";
import { SparkIllegalArgumentException } from "../../types/exceptions";
import { quoteString } from "../../types/text";
import type { Evaluate, Family } from "../entry";
import { DECIMAL, foldable } from "../parameters";
import { type Binding, prepared } from "../signature";

interface Picture {
  readonly text: string;
  /** `S`, `MI`, `PR` or nothing, on each side. */
  readonly signs: readonly [before: string, after: string];
  readonly currency: string;
  /** Digits and commas. */
  readonly whole: string;
  readonly point: string;
  readonly fraction: string;
  readonly type: DecimalType;
}

const PICTURE = /^(MI|S)?(\$?)([09,]*)(\.?)([09]*)(PR|MI|S)?$/;

const MISTAKES: readonly (readonly [pattern: RegExp, subClass: string, reason: string])[] = [
  [/^$/, "EMPTY", "The number format string cannot be empty."],
  [/^[^09]*$/, "WRONG_NUM_DIGIT", "The format string requires at least one number digit."],
  [/[09].*\$/, "CUR_MUST_BEFORE_DIGIT", "Currency characters must appear before digits in the number format."],
  [/\..*\$/, "CUR_MUST_BEFORE_DEC", "Currency characters must appear before any decimal point in the number format."],
  [
    /\..*,/,
    "THOUSANDS_SEPS_MUST_BEFORE_DEC",
    "Thousands separators (, or G) may not appear after the decimal point in the number format.",
  ],
  [
    /(?<![09]),|,(?![09])/,
    "CONT_THOUSANDS_SEPS",
    "Thousands separators (, or G) must have digits in between them in the number format.",
  ],
  [/\..*\./, "WRONG_NUM_TOKEN", "At most one . or D is allowed in the number format."],
  [/S.*S/, "WRONG_NUM_TOKEN", "At most one S is allowed in the number format."],
];

function invalidFormat(subClass: string, text: string, reason: string): ExtendedAnalysisException {
  return new ExtendedAnalysisException(
    `[INVALID_FORMAT.${subClass}] The format is invalid: ${quoteString(text)}. ${reason}`,
  );
}

function pictureOf(binding: Binding): Picture {
  const text = ((foldable(binding, 1, StringType, "attribute") ?? "9999999999") as string).toUpperCase();
  const plain = text.replaceAll("G", ",").replaceAll("D", ".");
  const mistake = MISTAKES.find(([pattern]) => pattern.test(plain));
  if (mistake) throw invalidFormat(mistake[1], text, mistake[2]);
  const match = PICTURE.exec(plain);
  if (!match) {
    const stray = /[^09,.$]/.exec(plain.replace(/MI|PR|S/g, ""));
    if (!stray) throw new Unsupported(`the number format ${text}`);
    const structure = "`[MI|S]` `[$]` `[0|9|G|,]*` `[.|D]` `[0|9]*` `[$]` `[PR|MI|S]`";
    const reason = `Found the unexpected character '${stray[0]}'' in the format string; the structure of the format string must match: ${structure}.`;
    throw invalidFormat("UNEXPECTED_TOKEN", text, reason);
  }
  const [, before = "", currency, whole, point, fraction, after = ""] = match;
  const type = new DecimalType(whole.replaceAll(",", "").length + fraction.length, fraction.length);
  return { text, signs: [before, after], currency, whole, point, fraction, type };
}

/** A group that begins with 0 needs all its digits. One that begins with 9 may have fewer, or be left out. */
function fitsGroups(digits: string, whole: string): boolean {
  const given = digits.split(",").reverse();
  const wanted = whole.split(",").reverse();
  if (given.length > wanted.length) return false;
  return wanted.every((group, i) => {
    const { length } = given[i] ?? "";
    return group.startsWith("0") ? length === group.length : length <= group.length;
  });
}

function readNumber(text: string, { signs, currency, whole, point, fraction, type }: Picture): bigint | null {
  const [before, after] = signs.map((sign) => ({ S: "([+-]?)", MI: "(-?)" })[sign] ?? "()");
  const number = `${currency && "\\$"}([\\d,]*)${point ? "(?:\\.(\\d*))?" : "()"}`;
  const bracketed = signs[1] === "PR" && /^<.*>$/.test(text.trim());
  const compact = text.replace(/\s/g, "");
  const match = new RegExp(`^${before}${number}${after}$`).exec(bracketed ? compact.slice(1, -1) : compact);
  if (!match) return null;
  const [, leading, digits, decimals = "", trailing] = match;
  if (!/\d/.test(digits + decimals) || !fitsGroups(digits, whole) || decimals.length > fraction.length) return null;
  const magnitude = BigInt(digits.replaceAll(",", "") + decimals.padEnd(type.scale, "0"));
  return bracketed || (leading === "-") !== (trailing === "-") ? -magnitude : magnitude;
}

function numberReader(binding: Binding): Evaluate {
  const picture = pictureOf(binding);
  return (text: string) => {
    const number = readNumber(text, picture);
    if (number !== null || binding.name === "try_to_number") return number;
    const reason = `The input "STRING" ${text} does not match the format.`;
    throw new SparkIllegalArgumentException(
      `[INVALID_FORMAT.MISMATCH_INPUT] The format is invalid: ${picture.text}. ${reason}`,
    );
  };
}

/** Fills the picture from the right. Where the digits run out, a 9 leaves a space, and so does the comma after it. */
function fillWhole(digits: string, whole: string): string {
  const padded = digits.padStart(whole.replaceAll(",", "").length);
  let next = 0;
  const groups = whole.split(",").map((group) => {
    const filled = padded.slice(next, (next += group.length));
    return group.startsWith("0") ? filled.replaceAll(" ", "0") : filled;
  });
  return groups.reduce((text, group) => text + (/\S$/.test(text) ? "," : " ") + group);
}

function writeNumber(
  unscaled: bigint,
  scale: number,
  { signs, currency, whole, point, fraction, type }: Picture,
): string {
  const fitted = rescale(bigAbs(unscaled), scale, type.scale, "DOWN");
  const fits = fitted < tenToThe(type.precision) && rescale(fitted, type.scale, scale) === bigAbs(unscaled);
  const [digits, decimals = ""] = decimalToString(fitted, type.scale).split(".");
  const body = fits
    ? fillWhole(digits === "0" && !point ? "" : digits, whole) + point + decimals
    : whole.replace(/\d/g, "#").replaceAll(",", " ") + point + "#".repeat(fraction.length);
  const negative = unscaled < 0n;
  const [before, after] = signs.map((sign) => ({ S: negative ? "-" : "+", MI: negative ? "-" : " " })[sign] ?? "");
  const [open, close] = signs[1] !== "PR" ? ["", ""] : negative ? ["<", ">"] : ["", "  "];
  // A leading sign moves up to the first digit.
  const [, blanks, rest] = /^( *)(.*)$/.exec(currency + body) as RegExpExecArray;
  return blanks + open + before + rest + after + close;
}

const toChar = prepared(
  [DECIMAL, StringType],
  StringType,
  (binding) => {
    const picture = pictureOf(binding);
    return (value: bigint) => writeNumber(value, (binding.types[0] as DecimalType).scale, picture);
  },
  { name: "to_char" },
);

const pictureType = (binding: Binding): DecimalType => pictureOf(binding).type;

export const numberFormats: Family = {
  to_number: prepared([StringType, StringType], pictureType, numberReader),
  try_to_number: prepared([StringType, StringType], pictureType, numberReader, { nullable: true }),
  to_char: toChar,
  to_varchar: toChar,
};
