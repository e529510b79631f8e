// The fast way through CSV: a loop that is generated for one schema and one choice of columns. It walks bytes, which V8
// reads faster than a string's characters, and makes no string of a field that is skipped or is a plain number. A line
// with anything unusual in it goes to the general parser. Only character codes and indexes enter the generated source.
import type { Row } from "../../plans/data-source";
import type { DataType } from "../../types/data-type";
import type { TextReader } from "../scalars";
import type { Dialect } from "./dialect";

/** A wanted column. */
export interface ScannedColumn {
  /** Which field of a line it is. */
  readonly token: number;
  /** Where it goes in a row. */
  readonly place: number;
  readonly type: DataType;
  readonly read: TextReader;
}

export interface ScanLayout {
  readonly columns: readonly ScannedColumn[];
  readonly rowLength: number;
  /** Whether a line must have no field after the last column. */
  readonly exact: boolean;
}

/** Gives the rows of the lines from `start` on. The text ends with a newline. */
export type LineScanner = (text: string, start: number) => Row[];

type LoopMaker = (
  readers: readonly TextReader[],
  nullValue: string,
  powers: readonly number[],
  parseLine: (line: string) => Row | undefined,
) => (text: string, bytes: Uint8Array, at: number) => Row[];

const [NEWLINE, SPACE, POINT, ZERO] = [..."\n .0"].map((character) => character.charCodeAt(0));
const NOT_ASCII = 0x80;
/** As many as always fit an Int, and as a double holds exactly. */
const DIGITS = { int: 9, long: 15, double: 15 };
const POWERS_OF_TEN = Array.from({ length: DIGITS.double + 1 }, (_, power) => Number(`1e${power}`));

const encoder = new TextEncoder();
const loops = new Map<string, LoopMaker>();

export function canScan({ delimiter, quote, escape, comment, multiLine, trimLeading, trimTrailing }: Dialect): boolean {
  const isPlain = delimiter.length === 1 && /^[^\d.\n\x80-\uffff]*$/.test(delimiter + quote + escape + comment);
  return isPlain && !multiLine && !trimLeading && !trimTrailing;
}

/** A character that is switched off matches no byte. */
function codeOf(character: string): number {
  return character === "" ? -1 : character.charCodeAt(0);
}

/** Takes a field and its terminator, which is left in `code`. The field's text is from `start` to `end`. */
function takeField(dialect: Dialect): string {
  const [delimiter, quote, escape] = [dialect.delimiter, dialect.quote, dialect.escape].map(codeOf);
  return `
    if (bytes[at] !== ${quote}) {
      start = at;
      do code = bytes[at++]; while (code !== ${delimiter} && code !== ${NEWLINE});
      end = at - 1;
    } else {
      start = ++at;
      do code = bytes[at++]; while (code !== ${quote} && code !== ${escape} && code !== ${NEWLINE});
      end = at - 1;
      if (code !== ${quote} || end === start) break plain;
      code = bytes[at++];
      if (code !== ${delimiter} && code !== ${NEWLINE}) break plain;
    }`;
}

/** Sets `value<index>` to the next field's value. */
function takeValue({ type }: ScannedColumn, index: number, dialect: Dialect): string {
  const value = `value${index}`;
  const general = `${takeField(dialect)}
    ${value} = text.slice(start, end);
    if (start === end || ${value} === nullValue) ${value} = null;
    ${type.kind === "string" ? "" : `else if ((${value} = readers[${index}](${value})) === undefined) break plain;`}`;
  if (!(type.kind in DIGITS) || /^[\d.]+$/.test(dialect.nullValue)) return general;

  const digits = `while (((code = bytes[at++]) - ${ZERO}) >>> 0 < 10) number = number * 10 + (code - ${ZERO});`;
  const fraction = `end = at; if (code === ${POINT}) { ${digits} }`;
  return `
    start = at;
    number = 0;
    ${digits}
    ${type.kind === "double" ? fraction : "end = at;"}
    if ((code === ${codeOf(dialect.delimiter)} || code === ${NEWLINE}) && end - start > 1 &&
        at - start <= ${DIGITS[type.kind as keyof typeof DIGITS] + 1}) {
      ${value} = ${type.kind === "double" ? "at > end ? number / powers[at - end - 1] : number" : "number"};
    } else {
      at = start;
      ${general}
    }`;
}

function loopSource({ columns, rowLength, exact }: ScanLayout, dialect: Dialect): string {
  const fields = Array.from({ length: (columns.at(-1)?.token ?? 0) + 1 }, (_, token) => {
    const index = columns.findIndex((column) => column.token === token);
    return index < 0 ? takeField(dialect) : `let value${index};${takeValue(columns[index], index, dialect)}`;
  });
  const values = Array.from({ length: rowLength }, (_, place) => {
    const index = columns.findIndex((column) => column.place === place);
    return index < 0 ? "null" : `value${index}`;
  });
  return `return (text, bytes, at) => {
    const rows = [];
    while (at < text.length) {
      const lineStart = at;
      let code = bytes[at], start = 0, end = 0, number = 0;
      plain: if (code > ${SPACE} && code !== ${codeOf(dialect.comment)}) {
        ${fields.join(`\nif (code === ${NEWLINE}) break plain;\n`)}
        ${exact ? `if (code !== ${NEWLINE}) break plain;` : `while (code !== ${NEWLINE}) code = bytes[at++];`}
        rows.push([${values.join(", ")}]);
        continue;
      }
      at = text.indexOf("\\n", lineStart) + 1;
      const row = parseLine(text.slice(lineStart, at - 1));
      if (row !== undefined) rows.push(row);
    }
    return rows;
  };`;
}

export function lineScanner(
  layout: ScanLayout,
  dialect: Dialect,
  parseLine: (line: string) => Row | undefined,
): LineScanner {
  const source = loopSource(layout, dialect);
  const make = loops.get(source) ?? (new Function("readers", "nullValue", "powers", "parseLine", source) as LoopMaker);
  loops.set(source, make);
  const readers = layout.columns.map(({ read }) => read);
  const loop = make(readers, dialect.nullValue, POWERS_OF_TEN, parseLine);
  let bytes = new Uint8Array(0);
  return (text, start) => {
    if (bytes.length < text.length) bytes = new Uint8Array(2 * text.length);
    const { read, written } = encoder.encodeInto(text, bytes);
    // One byte has to stand for each character, so that positions agree.
    if (read !== text.length || written !== read) {
      for (let at = 0; at < text.length; at++) bytes[at] = Math.min(text.charCodeAt(at), NOT_ASCII);
    }
    return loop(text, bytes, start);
  };
}
