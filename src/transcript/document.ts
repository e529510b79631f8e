// A transcript or a handout: its exchanges, and its text with some replies replaced.
import type { Exchange, LineRange } from "./exchange";
import { exchangesIn } from "./prompts";

export type Format = "transcript" | "markdown";

export const MAX_DOCUMENT_LENGTH = 16 * 2 ** 20;

export interface Edit extends LineRange {
  readonly lines: readonly string[];
}

/** A document that cannot be replayed at all. */
export class DocumentError extends Error {}

export function formatOf(fileName: string): Format {
  return fileName.toLowerCase().endsWith(".transcript") ? "transcript" : "markdown";
}

/** Each line with its end, which the last may lack. */
function terminatedLines(text: string): string[] {
  return text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
}

export function linesOf(text: string): string[] {
  return terminatedLines(text).map((line) => line.replace(/\r?\n?$/, ""));
}

export function readExchanges(text: string, format: Format, loose: boolean): Exchange[] {
  if (text.length > MAX_DOCUMENT_LENGTH) {
    throw new DocumentError(`it is longer than the limit of ${MAX_DOCUMENT_LENGTH / 2 ** 20} million characters`);
  }
  const lines = linesOf(text);
  if (format === "transcript") return exchangesIn({ lines, start: 0, extent: "transcript", handout: loose, loose });
  return (require("./markdown") as typeof import("./markdown")).readMarkdown(lines, loose);
}

/** Applies edits that are in order. New lines end as the line above them does. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  const lines = terminatedLines(text);
  const endOf = (line: string): string | undefined => /\r\n?$|\n$/.exec(line)?.[0];
  for (const { start, end, lines: replacement } of edits.toReversed()) {
    const lineEnd = endOf(lines[start - 1]) ?? endOf(lines[0]) ?? "\n";
    if (endOf(lines[start - 1]) === undefined) lines[start - 1] += lineEnd;
    lines.splice(start, end - start, replacement.map((line) => line + lineEnd).join(""));
  }
  return lines.join("");
}
