// Hive's ROW FORMAT DELIMITED: no quoting, a delimiter for each level of nesting, and null for whatever does not parse.
import { epochDayOf } from "../../runtime/time/calendar";
import { lineBatches } from "../../storage/text/lines";
import { caster } from "../types/cast";
import { type DataType, StringType, isIntegral } from "../types/data-type";
import { stringifierOf } from "../types/text";
import type { MapValue, Value } from "../types/value";
import type { FileFormat } from "./file-format";
import { lineWriter } from "./line-writer";
import { type Options, booleanOfText, option, zoneOf } from "./options";

const DELIMITER_OPTIONS = ["field.delim", "collection.delim", "mapkey.delim"];

/** A delimiter is a character's code, or else its first character. The defaults are the control characters from 1 up. */
function delimiterAt(level: number, options: Options): string {
  const written = option(options, DELIMITER_OPTIONS.at(level) ?? "") || String(level + 1);
  return /^\d+$/.test(written) && Number(written) < 128 ? String.fromCharCode(Number(written)) : written[0];
}

/** Cuts at each delimiter that is not escaped. The escapes stay, for the levels below. */
function splitter(level: number, options: Options): (text: string) => string[] {
  const [delimiter, escape] = [delimiterAt(level, options), escapeOf(options)];
  if (escape === undefined) return (text) => text.split(delimiter);
  return (text) => {
    const parts = [""];
    for (let at = 0; at < text.length; at++) {
      if (text[at] === delimiter) parts.push("");
      else parts[parts.length - 1] += text[at] === escape ? text.slice(at, ++at + 1) : text[at];
    }
    return parts;
  };
}

function escapeOf(options: Options): string | undefined {
  return option(options, "escape.delim")?.at(0);
}

function unescaped(text: string, escape: string): string {
  let plain = "";
  for (let at = 0; at < text.length; at++) plain += text[text[at] === escape && at + 1 < text.length ? ++at : at];
  return plain;
}

/** A day past its month's end runs on into the next month, as `java.sql.Date.valueOf` lets it. */
function dateOfText(text: string): Value {
  const [, year, month, day] = /^(\d{4})-(\d\d?)-(\d\d?)$/.exec(text)?.map(Number) ?? [];
  return month >= 1 && month <= 12 && day >= 1 && day <= 31 ? epochDayOf(year, month, 1) + day - 1 : null;
}

/** Hive reads fewer spellings than a cast does. */
function leafReader(type: DataType, options: Options): (text: string) => Value {
  const cast = caster(StringType, type, zoneOf(options));
  const escape = escapeOf(options);
  if (isIntegral(type)) return (text) => (text === text.trim() ? cast(text) : null);
  switch (type.kind) {
    case "string":
      return escape === undefined ? cast : (text) => unescaped(text, escape);
    case "boolean":
      return (text) => booleanOfText(text) ?? null;
    case "date":
      return dateOfText;
    case "timestamp":
      return (text) => (/^\d{4}-\d\d?-\d\d? \d\d?:\d\d?:\d\d?(?:\.\d+)?$/.test(text.trim()) ? cast(text) : null);
    default:
      return cast;
  }
}

function nullText(options: Options): string {
  return option(options, "serialization.null.format") ?? "\\N";
}

function readerOf(type: DataType, level: number, options: Options): (text: string | undefined) => Value {
  const [split, absent] = [splitter(level, options), nullText(options)];
  const items = (text: string): string[] => (text === "" ? [] : split(text));
  let read: (text: string) => Value;
  if (type.kind === "struct") {
    const fields = type.fields.map(({ dataType }) => readerOf(dataType, level + 1, options));
    read = (text) => {
      const parts = split(text);
      return fields.map((field, index) => field(parts.at(index)));
    };
  } else if (type.kind === "array") {
    const element = readerOf(type.elementType, level + 1, options);
    read = (text) => items(text).map(element);
  } else if (type.kind === "map") {
    const [key, value] = [type.keyType, type.valueType].map((part) => readerOf(part, level + 2, options));
    const splitEntry = splitter(level + 1, options);
    read = (text) => {
      const entries = items(text).map(splitEntry);
      return [entries.map((entry) => key(entry[0])), entries.map((entry) => value(entry.at(1)))];
    };
  } else {
    read = leafReader(type, options);
  }
  return (text) => (text === undefined || text === absent ? null : read(text));
}

function leafWriter(type: DataType, options: Options): (value: Value) => string {
  const write = stringifierOf(type, zoneOf(options));
  const escape = escapeOf(options);
  if (escape === undefined || type.kind !== "string") return write;
  const special = [escape, ...DELIMITER_OPTIONS.map((_, level) => delimiterAt(level, options))];
  const escaped = (character: string): string => (special.includes(character) ? escape + character : character);
  return (value) => Array.from(write(value), escaped).join("");
}

function writerOf(type: DataType, level: number, options: Options): (value: Value) => string {
  const [delimiter, absent] = [delimiterAt(level, options), nullText(options)];
  let write: (value: Value) => string;
  if (type.kind === "struct") {
    const fields = type.fields.map(({ dataType }) => writerOf(dataType, level + 1, options));
    write = (value) => (value as Value[]).map((field, index) => fields[index](field)).join(delimiter);
  } else if (type.kind === "array") {
    const element = writerOf(type.elementType, level + 1, options);
    write = (value) => (value as Value[]).map(element).join(delimiter);
  } else if (type.kind === "map") {
    const [key, item] = [type.keyType, type.valueType].map((part) => writerOf(part, level + 2, options));
    write = (value) => {
      const [keys, items] = value as MapValue;
      const entries = keys.map((each, index) => key(each) + delimiterAt(level + 1, options) + item(items[index]));
      return entries.join(delimiter);
    };
  } else {
    write = leafWriter(type, options);
  }
  return (value) => (value === null ? absent : write(value));
}

export const hiveTextFormat: FileFormat = {
  title: "Hive",
  supports: (type) => type.kind !== "null",
  isSplittable: () => true,
  inferSchema: () => undefined,

  *read({ schema, columns, options }, split) {
    const fieldsOf = splitter(0, options);
    const readers = columns.map((column) => readerOf(schema.fields[column].dataType, 1, options));
    for (const lines of lineBatches(split)) {
      yield lines.map((line) => {
        const parts = fieldsOf(line);
        return readers.map((read, index) => read(parts.at(columns[index])));
      });
    }
  },

  output: () => ({ extension: "" }),
  createWriter: (output, schema, options) => lineWriter(output, options, writerOf(schema, 0, options)),
};
