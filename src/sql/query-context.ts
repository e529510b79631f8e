import type { Origin } from "./analysis-exception";

const CONTEXT_LENGTH = 32;

/** The lines under a run-time error that show where in the statement it arose; empty if it was not written in SQL. */
export function queryContext(origin: Origin | undefined): string {
  if (!origin?.fragment) return "";
  const { text, start, end } = origin.fragment;
  const lineStart = text.lastIndexOf("\n", start) + 1;
  const lineEnd = `${text}\n`.indexOf("\n", end);
  const [from, until] = [Math.max(lineStart, start - CONTEXT_LENGTH), Math.min(lineEnd, end + CONTEXT_LENGTH)];
  const before = (from > lineStart ? "..." : "") + text.slice(from, start);
  const after = text.slice(end, until) + (until < lineEnd ? "..." : "");
  const lines = text
    .slice(start, end)
    .split("\n")
    .map((line, index, all) => {
      const [prefix, suffix] = [index === 0 ? before : "", index === all.length - 1 ? after : ""];
      return `${prefix}${line}${suffix}\n${" ".repeat(prefix.length)}${"^".repeat(line.length)}\n`;
    });
  return `\n== SQL(line ${origin.line}, position ${origin.position + 1}) ==\n${lines.join("")}`;
}
