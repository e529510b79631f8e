import { type Diagnostic, locate } from "../compiler/diagnostic";
import { Unsupported } from "../runtime/exceptions";

export const MAX_INPUT_LENGTH = 4_000_000;

/** A text to compile, and how errors in it are shown. */
export interface Source {
  readonly text: string;
  /** `<console>`, `<pastie>` or a file's path. */
  readonly name: string;
  /** What stands before a quoted line. At the prompt it is as wide as `scala> `, so the caret lines up with the input. */
  readonly indent: string;
  /** Whether line numbers are the text's own. Otherwise they count the lines that spark-shell wraps around it. */
  readonly isFile?: boolean;
}

export function consoleSource(text: string): Source {
  return { text, name: "<console>", indent: "       " };
}

export function errorText(source: Source, { pos, message, earlier }: Diagnostic, linesAbove = 0): string {
  const other = earlier === undefined ? undefined : locate(source.text, earlier);
  const place = other ? ` at line ${other.line + linesAbove}:${other.column + 1}` : "";
  const { line, column, text } = locate(source.text, pos);
  const quoted = (source.indent + text).trimEnd();
  return `${source.name}:${line + linesAbove}: error: ${message}${place}\n${quoted}\n${" ".repeat(source.indent.length + column)}^\n`;
}

export function refuseIfTooLong(length: number): void {
  if (length > MAX_INPUT_LENGTH) throw new Unsupported(`an input of more than ${MAX_INPUT_LENGTH} characters`);
}
