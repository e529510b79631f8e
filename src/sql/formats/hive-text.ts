// Hive's ROW FORMAT DELIMITED: no quoting, a delimiter for each level of nesting, and null for whatever does not parse.
import { lineBatches } from "../../storage/text/lines";
import { caster } from "../types/cast";
import { type DataType, StringType, isIntegral } from "../types/data-type";
import { stringifierOf } from "../types/text";
import type { MapValue, Value } from "../types/value";
import type { FileFormat } from "./file-format";
import { lineWriter } from "./line-writer";
import { type Options, option, zoneOf } from "./options";

const DELIMITER_OPTIONS = ["field.delim", "collection.delim", "mapkey.delim"];

/** Only a delimiter's first character counts. The defaults are the control characters from 1 up. */
function delimiterAt(level: number, options: Options): string {
  return option(options, DELIMITER_OPTIONS.at(level) ?? "")?.at(0) ?? String.fromCharCode(level + 1);
}

function nullText(options: Options): string {
  return option(options, "serialization.null.format") ?? "\\N";
}

function readerOf(type: DataType, level: number, options: Options): (text: string | undefined) => Value {
  const [delimiter, absent] = [delimiterAt(level, options), nullText(options)];
  const items = (text: string): string[] => (text === "" ? [] : text.split(delimiter));
  let read: (text: string) => Value;
  if (type.kind === "struct") {
    const fields = type.fields.map(({ dataType }) => readerOf(dataType, level + 1, options));
    read = (text) => {
      const parts = text.split(delimiter);
      return fields.map((field, index) => field(parts.at(index)));
    };
  } else if (type.kind === "array") {
    const element = readerOf(type.elementType, level + 1, options);
    read = (text) => items(text).map(element);
  } else if (type.kind === "map") {
    const [key, value] = [type.keyType, type.valueType].map((part) => readerOf(part, level + 2, options));
    read = (text) => {
      const entries = items(text).map((entry) => entry.split(delimiterAt(level + 1, options)));
      return [entries.map((entry) => key(entry[0])), entries.map((entry) => value(entry.at(1)))];
    };
  } else {
    const cast = caster(StringType, type, zoneOf(options));
    read = isIntegral(type) ? (text) => (text === text.trim() ? cast(text) : null) : cast;
  }
  return (text) => (text === undefined || text === absent ? null : read(text));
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
    write = stringifierOf(type, zoneOf(options));
  }
  return (value) => (value === null ? absent : write(value));
}

export const hiveTextFormat: FileFormat = {
  title: "Hive",
  supports: (type) => type.kind !== "null",
  isSplittable: () => true,
  inferSchema: () => undefined,

  *read({ schema, columns, options }, split) {
    const delimiter = delimiterAt(0, options);
    const readers = columns.map((column) => readerOf(schema.fields[column].dataType, 1, options));
    for (const lines of lineBatches(split)) {
      yield lines.map((line) => {
        const parts = line.split(delimiter);
        return readers.map((read, index) => read(parts.at(columns[index])));
      });
    }
  },

  output: () => ({ extension: "" }),
  createWriter: (output, schema, options) => lineWriter(output, options, writerOf(schema, 0, options)),
};
