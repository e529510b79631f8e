// What the readers of transcripts and handouts produce, and the replay consumes. Line numbers count from 0.

/** The lines from `start` up to, and without, `end`. */
export interface LineRange {
  readonly start: number;
  readonly end: number;
}

/** What a Markdown block can be marked as. */
export type Mark = "hidden" | "skip" | "fail";

interface Located {
  readonly line: number;
  readonly mark?: Mark;
}

/** What the document says was printed. */
export interface Expectation {
  /** The first line after the input. */
  readonly start: number;
  /** The lines that can belong to the reply, without their margin. */
  readonly lines: readonly string[];
  /** What stands before each of them in the document. */
  readonly margin: string;
  /**
   * What ends the reply. In a transcript it is the next prompt, and every blank line before that counts. In a code
   * block, and at the end of a transcript, closing blank lines do not. In prose the reply ends with some paragraph.
   */
  readonly extent: "transcript" | "block" | "prose";
}

/** Lines typed at `scala>`. */
export interface TypedExchange extends Located {
  readonly kind: "typed";
  readonly input: readonly string[];
  /** The lines of a `:paste`. */
  readonly pasted?: readonly string[];
  readonly expected: Expectation;
}

/** A line typed at a command shell's prompt. */
export interface CommandExchange extends Located {
  readonly kind: "command";
  readonly command: string;
  readonly expected: Expectation;
}

/** Code without a prompt, in a Markdown code block. */
export interface CodeExchange extends Located {
  readonly kind: "code";
  readonly code: string;
  /** Whether the block says that it is Scala. */
  readonly labelled: boolean;
}

export type Exchange = TypedExchange | CommandExchange | CodeExchange;

export function inputOf(exchange: Exchange): string {
  if (exchange.kind === "typed") return [...exchange.input, ...(exchange.pasted ?? [])].join("\n");
  return exchange.kind === "code" ? exchange.code : exchange.command;
}

export function isBlank(line: string): boolean {
  return line.trim() === "";
}

export function withoutClosingBlanks(lines: readonly string[]): string[] {
  return lines.slice(0, lines.findLastIndex((line) => !isBlank(line)) + 1);
}

/** The most that a reply in prose can have. */
const MAX_PARAGRAPHS = 100;

/** The replies that an expectation can be read as, shortest first. Only prose leaves more than one. */
export function readingsOf({ lines, extent }: Expectation): string[][] {
  if (extent === "transcript") return [[...lines]];
  const whole = withoutClosingBlanks(lines);
  if (extent === "block") return [whole];
  const endsParagraph = (at: number): boolean => isBlank(whole[at]) && (at === 0 || !isBlank(whole[at - 1]));
  const ends = [...[...whole.keys()].filter(endsParagraph), whole.length];
  return ends.slice(0, MAX_PARAGRAPHS).map((end) => whole.slice(0, end));
}
