export interface Diagnostic {
  /** The offset of the caret in the source text. */
  readonly pos: number;
  readonly message: string;
  /** The offset of an earlier definition, whose line and column end the message. */
  readonly earlier?: number;
  /** Set once a call has reported the error, after which no call around it adds a note. */
  readonly isFinal?: boolean;
}

export interface Location {
  /** Counted from 1. */
  readonly line: number;
  /** Counted from 0. */
  readonly column: number;
  readonly text: string;
}

export function locate(source: string, pos: number): Location {
  const start = pos === 0 ? 0 : source.lastIndexOf("\n", pos - 1) + 1;
  const end = source.indexOf("\n", start);
  const line = source.slice(0, start).split("\n").length;
  return { line, column: pos - start, text: source.slice(start, end < 0 ? undefined : end) };
}
