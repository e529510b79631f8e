// Text as it arrives from the clipboard.
import { stripVTControlCharacters } from "node:util";

const PROMPTED = /^\s*scala>(?: |$)/;
const CONTINUED = /^\s+\|(?: |$)/;

/** Of a pasted transcript, only what was typed. */
function typedLines(lines: readonly string[]): string[] {
  const typed: string[] = [];
  let inInput = false;
  for (const line of lines) {
    const prompt: RegExpExecArray | null = PROMPTED.exec(line) ?? (inInput ? CONTINUED.exec(line) : null);
    inInput = prompt !== null;
    if (prompt) typed.push(line.slice(prompt[0].length));
  }
  return typed;
}

/** No character is left that a terminal would act on, but the newline. */
export function printable(text: string): string {
  const lines = stripVTControlCharacters(text).replace(/\r\n?/g, "\n");
  return lines.replaceAll("\t", "  ").replace(/(?!\n)\p{Cc}/gu, "");
}

export interface Pasted {
  readonly code: string;
  /** Whether it is one unit. A transcript is not: each of its inputs has a reply of its own. */
  readonly whole: boolean;
}

export function readPaste(text: string): Pasted {
  const lines = printable(text).replace(/\n+$/, "").split("\n");
  const isTranscript = PROMPTED.test(lines.find((line) => line.trim() !== "") ?? "");
  const code = isTranscript ? typedLines(lines) : lines.map((line) => line.replace(PROMPTED, ""));
  return {
    code: code.join("\n"),
    whole: !isTranscript && lines.length > 1 && !code.some((line) => /^\s*:\w/.test(line)),
  };
}
