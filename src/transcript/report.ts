// What a person reads after a replay: a diff for each exchange that differs, and the counts.
import { diffArrays, diffWordsWithSpace } from "diff";
import type { Painter } from "../shell/colour";
import { isBlank } from "./exchange";
import { type ExchangeResult, SKIP_REASONS } from "./replay";

export interface FileResult {
  readonly path: string;
  readonly exchanges: readonly ExchangeResult[];
  /** What kept the file from being replayed to its end. It counts as one failure. */
  readonly error?: string;
  readonly seconds: number;
}

export interface Tally {
  readonly passed: number;
  readonly failed: number;
}

const CONTEXT_LINES = 3;
const MAX_EDITS = 2000;

export function tally(files: readonly Pick<FileResult, "exchanges" | "error">[]): Tally {
  const exchanges = files.flatMap((file) => file.exchanges);
  const count = (wanted: string): number => exchanges.filter(({ status }) => status === wanted).length;
  return { passed: count("passed"), failed: count("failed") + files.filter(({ error }) => error).length };
}

/** A removed and an added line, with the words that differ marked. */
function markedPair(expected: string, actual: string, paint: Painter): [string, string] {
  const words = diffWordsWithSpace(expected, actual, { maxEditLength: MAX_EDITS });
  if (!words) return [expected, actual];
  const side = (other: "added" | "removed"): string =>
    words
      .filter((word) => !word[other])
      .map(({ added, removed, value }) => (added || removed ? paint.inverse(value) : value))
      .join("");
  return [side("added"), side("removed")];
}

/** White space cannot be seen where nothing follows it. */
function shown(line: string, marked = line): string {
  if (isBlank(line)) return `${line}(blank line)`;
  return /\s$/.test(line) ? `${marked}(end of line)` : marked;
}

function changedLines(removed: readonly string[], added: readonly string[], paint: Painter): string[] {
  const pairs = removed.slice(0, added.length).map((line, at) => markedPair(line, added[at], paint));
  return [
    ...removed.map((line, at) => paint.red(`- ${shown(line, pairs[at]?.[0])}`)),
    ...added.map((line, at) => paint.green(`+ ${shown(line, pairs[at]?.[1])}`)),
  ];
}

function unchangedLines(lines: readonly string[], paint: Painter): string[] {
  const hidden = lines.length - 2 * CONTEXT_LINES;
  const shown = hidden > 1 ? lines.toSpliced(CONTEXT_LINES, hidden, `... ${hidden} lines that match`) : lines;
  return shown.map((line) => paint.dim(`  ${line}`));
}

function diffLines(expected: readonly string[], actual: readonly string[], paint: Painter): string[] {
  const changes = diffArrays([...expected], [...actual], { maxEditLength: MAX_EDITS });
  if (!changes) return changedLines(expected, actual, paint);
  const last = changes.at(-1);
  if (last && !last.added && !last.removed && last.value.every(isBlank)) changes.pop();
  return changes.flatMap(({ added, removed, value }, at) => {
    if (removed) return changedLines(value, changes[at + 1]?.added ? changes[at + 1].value : [], paint);
    if (added) return changes[at - 1]?.removed ? [] : changedLines([], value, paint);
    return unchangedLines(value, paint);
  });
}

export function describeFailure(path: string, failure: ExchangeResult, paint: Painter): string {
  const { line, input, reason = "the reply differs", expected = [], actual = [] } = failure;
  const typed = input.trimEnd().split("\n");
  const body = [...typed.map((text) => `> ${text}`), ...diffLines(expected, actual, paint)];
  return [`${paint.bold(`${path}:${line}`)}: ${reason}`, ...body.map((text) => `  ${text}`), ""].join("\n");
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

function describeSkips(exchanges: readonly ExchangeResult[]): string[] {
  const count = (wanted: string): number => exchanges.filter(({ reason }) => reason === wanted).length;
  const [commands, marked, prose] = [SKIP_REASONS.command, SKIP_REASONS.marked, SKIP_REASONS.prose].map(count);
  return [
    ...(commands > 0 ? [`${counted(commands, "shell command")} skipped`] : []),
    ...(marked > 0 ? [`${marked} marked to be skipped`] : []),
    ...(prose > 0 ? [`${counted(prose, "unlabelled block")} read as prose`] : []),
  ];
}

/** `updated` says that the replies that differ have been rewritten. */
export function describeFile(file: FileResult, updated: boolean, paint: Painter): string {
  const { path, exchanges, error } = file;
  const failures = exchanges.filter(({ status }) => status === "failed");
  const rewritten = updated ? failures.filter(({ edit }) => edit).length : 0;
  const { passed, failed } = tally([file]);
  const label = failed > rewritten ? paint.red("FAIL") : rewritten > 0 ? paint.yellow("new ") : paint.green("ok  ");
  const counts = [
    `${passed} of ${counted(passed + failures.length, "exchange")}`,
    ...(rewritten > 0 ? [`${rewritten} updated`] : []),
    ...describeSkips(exchanges),
  ];
  const details = failures.map((failure) => `${describeFailure(path, failure, paint)}\n`);
  if (error) details.push(`${paint.bold(path)}: ${error}\n`);
  return `${details.join("")}${label} ${path} ${paint.dim(`(${counts.join(", ")})`)}\n`;
}
