import { lineBatches } from "../../storage/text/lines";
import { readWholeText } from "../../storage/text/split-text";
import { AnalysisException } from "../analysis-exception";
import { StringType, StructField, StructType } from "../types/data-type";
import type { FileFormat } from "./file-format";
import { lineWriter } from "./line-writer";
import { flag, option, textCodecOf } from "./options";

/** One string column: a line, or with `wholetext` a file. */
export const textFormat: FileFormat = {
  title: "Text",
  supports: (type) => type.kind === "string",
  isSplittable: (options) => !flag(options, "wholetext"),

  checkSchema(schema) {
    if (schema.fields.length === 1) return;
    throw new AnalysisException(
      `Text data source supports only a single column, and you have ${schema.fields.length} columns.`,
    );
  },

  inferSchema: () => new StructType([new StructField("value", StringType)]),

  *read({ columns, options }, split) {
    const delimiter = option(options, "lineSep");
    const batches = flag(options, "wholetext") ? [[readWholeText(split)]] : lineBatches(split, { delimiter });
    for (const lines of batches) yield lines.map((line) => (columns.length === 0 ? [] : [line]));
  },

  output: (options) => ({ extension: ".txt", codec: textCodecOf(options) }),
  createWriter: (output, _, options) => lineWriter(output, options, ([line]) => (line as string | null) ?? ""),
};
