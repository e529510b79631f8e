// From CSV records to rows. `parse` is the whole rule. `parseLines` gives the same rows faster: it reads a plain line in
// place, without making strings of the fields that are not wanted or are integers, and leaves any other line to `parse`.
import { note } from "../../../runtime/environment";
import { tryParseDouble } from "../../../runtime/text/parse-number";
import type { Row } from "../../plans/data-source";
import { caster } from "../../types/cast";
import { type DataType, StringType, type StructField } from "../../types/data-type";
import type { Value } from "../../types/value";
import type { ScanRequest } from "../file-format";
import { MalformedRecords, excerpt } from "../malformed";
import { type Options, corruptColumnOf, option, zoneOf } from "../options";
import { type TextReader, datetimeReader, decimalOfText, integerReader, plainNumberText } from "../scalars";
import { type Dialect, dialectOf } from "./dialect";
import { isRecord } from "./records";
import { Tokenizer } from "./tokenizer";

const [NEWLINE, SPACE, MINUS, ZERO] = [..."\n -0"].map((character) => character.charCodeAt(0));
/** Digits that always fit an Int. */
const INT_DIGITS = 9;

export function doubleReader(options: Options): (text: string) => number | undefined {
  const special = new Map([
    [option(options, "nanValue") ?? "NaN", NaN],
    [option(options, "positiveInf") ?? "Inf", Infinity],
    [option(options, "negativeInf") ?? "-Inf", -Infinity],
  ]);
  return (text) => special.get(text) ?? tryParseDouble(text);
}

export function booleanOfText(text: string): boolean | undefined {
  return /^(?:true|false)$/i.test(text) ? text.length === "true".length : undefined;
}

function readerOf(type: DataType, options: Options, source: string | undefined): TextReader {
  switch (type.kind) {
    case "string":
      return (text) => text;
    case "byte":
    case "short":
    case "int":
    case "long":
      return integerReader(type);
    case "double":
      return doubleReader(options);
    case "float": {
      const read = doubleReader(options);
      return (text) => {
        const value = read(text);
        return value === undefined ? value : Math.fround(value);
      };
    }
    case "decimal": {
      const plain = plainNumberText(options);
      let watching = source !== undefined && option(options, "locale") === undefined;
      return (text) => {
        if (watching && /,\d\d?$/.test(text)) {
          watching = false;
          note(
            `${source}: Spark drops the comma in ${excerpt(text)}. If it is a decimal comma, add .option("locale", "de-DE").`,
          );
        }
        return decimalOfText(plain(text), type);
      };
    }
    case "boolean":
      return booleanOfText;
    case "date":
    case "timestamp":
    case "timestampNtz":
      return datetimeReader(type.kind, options);
    default:
      return caster(StringType, type, zoneOf(options), "try");
  }
}

/** A wanted column, and the field of a record that holds it. */
interface Slot {
  readonly token: number;
  readonly place: number;
  readonly field: StructField;
  readonly read: TextReader;
  readonly shortcut: "string" | "integer" | "none";
}

export class CsvParser {
  readonly dialect: Dialect;
  readonly tokenizer: Tokenizer;
  private readonly slots: readonly Slot[];
  private readonly emptyRow: readonly Value[];
  private readonly malformed: MalformedRecords;
  /** Spark counts a record's fields only where all the columns are wanted. */
  private readonly fieldCount: number | undefined;

  constructor({ schema, columns, options }: ScanRequest, source?: string) {
    this.dialect = dialectOf(options, "read");
    this.tokenizer = new Tokenizer(this.dialect);
    const stored = schema.fields.filter(({ name }) => name !== corruptColumnOf(options));
    const wanted = columns.map((column) => schema.fields[column]);
    const slots = wanted.map((field, place): Slot => {
      const { kind } = field.dataType;
      const isInteger = (kind === "int" || kind === "long") && !/^-?\d+$/.test(this.dialect.nullValue);
      const shortcut = kind === "string" ? kind : isInteger ? "integer" : "none";
      return { token: stored.indexOf(field), place, field, read: readerOf(field.dataType, options, source), shortcut };
    });
    this.slots = slots.filter(({ token }) => token >= 0);
    this.emptyRow = wanted.map(() => null);
    this.malformed = new MalformedRecords(wanted, options, source);
    this.fieldCount = this.slots.length === stored.length ? stored.length : undefined;
  }

