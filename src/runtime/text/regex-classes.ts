// Java's named character classes, each as the inside of a JavaScript `[...]` under the `u` flag.

export const LINE_TERMINATORS = String.raw`\n\r\x85\u2028\u2029`;
export const JAVA_WHITESPACE = String.raw`\t-\r\x1c-\x20\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000`;
const UNICODE_WORD = String.raw`\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_Control}`;

/** For each name, its ASCII meaning and then its meaning under `UNICODE_CHARACTER_CLASS`, if that differs. */
type Meanings = readonly [ascii: string, unicode?: string];

const ESCAPES = new Map<string, Meanings>([
  ["d", ["0-9", "\\p{Nd}"]],
  ["w", ["a-zA-Z0-9_", UNICODE_WORD]],
  ["s", ["\\t-\\r ", "\\p{White_Space}"]],
  ["h", [String.raw` \t\xa0\u1680\u180e\u2000-\u200a\u202f\u205f\u3000`]],
  ["v", [String.raw`\n-\r\x85\u2028\u2029`]],
]);

const PROPERTIES = new Map<string, Meanings>([
  ["Lower", ["a-z", "\\p{Lowercase}"]],
  ["Upper", ["A-Z", "\\p{Uppercase}"]],
  ["Alpha", ["a-zA-Z", "\\p{Alphabetic}"]],
  ["Digit", ["0-9", "\\p{Nd}"]],
  ["Alnum", ["a-zA-Z0-9", "\\p{Alphabetic}\\p{Nd}"]],
  ["Punct", [String.raw`\x21-\x2f\x3a-\x40\x5b-\x60\x7b-\x7e`, "\\p{P}"]],
  ["Graph", ["!-~"]],
  ["Print", [" -~"]],
  ["Blank", [" \\t", "\\p{Zs}\\t"]],
  ["Cntrl", [String.raw`\x00-\x1f\x7f`, "\\p{Cc}"]],
  ["XDigit", ["0-9a-fA-F"]],
  ["Space", ["\\t-\\r ", "\\p{White_Space}"]],
  ["ASCII", [String.raw`\x00-\x7f`]],
  ["javaLowerCase", ["\\p{Lowercase}"]],
  ["javaUpperCase", ["\\p{Uppercase}"]],
  ["javaLetter", ["\\p{L}"]],
  ["javaDigit", ["\\p{Nd}"]],
  ["javaLetterOrDigit", ["\\p{L}\\p{Nd}"]],
  ["javaAlphabetic", ["\\p{Alphabetic}"]],
  ["javaWhitespace", [JAVA_WHITESPACE]],
  ["javaSpaceChar", ["\\p{Z}"]],
  ["WhiteSpace", ["\\p{White_Space}"]],
  ["Word", [UNICODE_WORD]],
  ["InBasicLatin", [String.raw`\x00-\x7f`]],
  ["InCombiningDiacriticalMarks", [String.raw`\u0300-\u036f`]],
  ["InGreek", [String.raw`\u0370-\u03ff`]],
  ["InCyrillic", [String.raw`\u0400-\u04ff`]],
  ["InCJKUnifiedIdeographs", [String.raw`\u4e00-\u9fff`]],
]);

function pick(meanings: Meanings | undefined, unicode: boolean): string | undefined {
  return (unicode ? meanings?.[1] : undefined) ?? meanings?.[0];
}

/** The class of `\d`, `\s` and the like. */
export function escapeClass(letter: string, unicode: boolean): string | undefined {
  return pick(ESCAPES.get(letter), unicode);
}

function isKnown(property: string): boolean {
  try {
    return Boolean(new RegExp(property, "u"));
  } catch {
    return false;
  }
}

/** The class of `\p{name}`. */
export function propertyClass(name: string, unicode: boolean): string | undefined {
  if (!/^[\w=]+$/.test(name)) return undefined;
  const prefixed = name.startsWith("Is");
  const bare = prefixed ? name.slice(2) : name;
  const named = pick(PROPERTIES.get(bare), unicode || prefixed);
  if (named || !(prefixed || bare.length <= 2 || bare.includes("="))) return named;
  return [`\\p{${bare.replace(/^script=/, "Script=")}}`, `\\p{Script=${bare}}`].find(isKnown);
}
