import { bound } from "../../../engine/bound";
import { flatMapRecords } from "../../../engine/fusion";
import type { RDD } from "../../../engine/rdd";
import { mapPartitions } from "../../../engine/rdds/map-partitions-rdd";
import type { Iterator } from "../../../runtime/collection/iterator";
import { note } from "../../../runtime/environment";
import { registerStatics } from "../../../runtime/statics";
import type { FileSplit } from "../../../storage/splits";
import { lineBatches } from "../../../storage/text/lines";
import { readWholeText } from "../../../storage/text/split-text";
import type { Row } from "../../plans/data-source";
import { containsType } from "../../types/coercion";
import { StructType } from "../../types/data-type";
import type { RecordFormat, ScanRequest } from "../file-format";
import { lineWriter } from "../line-writer";
import { type Options, corruptColumnOf, encodingOf, flag, option, textCodecOf } from "../options";
import { recordsOfFiles } from "../record-rdds";
import { JsonInference, type Shape, mergeShapes, typeOfShape } from "./inference";
import { JsonParser } from "./parser";
import { jsonValueWriter } from "./writer";

function jsonRecords(split: FileSplit, options: Options): Iterable<string[]> {
  const encoding = encodingOf(options);
  if (flag(options, "multiLine")) return [[readWholeText(split, { encoding })]];
  return lineBatches(split, { encoding, delimiter: option(options, "lineSep") });
}

function inferJsonShape(options: Options, records: Iterator<string | null>): Shape {
  const inference = new JsonInference(options);
  records.foreach((record) => inference.observeRecord(record ?? ""));
  return inference.shape;
}

function inferFromRecords(records: RDD<string>, options: Options): StructType {
  const shape = records.context.runJob(records, bound(inferJsonShape, options)).reduce(mergeShapes, {});
  const type = typeOfShape(shape, flag(options, "dropFieldIfAllNull"));
  return type?.kind === "struct" ? type : new StructType();
}

function parserFor({ schema, columns, options }: ScanRequest, source?: string): (records: readonly string[]) => Row[] {
  const parser = new JsonParser(new StructType(columns.map((column) => schema.fields[column])), options, source);
  return (records) => {
    const rows: Row[] = [];
    for (const record of records) parser.addRows(record, rows);
    return rows;
  };
}

function parseJsonRecords(request: ScanRequest, records: Iterator<string | null>): Iterator<Row> {
  const parse = parserFor(request);
  return flatMapRecords((record: string | null) => parse([record ?? ""]), records);
}

export const jsonFormat: RecordFormat = {
  title: "JSON",
  supports: (type) => !containsType(type, ({ kind }) => kind === "calendarInterval"),
  isSplittable: (options) => !flag(options, "multiLine"),
  inferFromRecords,
  parseRecords: (records, request) => mapPartitions(records, bound(parseJsonRecords, request)),

  inferSchema(input) {
    const { files, options } = input;
    if (files.length === 0) return undefined;
    const schema = inferFromRecords(recordsOfFiles(input, jsonRecords), options);
    if (schema.fieldNames().includes(corruptColumnOf(options)) && !flag(options, "multiLine")) {
      note(
        `${files[0].path}: not every line is a JSON record. If a record spans lines, add .option("multiLine", true).`,
      );
    }
    return schema;
  },

  *read(request, split) {
    const parse = parserFor(request, split.path);
    for (const records of jsonRecords(split, request.options)) yield parse(records);
  },

  output: (options) => ({ extension: ".json", codec: textCodecOf(options) }),
  createWriter: (output, schema, options) => lineWriter(output, options, jsonValueWriter(schema, options)),
};

registerStatics("sql", { jsonRecords, inferJsonShape, parseJsonRecords });
