// The one interface between a Scala shell and whatever types at it: the terminal, a pipe, a transcript or a program.

export const PROMPT = "scala> ";
export const CONTINUATION_PROMPT = "     | ";

/** What a shell waits for: a new input, the rest of one, or the lines of a `:paste`, which have no prompt. */
export type ShellState = "ready" | "continuing" | "pasting";

export interface Reply {
  /** All that went to standard output for this input, ending in a newline unless the input printed without one. */
  readonly text: string;
  readonly outcome:
    "ok" | "syntax-error" | "compile-error" | "exception" | "refused" | "interrupted" | "fault" | "quit";
  /** The argument of `System.exit`. */
  readonly exitStatus?: number;
  /** What Spark promises of the order in this reply, where the engine can tell. */
  readonly order?: ReplyOrder;
}

export interface ReplyOrder {
  /** Whether the records come in an order that Spark promises: as they were read, or sorted. */
  readonly records: boolean;
  /** The same for the values inside a group, such as a CompactBuffer. */
  readonly groups: boolean;
}

export interface Completion {
  /** Where the text that a candidate replaces begins. */
  readonly start: number;
  readonly candidates: readonly string[];
}

export interface Shell {
  readonly state: ShellState;
  /** Types one line. There is a reply when the line ends an input; a blank line at the prompt has an empty one. */
  type(line: string): Promise<Reply | undefined>;
  /** Ctrl-D in paste mode: runs the pasted lines. */
  endPaste(): Promise<Reply>;
  /** Ctrl-C at the prompt: forgets the lines of an unfinished input. */
  abandonInput(): Promise<void>;
  /** Runs `text` as one unit, as `:paste` does, but prints nothing around its reply. */
  paste(text: string): Promise<Reply>;
  /** Runs a script or an application: only what it prints, and its first error, on standard error. */
  run(source: string, fileName: string, args: readonly string[]): Promise<Reply>;
  /** What Tab offers at the end of `text`. */
  complete(text: string): Completion | Promise<Completion>;
  /** Does what has become due while the prompt waits, such as a streaming batch. If anything has, calls `before` first. */
  idle(before?: () => void): void;
  close(): Promise<void>;
}

export interface ShellOptions {
  /** Receives standard output as it is written. */
  out(text: string): void;
  err(text: string): void;
  /** Standard input, for a program to read: its next bytes, or nothing at its end. */
  readonly readInput?: () => Uint8Array | undefined;
  readonly cwd: string;
  readonly variables: Readonly<Record<string, string | undefined>>;
  /** `--conf` and its kin, and sparklab's own settings under `sparklab.`. */
  readonly conf: ReadonlyMap<string, string>;
  /** Runs `body` so that Ctrl-C can cut it short, and says whether it ran to its end. */
  interruptibly?(body: () => void): boolean;
}
