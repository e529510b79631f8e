// Rewrites an expected reply so that it matches the actual one, changing as little as it can. The same revision is
// what `--update` writes and what a failure's diff shows, so a diff never blames a line that a wildcard covers.
import { diffArrays } from "diff";
import { type Comparison, matches, sameLine } from "./comparison";
import { type Expectation, isBlank } from "./exchange";
import { continuationOf, startsExchange } from "./prompts";
import { WILDCARD, isLineWildcard } from "./wildcards";

/** Beyond this many changes a diff takes too long, and says no more than "all of it". */
const MAX_EDITS = 2000;
const TOKEN = /\[\.\.\]|\w+|[^]/g;
/** What would end a code block, or open a part of the document that hides its prompts and blocks. */
const MARKDOWN_SYNTAX = /^[\s>]*(?:(?:[-*+]|\d+[.)])\s+)*(?:```|~~~|<(?:[!?]|pre|script|style|textarea))|-->/i;
const INDENTED_AS_CODE = /^(?: {4}|\s*\t|\s*(?:>|[-*+]|\d+[.)]) {5})/;
const PLAIN_PARAGRAPH_LINE = /^(?: {4,}\S| *(?:[A-Za-z(|[]|<console>|\+-))/;

/** A stretch where two sequences differ, or where `kept` ones agree. */
interface Stretch {
  readonly kept: boolean;
  expected: string[];
  actual: string[];
}

function stretchesOf(
  expected: readonly string[],
  actual: readonly string[],
  same: (expected: string, actual: string) => boolean,
): Stretch[] {
  const changes = diffArrays([...expected], [...actual], { comparator: same, maxEditLength: MAX_EDITS });
  if (!changes) return [{ kept: false, expected: [...expected], actual: [...actual] }];
  const stretches: Stretch[] = [];
  let read = 0;
  for (const { added, removed, count, value } of changes) {
    const kept = !added && !removed;
    if (stretches.at(-1)?.kept !== kept) stretches.push({ kept, expected: [], actual: [] });
    const stretch = stretches.at(-1)!;
    if (!added) stretch.expected = stretch.expected.concat(expected.slice(read, (read += count)));
    if (!removed) stretch.actual = stretch.actual.concat(value);
  }
  return stretches;
}

function reviseLine(expected: string, actual: string): string {
  if (!expected.includes(WILDCARD)) return actual;
  const tokensOf = (line: string): string[] => line.match(TOKEN) ?? [];
  const stretches = stretchesOf(tokensOf(expected), tokensOf(actual), (a, b) => a === b);
  const revised = stretches
    .map((each) => (each.expected.includes(WILDCARD) ? WILDCARD : each.actual.join("")))
    .join("");
  return isLineWildcard(revised) ? actual : revised;
}

/** Pairs lines off from both ends. A wildcard line takes what is left between them. */
function reviseStretch({ kept, expected, actual }: Stretch): string[] {
  if (kept) return expected;
  const first = expected.findIndex(isLineWildcard);
  if (first < 0) return actual.map((line, at) => reviseLine(expected[at] ?? "", line));
  const head = actual.slice(0, first).map((line, at) => reviseLine(expected[at], line));
  const afterWildcards = expected.length - 1 - expected.findLastIndex(isLineWildcard);
  const tailLength = Math.min(afterWildcards, actual.length - head.length);
  const tail = Array.from({ length: tailLength }, (_, at) =>
    reviseLine(expected.at(at - tailLength)!, actual.at(at - tailLength)!),
  );
  return [...head, expected[first], ...tail];
}

export function revise(expected: readonly string[], actual: readonly string[], how: Comparison): string[] {
  const revised = stretchesOf(expected, actual, sameLine(how)).flatMap(reviseStretch);
  return matches(revised, actual, how) ? revised : [...actual];
}

/** The reading of a reply in prose that is nearest to the actual one. The paragraphs after it are the author's. */
export function nearestReading(readings: readonly string[][], actual: readonly string[], how: Comparison): string[] {
  const same = sameLine(how);
  const distanceOf = (reading: readonly string[]): number => {
    const differing = stretchesOf(reading, actual, same).filter(({ kept }) => !kept);
    const lines = differing.flatMap((stretch) => [...stretch.expected, ...stretch.actual]);
    return lines.filter((line) => !isBlank(line)).length;
  };
  const distances = readings.map(distanceOf);
  return readings[distances.indexOf(Math.min(...distances))];
}

/** Puts a wildcard, which can match nothing, before each line that a reader would not take as part of the reply. */
export function escapeReply(
  lines: readonly string[],
  { extent, margin }: Pick<Expectation, "extent" | "margin">,
  handout: boolean,
): string[] {
  // Within the paragraph that the prompt starts, indentation means nothing.
  const paragraphEnd = lines.findIndex((line) => !PLAIN_PARAGRAPH_LINE.test(line));
  const opensCodeBlock = (line: string, at: number): boolean =>
    paragraphEnd >= 0 && at >= paragraphEnd && INDENTED_AS_CODE.test(line) && !isBlank(line);
  const isMisread = (line: string, at: number): boolean =>
    startsExchange(margin + line, { handout, extent }) ||
    (at === 0 && continuationOf(line, handout) !== undefined) ||
    (handout && MARKDOWN_SYNTAX.test(line)) ||
    (extent === "prose" && opensCodeBlock(line, at));
  return lines.map((line, at) =>
    isMisread(line, at) ? WILDCARD + line.trimStart().replace("-->", `-${WILDCARD}->`) : line,
  );
}
