import { IOException } from "../../runtime/exceptions";
import type { FileSplit } from "../splits";
import { LINE_END } from "./decoding";
import { type TextOptions, splitText } from "./split-text";

export const MAX_LINE_LENGTH = 2 ** 28;

function cut(text: string, delimiter: string | undefined): string[] {
  if (delimiter !== undefined) return text.split(delimiter);
  return text.includes("\r") ? text.split(LINE_END) : text.split("\n");
}

/** A split's lines, many at a time and never none, so that the caller's loop over them is a plain one. */
export function* lineBatches(split: FileSplit, options: TextOptions = {}): Generator<string[]> {
  const { delimiter } = options;
  let unfinished = "";
  // The end of the latest piece, where it may be the start of a terminator.
  let held = "";
  for (const piece of splitText(split, options)) {
    let text = held + piece;
    held = delimiter === undefined && text.endsWith("\r") ? "\r" : "";
    if (held) text = text.slice(0, -1);
    const lines = cut(text, delimiter);
    let last = lines.pop() as string;
    if (delimiter !== undefined && delimiter.length > 1) {
      held = last.slice(1 - delimiter.length);
      last = last.slice(0, last.length - held.length);
    }
    if (unfinished.length + (lines[0] ?? last).length > MAX_LINE_LENGTH) {
      throw new IOException(`${split.path} has a line of more than ${MAX_LINE_LENGTH} characters`);
    }
    if (lines.length > 0) {
      lines[0] = unfinished + lines[0];
      unfinished = "";
      yield lines;
    }
    unfinished += last;
  }
  if (unfinished !== "" || held !== "") yield [delimiter === undefined ? unfinished : unfinished + held];
}
