// Functions that know something about words and numbers in text.
import { ArrayType, BooleanType, IntegerType, StringType } from "../../types/data-type";
import { type Family, TypeMismatch } from "../entry";
import { exactly, foldable } from "../parameters";
import { type Binding, NULLABLE, prepared, scalar } from "../signature";

function levenshtein(first: string, second: string, threshold: number = Infinity): number {
  const target = Array.from(second);
  let previous = Array.from({ length: target.length + 1 }, (_, i) => i);
  for (const character of first) {
    const row = [previous[0] + 1];
    for (const [i, other] of target.entries()) {
      row.push(Math.min(previous[i + 1] + 1, row[i] + 1, previous[i] + Number(character !== other)));
    }
    previous = row;
  }
  return previous[target.length] > threshold ? -1 : previous[target.length];
}

/** For A to Z. A vowel (0) separates equal codes; H and W (7) do not. */
const SOUNDEX_CODES = "01230127022455012623017202";

function soundex(text: string): string {
  if (!/^[a-z]/i.test(text)) return text;
  const codeOf = (letter: string): string =>
    /[a-z]/i.test(letter) ? SOUNDEX_CODES[Number.parseInt(letter, 36) - 10] : "0";
  let result = text[0].toUpperCase();
  let last = codeOf(text[0]);
  for (const code of Array.from(text.slice(1), codeOf)) {
    if (code === "7") continue;
    if (code !== "0" && code !== last) result += code;
    last = code;
  }
  return result.padEnd(4, "0").slice(0, 4);
}

function passesLuhn(text: string): boolean {
  if (!/^\d+$/.test(text)) return false;
  const digits = Array.from(text, Number).reverse();
  const weighed = digits.map((digit, i) => (i % 2 === 0 ? digit : 2 * digit - (digit > 4 ? 9 : 0)));
  return weighed.reduce((sum, digit) => sum + digit) % 10 === 0;
}

type Mask = string | null;

function mask(text: string | null, upper: Mask, lower: Mask, digit: Mask, other: Mask): string | null {
  const maskOf = (character: string): Mask => {
    if (/\p{Lu}/u.test(character)) return upper;
    if (/\p{Ll}/u.test(character)) return lower;
    return /\p{Nd}/u.test(character) ? digit : other;
  };
  return text?.replace(/./gs, (character) => maskOf(character) ?? character) ?? null;
}

function checkMasks(binding: Binding): typeof mask {
  for (const [i, name] of ["upperChar", "lowerChar", "digitChar", "otherChar"].entries()) {
    const character = foldable(binding, i + 1, StringType, name);
    if (typeof character === "string" && character.length !== 1) {
      throw new TypeMismatch("INPUT_SIZE_NOT_ONE", `Length of ${name} should be 1.`);
    }
  }
  return mask;
}

function sentences(text: string | null): string[][] | null {
  const words = (sentence: string): string[] =>
    sentence.match(/(?:[\p{L}\p{M}]+(?:[-_'".][\p{L}\p{M}]+)*|\p{N}+(?:[.,']\p{N}+)*%?)+/gu) ?? [];
  const pieces = text?.split(/(?<=[!?]["')]*\s*)(?![!?"')\s])|(?<=\.["')]*\s+)(?=[^\p{Ll}\p{N}\s])/u);
  return pieces?.filter((piece) => piece !== "").map(words) ?? null;
}

const TEXT = exactly(StringType);
const WORDS = new ArrayType(StringType, false);

export const words: Family = {
  levenshtein: scalar([StringType, StringType, IntegerType], IntegerType, levenshtein, { optional: 1 }),
  soundex: scalar([TEXT], StringType, soundex),
  luhn_check: scalar([StringType], BooleanType, passesLuhn, NULLABLE),
  mask: prepared([TEXT, TEXT, TEXT, TEXT, TEXT], StringType, checkMasks, {
    defaults: ["X", "x", "n", null],
    nullable: true,
    passing: "nullable",
  }),
  sentences: scalar([StringType, StringType, StringType], new ArrayType(WORDS, false), sentences, {
    defaults: ["", ""],
    nullable: true,
    passing: "nullable",
  }),
};