  /** Undefined for a record that is dropped. */
  parse(record: string): Row | undefined {
    const tokens = this.tokenizer.record(record);
    const row = this.emptyRow.slice();
    let sound = tokens.length === (this.fieldCount ?? tokens.length);
    for (const { token, place, field, read } of this.slots) {
      const text = tokens.at(token) ?? this.dialect.nullValue;
      const value = text === this.dialect.nullValue ? null : read(text);
      if (value === undefined) this.malformed.countNulled(text, field);
      sound &&= value !== undefined;
      row[place] = value ?? null;
    }
    return sound ? row : this.malformed.rowFor(row, record);
  }

  get readsInPlace(): boolean {
    const { delimiter, multiLine, trimLeading, trimTrailing } = this.dialect;
    return delimiter.length === 1 && !multiLine && !trimLeading && !trimTrailing;
  }

  /** The rows of the lines from `start` on. The text ends with a newline. */
  parseLines(text: string, start: number): Row[] {
    const { quote, comment } = this.dialect;
    const commentCode = comment.charCodeAt(0);
    const rows: Row[] = [];
    let nextQuote = -1;
    for (let at = start; at < text.length;) {
      const end = text.indexOf("\n", at);
      if (nextQuote < at) nextQuote = quote === "" ? Infinity : text.indexOf(quote, at) >>> 0;
      const first = text.charCodeAt(at);
      let row = nextQuote > end && first > SPACE && first !== commentCode ? this.plainRow(text, at, end) : undefined;
      if (row === undefined) {
        const line = text.slice(at, end);
        row = isRecord(line, this.dialect) ? this.parse(line) : undefined;
      }
      if (row !== undefined) rows.push(row);
      at = end + 1;
    }
    return rows;
  }

  /** Undefined unless the line has the fields that it should, and each is of its type. */
  private plainRow(text: string, lineStart: number, lineEnd: number): Row | undefined {
    const { slots, dialect } = this;
    const delimiter = dialect.delimiter.charCodeAt(0);
    const row = this.emptyRow.slice();
    let at = lineStart;
    let token = 0;
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index];
      for (; token < slot.token && at <= lineEnd; token++) at = fieldEnd(text, at, delimiter) + 1;
      if (at > lineEnd) return undefined;
      const end = fieldEnd(text, at, delimiter);
      let value: Value | undefined = slot.shortcut === "integer" ? smallInteger(text, at, end) : undefined;
      if (value === undefined) {
        const field = text.slice(at, end);
        if (field === "" || field === dialect.nullValue) value = null;
        else value = slot.shortcut === "string" ? field : slot.read(field);
        if (value === undefined) return undefined;
      }
      row[slot.place] = value;
      at = end + 1;
      token++;
    }
    return this.fieldCount === undefined || at > lineEnd ? row : undefined;
  }
}

function fieldEnd(text: string, start: number, delimiter: number): number {
  for (let at = start; ; at++) {
    const code = text.charCodeAt(at);
    if (code === delimiter || code === NEWLINE) return at;
  }
}

function smallInteger(text: string, start: number, end: number): number | undefined {
  const negative = text.charCodeAt(start) === MINUS;
  const first = negative ? start + 1 : start;
  if (first >= end || end - first > INT_DIGITS) return undefined;
  let value = 0;
  for (let at = first; at < end; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit < 0 || digit > 9) return undefined;
    value = value * 10 + digit;
  }
  return negative ? 0 - value : value;
}
