// Whether a reply is the expected one. Both are lines, with the working folder already written as `<cwd>`.
import { looseLines } from "./loose-text";
import { type Rewrite, withoutNoise } from "./noise";
import { type FixedOrder, matchesShape } from "./reply-shape";
import { WILDCARD, isLineWildcard, lineMatches, linesMatch, linesMatchInAnyOrder } from "./wildcards";

export interface Comparison {
  readonly loose: boolean;
  readonly order: FixedOrder;
  /** The counters that an exact comparison ignores. A loose one ignores them all. */
  readonly counters: readonly Rewrite[];
}

const CUT_SHORT = "...";
const ECHO = /^\S+: .* = /;
const PROSE = /^(?:\/\/|#|[A-Za-z][A-Za-z']*[:,]?(?: [A-Za-z']+,?){2})/;

function comparable(lines: readonly string[], { loose, counters }: Comparison): string[] {
  const text = lines.map((line) => `${line}\n`).join("");
  if (loose) return looseLines(text);
  const cleaned = withoutNoise(text, counters);
  return cleaned === "" ? [] : cleaned.replace(/\n$/, "").split("\n");
}

/** The shell cuts a long echo at a fixed length, so another name or type before it moves the cut. */
function matchesUpToCut(expected: readonly string[], actual: readonly string[]): boolean {
  const [wanted, got] = [expected, actual].map((lines) => lines.join("").replaceAll(" ", ""));
  if (!wanted.endsWith(CUT_SHORT) || !got.endsWith(CUT_SHORT) || Math.abs(wanted.length - got.length) > 16) {
    return false;
  }
  const length = Math.min(wanted.length, got.length) - CUT_SHORT.length;
  return ECHO.test(actual.at(-1)!) && wanted.slice(0, length) === got.slice(0, length);
}

function matchesLoosely(expected: readonly string[], actual: readonly string[], order: FixedOrder): boolean {
  if (matchesShape(expected, actual, order) || matchesUpToCut(expected, actual)) return true;
  if (expected.some((line) => line.includes(WILDCARD))) {
    return actual.length === 1 && lineMatches(expected.join(" "), actual[0]);
  }
  // Nothing of a reply follows its echo, so a sentence there is the author's.
  const prose = expected.findIndex((line, at) => at >= actual.length && PROSE.test(line));
  return prose > 0 && ECHO.test(actual.at(-1) ?? "") && matchesShape(expected.slice(0, prose), actual, order);
}

export function matches(expectedLines: readonly string[], actualLines: readonly string[], how: Comparison): boolean {
  const expected = comparable(expectedLines, how);
  const actual = comparable(actualLines, how);
  if (linesMatch(expected, actual)) return true;
  const { order, loose } = how;
  if (!order.records && expected.some((line) => line.includes(WILDCARD)) && linesMatchInAnyOrder(expected, actual)) {
    return true;
  }
  if (loose) return matchesLoosely(expected, actual, order);
  return expected.length === actual.length && matchesShape(expected, actual, order);
}

/** Whether one line is as expected, for a diff or an update to leave alone. */
export function sameLine(how: Comparison): (expected: string, actual: string) => boolean {
  const cache = new Map<string, string>();
  const clean = (line: string): string => {
    if (!cache.has(line)) cache.set(line, comparable([line], how).join("\n"));
    return cache.get(line)!;
  };
  return (expected, actual) =>
    expected === actual || (!isLineWildcard(expected) && lineMatches(clean(expected), clean(actual)));
}
