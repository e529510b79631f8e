// A datetime pattern as a list of tokens, and the patterns that Spark refuses.
import { IllegalArgumentException } from "../../../runtime/exceptions";
import { SparkUpgradeException } from "../exceptions";

export interface Field {
  readonly letter: string;
  readonly count: number;
}

/** Literal text, a run of one letter, or the bracket round an optional section. */
export type Token = string | Field | { readonly bracket: "[" | "]" };

export const UPGRADE_WARNING = "You may get a different result due to the upgrading to Spark >= 3.0:\n";
export const SET_LEGACY =
  'set "spark.sql.legacy.timeParserPolicy" to "LEGACY" to restore the behavior before Spark 3.0';

/** The letters of `DateTimeFormatter` that Spark allows, with the longest run of each. */
const LONGEST_RUNS = new Map(
  Object.entries({
    ...{ G: 4, y: 6, M: 4, L: 4, d: 2, D: 3, E: 4, F: 1, Q: 4, q: 4, g: 19 },
    ...{ a: 1, h: 2, H: 2, k: 2, K: 2, m: 2, s: 2, S: 9, V: 2, v: 4, z: 4, O: 4, X: 5, x: 5, Z: 5 },
  }),
);
const LEGACY_LETTERS = "GyMdkHmsSEDFwWahKzZYuXL";

export function isField(token: Token | undefined): token is Field {
  return typeof token === "object" && "letter" in token;
}

function tokenize(pattern: string, legacy: boolean): Token[] {
  return Array.from(pattern.matchAll(/([A-Za-z])\1*|'((?:[^']|'')*)'|./gs), ([text, letter, quoted]): Token => {
    if (letter) return { letter, count: text.length };
    if (quoted !== undefined) return quoted === "" ? "'" : quoted.replaceAll("''", "'");
    if (text === "'") {
      throw new IllegalArgumentException(
        legacy ? "Unterminated quote" : `Pattern ends with an incomplete string literal: ${pattern}`,
      );
    }
    return !legacy && (text === "[" || text === "]") ? { bracket: text } : text;
  });
}

/** As `SimpleDateFormat` reads the pattern. */
export function legacyTokens(pattern: string): Token[] {
  const tokens = tokenize(pattern, true);
  for (const { letter, count } of tokens.filter(isField)) {
    if (!LEGACY_LETTERS.includes(letter)) throw new IllegalArgumentException(`Illegal pattern character '${letter}'`);
    if (letter === "X" && count > 3) throw new IllegalArgumentException(`invalid ISO 8601 format: length=${count}`);
  }
  return tokens;
}

export function isLegacyPattern(pattern: string): boolean {
  try {
    legacyTokens(pattern);
    return true;
  } catch {
    return false;
  }
}

/** Spark looks for the letters that it bans before Java sees the pattern. */
function checkLetters(letters: readonly string[], parsing: boolean): void {
  const weekBased = letters.find((letter) => "YWwuec".includes(letter));
  if (weekBased) {
    throw new IllegalArgumentException(
      `All week-based patterns are unsupported since Spark 3.0, detected: ${weekBased}, Please use the SQL function EXTRACT instead`,
    );
  }
  const illegal = letters.find((letter) => "ABnNp".includes(letter) || (parsing && "EFqQ".includes(letter)));
  if (illegal) throw new IllegalArgumentException(`Illegal pattern character: ${illegal}`);
}

function complaintAbout({ letter, count }: Field): string | undefined {
  const longest = LONGEST_RUNS.get(letter);
  if (longest === undefined) return `Unknown pattern letter: ${letter}`;
  if (letter === "V" && count !== 2) return "Pattern letter count must be 2: V";
  if (letter === "O" && count !== 1 && count !== 4) return "Pattern letter count must be 1 or 4: O";
  return count > longest ? `Too many pattern letters: ${letter}` : undefined;
}

function checkedTokens(pattern: string, parsing: boolean): Token[] {
  const tokens = tokenize(pattern, false);
  const letters = tokens.filter(isField).map(({ letter }) => letter);
  checkLetters(letters, parsing);
  let depth = 0;
  for (const token of tokens) {
    if (typeof token === "string") continue;
    if (!isField(token)) depth += token.bracket === "[" ? 1 : -1;
    if (depth < 0) throw new IllegalArgumentException("Pattern invalid as it contains ] without previous [");
    const complaint = isField(token) && complaintAbout(token);
    if (complaint) throw new IllegalArgumentException(complaint);
  }
  const reserved = /[{}#]/.exec(pattern.replace(/'[^']*'/g, ""));
  if (reserved) throw new IllegalArgumentException(`Pattern includes reserved character: '${reserved[0]}'`);
  return [...tokens, ...Array.from({ length: depth }, (): Token => ({ bracket: "]" }))];
}

/** As `DateTimeFormatter` reads the pattern. */
export function modernTokens(pattern: string, parsing: boolean): Token[] {
  try {
    return checkedTokens(pattern, parsing);
  } catch (thrown) {
    if (!isLegacyPattern(pattern)) throw thrown;
    throw new SparkUpgradeException(
      `[INCONSISTENT_BEHAVIOR_CROSS_VERSION.DATETIME_PATTERN_RECOGNITION] ${UPGRADE_WARNING}` +
        `Fail to recognize '${pattern}' pattern in the DateTimeFormatter. 1) You can ${SET_LEGACY}. 2) You can form a ` +
        "valid datetime pattern with the guide from 'https://spark.apache.org/docs/latest/sql-ref-datetime-pattern.html'.",
    );
  }
}
