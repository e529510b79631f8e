// Matches a reply whose parts may come in another order, and whose lines may have been wrapped anywhere.
//
// Only the actual reply is parsed, since only it is known to be whole. It becomes a shape: literal text, sequences,
// and bags whose items may stand in any order. The expected text is then read against that shape from left to right.
// A line break in it can stand for a space, or for nothing, as when a terminal wraps in the middle of a word.
import type { ReplyOrder } from "../shell/shell";

type Shape = string | readonly Shape[] | Bag;

interface Bag {
  readonly items: readonly Shape[];
  readonly separator: string;
}

export interface FixedOrder extends ReplyOrder {
  /** Whether the entries of a Map or a Set have to keep their order. */
  readonly entries: boolean;
}

const ECHO = /^\S+: .*? = (?=(?:Array|List|Vector|WrappedArray|ArrayBuffer)\()/;
const BORDER = /^\+[-+]+\+$/;
/** Deeper brackets are compared as text. */
const MAX_DEPTH = 50;

/** For each opening bracket that is closed, where. */
function closingsIn(line: string): Map<number, number> {
  const closings = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: bracket, index } of line.matchAll(/[()[\]]/g)) {
    if (bracket === "(" || bracket === "[") open.push(index);
    else if (open.length > 0) closings.set(open.pop()!, index);
  }
  return closings;
}

function shapeOfLine(line: string, fixed: FixedOrder): Shape {
  const closings = closingsIn(line);
  const recordsAt = ECHO.test(line) ? line.indexOf("(", ECHO.exec(line)![0].length) : -1;

  const isFree = (bracket: number): boolean => {
    const name = /\w*$/.exec(line.slice(Math.max(0, bracket - 16), bracket))![0];
    if (bracket === recordsAt) return !fixed.records;
    return name === "CompactBuffer" ? !fixed.groups : (name === "Map" || name === "Set") && !fixed.entries;
  };

  /** The items between `start` and `end`, cut at each ", " outside brackets. */
  const itemsIn = (start: number, end: number, depth: number): Shape[] => {
    const items: Shape[][] = [[]];
    for (let at = start; at < end; at++) {
      const closing = depth < MAX_DEPTH ? closings.get(at) : undefined;
      if (closing !== undefined) {
        const inner = itemsIn(at + 1, closing, depth + 1);
        const content = isFree(at) ? { items: inner, separator: ", " } : joined(inner, ", ");
        items.at(-1)!.push(line[at], content, line[closing]);
        at = closing;
      } else if (line.startsWith(", ", at)) {
        items.push([]);
        at++;
      } else {
        items.at(-1)!.push(line[at]);
      }
    }
    return items;
  };
  return joined(itemsIn(0, line.length, 0), ", ");
}

function joined(items: readonly Shape[], separator: string): Shape {
  return items.flatMap((item, at) => (at === 0 ? [item] : [separator, item]));
}

/** The records of a reply are the rows of its tables, or else its lines. */
function shapeOf(lines: readonly string[], fixed: FixedOrder): Shape {
  const shapes = lines.map((line) => shapeOfLine(line, fixed));
  if (fixed.records) return joined(shapes, "\n");
  if (!lines.some((line) => BORDER.test(line))) return { items: shapes, separator: "\n" };

  const parts: Shape[] = [];
  let rows: Shape[] | undefined;
  for (const [at, line] of lines.entries()) {
    if (!line.startsWith("|")) {
      rows = undefined;
      parts.push(shapes[at]);
    } else if (rows) {
      rows.push(shapes[at]);
    } else {
      parts.push({ items: (rows = [shapes[at]]), separator: "\n" });
    }
  }
  return joined(parts, "\n");
}

class Reader {
  constructor(private readonly text: string) {}

  /** Where `shape` ends if it stands at `start`. */
  read(shape: Shape, start: number): number | undefined {
    if (typeof shape === "string") return this.readText(shape, start);
    if ("items" in shape) return this.readBag(shape, start);
    let at: number | undefined = start;
    for (const part of shape) {
      at = this.read(part, at);
      if (at === undefined) break;
    }
    return at;
  }

  private readText(literal: string, start: number): number | undefined {
    let at = start;
    for (let index = 0; index < literal.length; index++) {
      const wanted = literal[index];
      const wraps = this.text[at] === "\n" && wanted !== "\n";
      if (wraps) at++;
      if (wraps && wanted === " ") continue;
      if (this.text[at++] !== wanted) return undefined;
    }
    return at;
  }

  /** An item counts only if it is followed by a separator, so that `1` is not taken for the start of `12`. */
  private readBag({ items, separator }: Bag, start: number): number | undefined {
    const left = [...items];
    let at: number | undefined = start;
    while (left.length > 0 && at !== undefined) {
      const from: number = at;
      const following = left.length > 1 ? separator : "";
      const found = left.findIndex((item) => (at = this.read([item, following], from)) !== undefined);
      left.splice(found, 1);
    }
    return at;
  }
}

/** `fixed` says which orders have to be kept. */
export function matchesShape(expected: readonly string[], actual: readonly string[], fixed: FixedOrder): boolean {
  const text = expected.join("\n");
  return new Reader(text).read(shapeOf(actual, fixed), 0) === text.length;
}
