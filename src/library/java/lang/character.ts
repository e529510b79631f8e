import { BoxedChar } from "../../../runtime/boxes";
import { digitValue } from "../../../runtime/text/parse-number";
import { JAVA_WHITESPACE } from "../../../runtime/text/regex-classes";
import { charArray } from "./primitive-arrays";

/** Tests for a class of characters. Unicode's tables are slow to load, so ASCII has a class of its own. */
function memberOf(ascii: string, unicode: string = ascii): (code: number) => boolean {
  const known: boolean[] = [];
  let wide: RegExp | undefined;
  return (code) => {
    if (code < 128) return (known[code] ??= new RegExp(`[${ascii}]`).test(String.fromCharCode(code)));
    return code <= 0x10ffff && (wide ??= new RegExp(`[${unicode}]`, "u")).test(String.fromCodePoint(code));
  };
}

/** A character whose other case is longer, such as ß, stays as it is. */
function recased(code: number, converted: string): number {
  return [...converted].length === 1 ? (converted.codePointAt(0) as number) : code;
}

export const Character = {
  create: (code: number): BoxedChar => new BoxedChar(code),
  charValue: (self: BoxedChar): number => self.value,
};

export const Character$ = {
  MIN_VALUE: 0,
  MAX_VALUE: 0xffff,
  MIN_RADIX: 2,
  MAX_RADIX: 36,
  valueOf: Character.create,
  show: (code: number): string => String.fromCharCode(code),
  toChars: (code: number): BoxedChar[] => charArray(String.fromCodePoint(code)),
  isDigit: memberOf("0-9", "\\p{Nd}"),
  isLetter: memberOf("a-zA-Z", "\\p{L}"),
  isLetterOrDigit: memberOf("a-zA-Z0-9", "\\p{L}\\p{Nd}"),
  isAlphabetic: memberOf("a-zA-Z", "\\p{Alphabetic}"),
  isLowerCase: memberOf("a-z", "\\p{Lowercase}"),
  isUpperCase: memberOf("A-Z", "\\p{Uppercase}"),
  isTitleCase: memberOf("", "\\p{Lt}"),
  isWhitespace: memberOf(JAVA_WHITESPACE),
  isSpaceChar: memberOf(" ", "\\p{Z}"),
  isISOControl: memberOf("\\0-\\x1f\\x7f-\\x9f"),
  isJavaIdentifierStart: memberOf("a-zA-Z_$", "\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}"),
  isJavaIdentifierPart: memberOf("\\w$", "\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}\\p{Nd}\\p{Mc}\\p{Mn}\\p{Cf}"),
  isSurrogate: (code: number): boolean => code >> 11 === 0x1b,
  isHighSurrogate: (code: number): boolean => code >> 10 === 0x36,
  isLowSurrogate: (code: number): boolean => code >> 10 === 0x37,
  toLowerCase(code: number): number {
    if (code < 128) return code >= 65 && code <= 90 ? code + 32 : code;
    return String.fromCodePoint(code).toLowerCase().codePointAt(0) as number;
  },
  toUpperCase(code: number): number {
    if (code < 128) return code >= 97 && code <= 122 ? code - 32 : code;
    return recased(code, String.fromCodePoint(code).toUpperCase());
  },
  digit: digitValue,
  forDigit: (digit: number, radix: number): number =>
    digit >= 0 && digit < radix && radix <= 36 ? digit.toString(36).charCodeAt(0) : 0,
  getNumericValue: (code: number): number => digitValue(code, 36),
  compare: (x: number, y: number): number => x - y,
};
