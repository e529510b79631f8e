import { bound } from "../../../engine/bound";
import { flatMapRecords } from "../../../engine/fusion";
import type { RDD } from "../../../engine/rdd";
import { mapPartitions } from "../../../engine/rdds/map-partitions-rdd";
import type { Iterator } from "../../../runtime/collection/iterator";
import { registerStatics } from "../../../runtime/statics";
import type { FileSplit } from "../../../storage/splits";
import { lineBatches } from "../../../storage/text/lines";
import { readWholeText } from "../../../storage/text/split-text";
import type { Row } from "../../plans/data-source";
import { StructType } from "../../types/data-type";
import { containsType } from "../../types/nested-types";
import type { RecordFormat, ScanRequest } from "../file-format";
import { lineWriter } from "../line-writer";
import { type Options, encodingOf, flag, option, textCodecOf } from "../options";
import { recordsOfFiles, sampled } from "../record-rdds";
import { advise } from "./advice";
import { type Findings, JsonInference, mergeFindings, typeOfShape } from "./inference";
import { JsonParser } from "./parser";
import { jsonValueWriter } from "./writer";

function jsonRecords(split: FileSplit, options: Options): Iterable<string[]> {
  const encoding = encodingOf(options);
  if (flag(options, "multiLine")) return [[readWholeText(split, { encoding })]];
  return lineBatches(split, { encoding, delimiter: option(options, "lineSep") });
}

function surveyJson(options: Options, records: Iterator<string | null>): Findings {
  const inference = new JsonInference(options);
  records.foreach((record) => inference.observeRecord(record ?? ""));
  return inference.findings;
}

function findingsOf(records: RDD<string>, options: Options): Findings {
  const found = records.context.runJob(sampled(records, options), bound(surveyJson, options));
  return found.reduce(mergeFindings, { shape: {} });
}

function schemaOf({ shape }: Findings, options: Options): StructType {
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
  inferFromRecords: (records, options) => schemaOf(findingsOf(records, options), options),
  parseRecords: (records, request) => mapPartitions(records, bound(parseJsonRecords, request)),

  inferSchema(input) {
    const { files, options } = input;
    if (files.length === 0) return undefined;
    const findings = findingsOf(recordsOfFiles(input, jsonRecords), options);
    advise(files, findings, options);
    return schemaOf(findings, options);
  },

  *read(request, split) {
    const parse = parserFor(request, split.path);
    for (const records of jsonRecords(split, request.options)) yield parse(records);
  },

  output: (options) => ({ extension: ".json", codec: textCodecOf(options) }),
  createWriter: (output, schema, options) => lineWriter(output, options, jsonValueWriter(schema, options)),
};

registerStatics("sql", { jsonRecords, surveyJson, parseJsonRecords });
