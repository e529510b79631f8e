// Hive's OpenCSVSerde. Unlike Spark's CSV it holds only strings, quotes them all, and reads an empty field as empty.
import { Unsupported } from "../../runtime/exceptions";
import { lineBatches } from "../../storage/text/lines";
import type { Value } from "../types/value";
import type { FileFormat } from "./file-format";
import { lineWriter } from "./line-writer";
import { excerpt } from "./malformed";
import { type Options, option } from "./options";

function marksOf(options: Options): { separator: string; quote: string; escape: string } {
  const mark = (name: string, otherwise: string): string => option(options, name)?.at(0) ?? otherwise;
  return { separator: mark("separatorChar", ","), quote: mark("quoteChar", '"'), escape: mark("escapeChar", '"') };
}

function inPattern(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** A quote in a field is doubled or escaped. Where the escape is the default, a reader takes a backslash for it. */
function splitter(options: Options): (line: string) => string[] {
  const marks = marksOf(options);
  const [separator, quote] = [inPattern(marks.separator), inPattern(marks.quote)];
  const escape = inPattern(marks.escape === '"' ? "\\" : marks.escape);
  const quoted = `${quote}((?:[^${quote}${escape}]|${escape}.|${quote}${quote})*)${quote}`;
  const field = new RegExp(`(?:${quoted}|([^${quote}${separator}]*))(?:${separator}|($))`, "ys");
  const escaped = new RegExp(`${escape}([${quote}${escape}]?)|${quote}(${quote})`, "g");
  return (line) => {
    const fields: string[] = [];
    field.lastIndex = 0;
    for (;;) {
      const match = field.exec(line);
      if (!match) throw new Unsupported(`OpenCSVSerde's reading of the stray quote in ${excerpt(line)}`);
      const [, inQuotes, bare, lineEnd] = match;
      fields.push((inQuotes ?? bare).replace(escaped, "$1$2"));
      if (lineEnd !== undefined) return fields;
    }
  };
}

export const hiveCsvFormat: FileFormat = {
  title: "Hive",
  supports: (type) => type.kind !== "null",
  isSplittable: () => true,
  inferSchema: () => undefined,

  *read({ columns, options }, split) {
    const fieldsOf = splitter(options);
    for (const lines of lineBatches(split)) {
      yield lines.map((line) => {
        const fields = line === "" ? [] : fieldsOf(line);
        return columns.map((column) => fields.at(column) ?? null);
      });
    }
  },

  output: () => ({ extension: "" }),

  createWriter(output, _schema, options) {
    const { separator, quote, escape } = marksOf(options);
    const special = new RegExp(`[${inPattern(quote)}${inPattern(escape)}]`, "g");
    const fieldOf = (value: Value): string =>
      value === null ? "" : quote + String(value).replace(special, (character) => escape + character) + quote;
    return lineWriter(output, options, (row) => row.map(fieldOf).join(separator));
  },
};
