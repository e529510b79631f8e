// SQL counts a string's code points, and JavaScript its UTF-16 units. They differ only where there are surrogates.

const SURROGATE = /[\ud800-\udfff]/;

export function lengthOf(text: string): number {
  return SURROGATE.test(text) ? Array.from(text).length : text.length;
}

export function sliceOf(text: string, start: number, end?: number): string {
  return SURROGATE.test(text) ? Array.from(text).slice(start, end).join("") : text.slice(start, end);
}

/** The position of `part` from `start` on, or -1. */
export function indexOf(text: string, part: string, start: number): number {
  const at = text.indexOf(part, start === 0 ? 0 : sliceOf(text, 0, start).length);
  return at < 0 ? at : lengthOf(text.slice(0, at));
}
