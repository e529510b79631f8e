import { parse } from "../compiler/syntax/parser";

/** Whether `text` has no error so far, but stops in the middle of something. */
export function isUnfinished(text: string): boolean {
  return parse(text).unfinished !== undefined;
}
