// Most jobs split a line and then read a few of its fields, by constant indices. Where the compiler can see that, the
// other fields are never built, and the rest of the line is never scanned.
import type { AnyFunction } from "../closure";
import { splitAtCharacter } from "./java-regex";

/** What the compiler knows of a function of one argument, so that the engine can do the same across two steps. */
export interface FieldUse {
  /** The function only splits its argument at this character. */
  readonly splitsAt?: string;
  /** It uses its argument only to read these indices. */
  readonly reads?: readonly number[];
}

export function withFieldUse<F extends AnyFunction>(f: F, fieldUse: FieldUse | undefined): F {
  return fieldUse ? Object.assign(f, { fieldUse }) : f;
}

export function fieldUseOf(f: AnyFunction): FieldUse | undefined {
  return (f as { fieldUse?: FieldUse }).fieldUse;
}

/** An array that agrees with `text.split(separator)` at the indices `reads`, which ascend. */
export function splitFields(separator: string, reads: readonly number[], text: string): string[] {
  const last = reads[reads.length - 1];
  const fields = new Array<string>(last + 1);
  for (let index = 0, start = 0, wanted = 0; index <= last; index++) {
    let end = text.indexOf(separator, start);
    if (end < 0) end = text.length;
    // `split` drops trailing empty fields, so a line that may be too short is split whole, and fails as it would have.
    if (index === last && end <= start) return splitAtCharacter(text, separator);
    if (index === reads[wanted]) fields[reads[wanted++]] = text.slice(start, end);
    start = end + 1;
  }
  return fields;
}
