// CSV as a file format. A schema is inferred in a pass of its own, and rows come from the line scanner where it can be used.
import { bound } from "../../../engine/bound";
import { filterRecords, mapRecords } from "../../../engine/fusion";
import type { RDD } from "../../../engine/rdd";
import { filter, mapPartitions } from "../../../engine/rdds/map-partitions-rdd";
import type { Iterator } from "../../../runtime/collection/iterator";
import { IllegalArgumentException, Unsupported } from "../../../runtime/exceptions";
import { registerStatics } from "../../../runtime/statics";
import type { FileSplit } from "../../../storage/splits";
import type { Row } from "../../plans/data-source";
import { type DataType, NullType, StructType, isAtomic } from "../../types/data-type";
import type { RecordFormat, ScanRequest } from "../file-format";
import { fileUri } from "../input-file";
import { lineWriter } from "../line-writer";
import { type Options, corruptColumnOf, csvFlag, option, textCodecOf } from "../options";
import { recordsOfFiles, sampled } from "../record-rdds";
import { advise } from "./advice";
import { type Dialect, dialectOf } from "./dialect";
import { CsvInference, columnNames, schemaOf } from "./inference";
import { CsvParser } from "./parser";
import { isRecord, recordBatches, wholeLines } from "./records";
import { Tokenizer } from "./tokenizer";
import { csvLineWriter, headerLine } from "./writer";

const SAMPLE_SIZE = 100;

function csvRecords(split: FileSplit, options: Options): Iterable<string[]> {
  return recordBatches(split, dialectOf(options, "read"), options);
}

function isCsvRecord(dialect: Dialect, line: string | null): boolean {
  return line !== null && isRecord(line, dialect);
}

function sampleOf(records: Iterator<string>): string[] {
  const sample: string[] = [];
  while (sample.length < SAMPLE_SIZE && records.hasNext()) sample.push(records.next());
  return sample;
}

function firstRecords(records: RDD<string>): string[] {
  for (const { index } of records.partitions) {
    const [sample] = records.context.runJob(records, sampleOf, { partitions: [index], readsLittle: true });
    if (sample.length > 0) return sample;
  }
  return [];
}

function inferCsvTypes(
  options: Options,
  header: string | undefined,
  width: number,
  records: Iterator<string>,
): DataType[] {
  const inference = new CsvInference(options);
  const types = new Array<DataType>(width).fill(NullType);
  records.foreach((record) => record === header || inference.observe(types, record));
  return types;
}

/** The first record decides how many columns there are. A line that equals the header counts as one. */
function inferSchema(records: RDD<string>, first: string | undefined, options: Options): StructType {
  if (first === undefined) return new StructType();
  const dialect = dialectOf(options, "read");
  const names = columnNames(new Tokenizer(dialect).record(first), dialect);
  if (names.length > Number(option(options, "maxColumns") ?? Infinity)) {
    throw new Unsupported("more columns than maxColumns");
  }
  if (!csvFlag(options, "inferSchema")) return schemaOf(names, []);
  const inference = new CsvInference(options);
  const header = dialect.header ? first : undefined;
  const found = records.context.runJob(sampled(records, options), bound(inferCsvTypes, options, header, names.length));
  const types = found.reduce((soFar, next) => soFar.map((type, column) => inference.merge(type, next[column])));
  return schemaOf(names, types);
}

function parseCsvRecords(request: ScanRequest, header: string | undefined, records: Iterator<string>): Iterator<Row> {
  const parser = new CsvParser(request);
  const rows = mapRecords((record: string) => (record === header ? undefined : parser.parse(record)), records);
  return filterRecords((row) => row !== undefined, rows) as Iterator<Row>;
}

function checkHeader(header: string, { schema, options }: ScanRequest, parser: CsvParser, path: string): void {
  if (csvFlag(options, "enforceSchema", true)) return;
  const found = parser.tokenizer.record(header);
  const expected = schema.fieldNames().filter((name) => name !== corruptColumnOf(options));
  const source = `CSV file: ${fileUri(path)}`;
  if (found.length !== expected.length) {
    throw new IllegalArgumentException(
      "Number of column in CSV header is not equal to number of fields in the schema:\n" +
        ` Header length: ${found.length}, schema size: ${expected.length}\n${source}`,
    );
  }
  const column = expected.findIndex((name, index) => name.toLowerCase() !== found[index]?.toLowerCase());
  if (column < 0) return;
  throw new IllegalArgumentException(
    `CSV header does not conform to the schema.\n Header: ${found.join(", ")}\n Schema: ${expected.join(", ")}\n` +
      `Expected: ${expected[column]} but found: ${found[column]}\n${source}`,
  );
}

function* read(request: ScanRequest, split: FileSplit): Generator<Row[]> {
  const { options } = request;
  const parser = new CsvParser(request, split.path);
  const { dialect } = parser;
  let headerToCome = dialect.header && split.start === 0;
  const skip = (line: string): void => {
    headerToCome = !isRecord(line, dialect);
    if (!headerToCome) checkHeader(line, request, parser, split.path);
  };
  const scan = parser.scanner();
  if (scan && option(options, "lineSep") === undefined) {
    for (const text of wholeLines(split, options)) {
      let start = 0;
      for (; headerToCome && start < text.length; start = text.indexOf("\n", start) + 1) {
        skip(text.slice(start, text.indexOf("\n", start)));
      }
      yield scan(text, start);
    }
    return;
  }
  for (const records of csvRecords(split, options)) {
    if (headerToCome && records.length > 0) skip(records.shift() as string);
    yield records.map((record) => parser.parse(record)).filter((row) => row !== undefined);
  }
}

export const csvFormat: RecordFormat = {
  title: "CSV",
  supports: (type) => isAtomic(type) && type.kind !== "binary",
  isSplittable: (options) => !dialectOf(options, "read").multiLine,
  read,

  inferSchema(input) {
    const { options, partitions, files } = input;
    if (files.length === 0) return undefined;
    const records = recordsOfFiles(input, csvRecords);
    const sample = firstRecords(records);
    const schema = inferSchema(records, sample.at(0), options);
    const inferred = csvFlag(options, "inferSchema") ? schema : undefined;
    if (sample.length > 0) advise(partitions[0][0].path, sample, dialectOf(options, "read"), inferred);
    return schema;
  },

  inferFromRecords(lines, options) {
    const records = filter(lines, bound(isCsvRecord, dialectOf(options, "read")));
    return inferSchema(records, firstRecords(records).at(0), options);
  },

  parseRecords(lines, request) {
    const dialect = dialectOf(request.options, "read");
    const records = filter(lines, bound(isCsvRecord, dialect));
    const header = dialect.header ? firstRecords(records).at(0) : undefined;
    return mapPartitions(records, bound(parseCsvRecords, request, header));
  },

  output: (options) => ({ extension: ".csv", codec: textCodecOf(options) }),

  createWriter(output, schema, options) {
    const header = dialectOf(options, "write").header ? headerLine(schema, options) : undefined;
    const lineOf = csvLineWriter(schema, options);
    return lineWriter(output, options, (row) => lineOf(row) || undefined, header);
  },
};

registerStatics("sql", { csvRecords, isCsvRecord, sampleOf, inferCsvTypes, parseCsvRecords });
