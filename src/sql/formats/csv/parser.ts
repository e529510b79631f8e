// From CSV records to rows.
import { note } from "../../../runtime/environment";
import { tryParseDouble } from "../../../runtime/text/parse-number";
import type { Row } from "../../plans/data-source";
import { caster } from "../../types/cast";
import { type DataType, StringType, type StructField } from "../../types/data-type";
import type { Value } from "../../types/value";
import type { ScanRequest } from "../file-format";
import { MalformedRecords, excerpt } from "../malformed";
import { type Options, booleanOfText, corruptColumnOf, option, zoneOf } from "../options";
import { type TextReader, datetimeReader, decimalOfText, integerReader, plainNumberText } from "../scalars";
import { type Dialect, dialectOf } from "./dialect";
import { type LineScanner, type ScannedColumn, canScan, lineScanner } from "./line-scanner";
import { isRecord } from "./records";
import { Tokenizer } from "./tokenizer";

export function doubleReader(options: Options): (text: string) => number | undefined {
  const special = new Map([
    [option(options, "nanValue") ?? "NaN", NaN],
    [option(options, "positiveInf") ?? "Inf", Infinity],
    [option(options, "negativeInf") ?? "-Inf", -Infinity],
  ]);
  return (text) => special.get(text) ?? tryParseDouble(text);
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

interface Slot extends ScannedColumn {
  readonly field: StructField;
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
      const type = field.dataType;
      return { token: stored.indexOf(field), place, field, type, read: readerOf(type, options, source) };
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

  /** Gives the rows that `parse` does, faster. Undefined for a dialect that it cannot read. */
  scanner(): LineScanner | undefined {
    const { dialect, slots, emptyRow, fieldCount } = this;
    const layout = { columns: slots, rowLength: emptyRow.length, exact: fieldCount !== undefined };
    const parseLine = (line: string): Row | undefined => (isRecord(line, dialect) ? this.parse(line) : undefined);
    return canScan(dialect) && fieldCount !== 0 ? lineScanner(layout, dialect, parseLine) : undefined;
  }
}
