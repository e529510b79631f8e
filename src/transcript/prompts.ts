// Finds the exchanges in a run of lines: a whole transcript, a code block, or the prose between two blocks.
import { PASTE_CLOSING, PASTE_OPENING } from "../shell/paste-notices";
import { CONTINUATION_PROMPT, PROMPT } from "../shell/shell";
import { type Exchange, type Expectation, isBlank } from "./exchange";
import { commandOf } from "./shell-command";

export interface Passage {
  readonly lines: readonly string[];
  /** The number of its first line in the document. */
  readonly start: number;
  readonly extent: Expectation["extent"];
  /** Whether prompts may be indented, and command lines count: everywhere but in an exact transcript. */
  readonly handout: boolean;
  readonly loose: boolean;
}

/** Indentation, and the marks of a quotation or a list item. */
const INDENTED_PROMPT = /^([\s>]*(?:(?:[-*+]|\d+[.)])\s+)?)scala>(?:\s|$)/;
const PLAIN_PROMPT = /^()scala>(?: |$)/;
const LOOSE_CONTINUATION = /^[\s>]*\|(?:\s|$)/;
/** A line that carries on a chain of calls. */
export const LEADING_DOT = /^\s*\.[A-Za-z_]/;

/** Whether a reader would take `line` for the start of an exchange. */
export function startsExchange(line: string, { handout, extent }: Pick<Passage, "handout" | "extent">): boolean {
  if (!handout) return PLAIN_PROMPT.test(line);
  return INDENTED_PROMPT.test(line) || commandOf(line, extent !== "prose") !== undefined;
}

/** The rest of a line that continues the input above it. */
export function continuationOf(line: string, loose: boolean): string | undefined {
  const bar = CONTINUATION_PROMPT.trimEnd();
  if (line === bar || line.startsWith(CONTINUATION_PROMPT)) return line.slice(CONTINUATION_PROMPT.length);
  if (!loose) return undefined;
  if (LOOSE_CONTINUATION.test(line)) return line.replace(LOOSE_CONTINUATION, "");
  return LEADING_DOT.test(line) ? line : undefined;
}

export function exchangesIn(passage: Passage): Exchange[] {
  const { lines, start } = passage;
  const starts = [...lines.keys()].filter((at) => startsExchange(lines[at], passage));
  return starts.map((at, index) => {
    const isLast = index === starts.length - 1;
    const extent = isLast && passage.extent === "transcript" ? "block" : passage.extent;
    return readExchange({ ...passage, lines: lines.slice(at, starts[index + 1]), start: start + at, extent });
  });
}

function withoutMargin(line: string, margin: string): string {
  let length = 0;
  while (length < margin.length && line[length] === margin[length]) length++;
  return line.slice(length);
}

/** Reads a passage that holds one exchange, from its first line. */
function readExchange({ lines, start, extent, handout, loose }: Passage): Exchange {
  const prompt = (handout ? INDENTED_PROMPT : PLAIN_PROMPT).exec(lines[0]);
  const margin = prompt ? prompt[1].replace(/[^\s>]/g, " ") : /^[\s>]*/.exec(lines[0])![0];
  const rest = lines.slice(1).map((line) => withoutMargin(line, margin));
  const expectedFrom = (at: number): Expectation => ({ start: start + 1 + at, lines: rest.slice(at), margin, extent });
  if (!prompt) return { kind: "command", line: start, command: commandOf(lines[0], true)!, expected: expectedFrom(0) };

  const input = [lines[0].slice(prompt[1].length + PROMPT.length)];
  for (const line of rest) {
    const continuation = continuationOf(line, loose);
    if (continuation === undefined) break;
    input.push(continuation);
  }
  const closing = rest.findIndex((line) => line.trim() === PASTE_CLOSING);
  if (closing < 0 || !/^\s*:pa\w*\s*$/.test(input[0])) {
    return { kind: "typed", line: start, input, expected: expectedFrom(input.length - 1) };
  }
  // The shell sets the pasted lines off with a blank line on either side, and follows them with another.
  const pasted = rest.slice(rest[0].trim() === PASTE_OPENING ? 1 : 0, closing);
  if (isBlank(pasted[0] ?? "-")) pasted.shift();
  if (isBlank(pasted.at(-1) ?? "-")) pasted.pop();
  const expected = expectedFrom(closing + (isBlank(rest[closing + 1] ?? "-") ? 2 : 1));
  return { kind: "typed", line: start, input: [input[0]], pasted, expected };
}
