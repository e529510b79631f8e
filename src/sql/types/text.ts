// Values as text: cast to a string, in a cell of `show`, and as a literal.
import { BigDecimal } from "../../runtime/big-decimal";
import type { Long } from "../../runtime/long";
import { doubleToString, floatToString } from "../../runtime/number-text";
import { hexOfBytes, utf8Text } from "./bytes";
import type { DataType } from "./data-type";
import { formatDate, formatTimestamp } from "./datetime";
import { decimalToString } from "./decimal";
import { formatAnsiInterval, formatCalendarInterval } from "./interval";
import type { CalendarInterval, MapValue, Value } from "./value";

export type Writer = (value: Value) => string;

type Values = readonly Value[];

/** `pretty` is the style of `show`; the other is that of a cast. */
function nonNullWriter(type: DataType, zone: string, pretty: boolean): Writer {
  switch (type.kind) {
    case "float":
      return floatToString as Writer;
    case "double":
      return doubleToString as Writer;
    case "decimal":
      if (pretty) return (value) => decimalToString(value as bigint, type.scale);
      return (value) => new BigDecimal(value as bigint, type.scale).toString();
    case "binary":
      return pretty ? (value) => `[${hexOfBytes(value as Uint8Array, " ")}]` : (utf8Text as Writer);
    case "date":
      return formatDate as Writer;
    case "timestamp":
      return (value) => formatTimestamp(value as Long, zone);
    case "timestampNtz":
      return (value) => formatTimestamp(value as Long, "UTC");
    case "yearMonthInterval":
    case "dayTimeInterval":
      return (value) => formatAnsiInterval(value as Long, type);
    case "calendarInterval":
      return (value) => formatCalendarInterval(value as CalendarInterval);
    case "array": {
      const element = writer(type.elementType, zone, pretty);
      return (value) => `[${(value as Values).map((item) => element(item)).join(", ")}]`;
    }
    case "map": {
      const [key, item] = [writer(type.keyType, zone, pretty), writer(type.valueType, zone, pretty)];
      return (value) => {
        const [keys, values] = value as MapValue;
        return `{${keys.map((each, i) => `${key(each)} -> ${item(values[i])}`).join(", ")}}`;
      };
    }
    case "struct": {
      const fields = type.fields.map((field) => writer(field.dataType, zone, pretty));
      return (value) => `{${fields.map((write, i) => write((value as Values)[i])).join(", ")}}`;
    }
    default:
      return String;
  }
}

function writer(type: DataType, zone: string, pretty: boolean): Writer {
  const write = nonNullWriter(type, zone, pretty);
  const nullText = pretty ? "NULL" : "null";
  return (value) => (value === null ? nullText : write(value));
}

/** A cast to a string. */
export function stringifierOf(type: DataType, zone: string): Writer {
  return writer(type, zone, false);
}

/** A cell of `show`, before it is escaped and cut. */
export function displayerOf(type: DataType, zone: string): Writer {
  return writer(type, zone, true);
}

const SUFFIXES: Partial<Record<DataType["kind"], string>> = { byte: "Y", short: "S", long: "L", decimal: "BD" };
const KEYWORDS: typeof SUFFIXES = {
  date: "DATE",
  timestamp: "TIMESTAMP",
  timestampNtz: "TIMESTAMP_NTZ",
  calendarInterval: "INTERVAL",
};

export function quoteString(text: string): string {
  return `'${text.replace(/[\\']/g, "\\$&")}'`;
}

/** SQL that gives the value. */
export function literalSql(value: Value, type: DataType, zone: string): string {
  if (value === null) return type.kind === "null" ? "NULL" : `CAST(NULL AS ${type.sql()})`;
  switch (type.kind) {
    case "string":
      return quoteString(value as string);
    case "binary":
      return `X'${hexOfBytes(value as Uint8Array)}'`;
    case "array":
      return `ARRAY(${(value as Values).map((item) => literalSql(item, type.elementType, zone)).join(", ")})`;
    case "map": {
      const [keys, values] = value as MapValue;
      const entry = (key: Value, i: number): string =>
        `${literalSql(key, type.keyType, zone)}, ${literalSql(values[i], type.valueType, zone)}`;
      return `MAP(${keys.map(entry).join(", ")})`;
    }
    case "struct": {
      const fields = type.fields.map(
        ({ name, dataType }, i) => `${quoteString(name)}, ${literalSql((value as Values)[i], dataType, zone)}`,
      );
      return `NAMED_STRUCT(${fields.join(", ")})`;
    }
    default: {
      const text = stringifierOf(type, zone)(value);
      if (type.kind === "double" && Number.isFinite(value)) return `${text}D`;
      if (type.kind === "double" || type.kind === "float") return `CAST('${text}' AS ${type.sql()})`;
      const keyword = KEYWORDS[type.kind];
      return keyword ? `${keyword} '${text}'` : text + (SUFFIXES[type.kind] ?? "");
    }
  }
}

/** A literal in a column's name: strings without quotes, and numbers without suffixes. */
export function literalText(value: Value, type: DataType, zone: string): string {
  if (value === null) return "NULL";
  const bare = type.kind === "string" || type.kind === "float" || type.kind === "double" || type.kind in SUFFIXES;
  return bare ? stringifierOf(type, zone)(value) : literalSql(value, type, zone);
}
