import type { Row } from "../../plans/data-source";
import { type DataType, StringType, type StructType } from "../../types/data-type";
import { stringifierOf } from "../../types/text";
import type { Value } from "../../types/value";
import { type Options, csvFlag, zoneOf } from "../options";
import { datetimeWriter } from "../scalars";
import { dialectOf } from "./dialect";

function textWriterOf(type: DataType, options: Options): (value: Value) => string {
  const { kind } = type;
  if (kind === "date" || kind === "timestamp" || kind === "timestampNtz") return datetimeWriter(kind, options);
  return stringifierOf(type, zoneOf(options));
}

function recordWriter(types: readonly DataType[], options: Options): (row: Row) => string {
  const dialect = dialectOf(options, "write");
  const { delimiter, quote, escape, comment, trimLeading, trimTrailing, nullValue, emptyValue } = dialect;
  const quoteAll = csvFlag(options, "quoteAll");
  const quoting = [delimiter, "\n", "\r", ...(quote && csvFlag(options, "escapeQuotes", true) ? [quote] : [])];
  const writers = types.map((type) => textWriterOf(type, options));

  const inQuotes = (text: string): string => {
    const escaped = escape && escape !== quote ? text.replaceAll(escape, () => escape + escape) : text;
    return quote ? quote + escaped.replaceAll(quote, () => escape + quote) + quote : text;
  };
  const field = (value: Value, column: number): string => {
    let text = value === null ? nullValue : writers[column](value);
    if (trimLeading && text[0] <= " ") text = text.replace(/^[\0- ]+/, "");
    if (trimTrailing && text[text.length - 1] <= " ") text = text.replace(/[\0- ]+$/, "");
    if (text === "" && value !== null) return emptyValue;
    const needsQuotes =
      quoteAll || (column === 0 && text[0] === comment) || quoting.some((part) => text.includes(part));
    return needsQuotes ? inQuotes(text) : text;
  };
  return (row) => row.map(field).join(delimiter);
}

export function csvLineWriter(schema: StructType, options: Options): (row: Row) => string {
  const types = schema.fields.map(({ dataType }) => dataType);
  return recordWriter(types, options);
}

export function headerLine(schema: StructType, options: Options): string {
  const types = schema.fields.map(() => StringType);
  return recordWriter(types, options)(schema.fieldNames());
}
