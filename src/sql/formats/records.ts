// One JSON or CSV record at a time, for `from_json`, `to_csv` and their kin. `given` are the options as they were typed.
import { ArrayType, type DataType, NullType, StringType, StructType } from "../types/data-type";
import type { Value } from "../types/value";
import { dialectOf } from "./csv/dialect";
import { CsvInference, columnNames, schemaOf } from "./csv/inference";
import { CsvParser } from "./csv/parser";
import { Tokenizer } from "./csv/tokenizer";
import { csvLineWriter } from "./csv/writer";
import { JsonInference, typeOfShape } from "./json/inference";
import { JsonParser, syntaxOf } from "./json/parser";
import { parseJson } from "./json/syntax";
import { jsonValueWriter } from "./json/writer";
import { flag, optionsOf } from "./options";

type Given = ReadonlyMap<string, string>;

export function jsonReader(type: DataType, given: Given, zone: string): (text: string) => Value {
  const parser = new JsonParser(type, optionsOf(given, zone));
  return (text) => parser.valueOf(text);
}

export function jsonWriter(type: DataType, given: Given, zone: string): (value: Value) => string {
  return jsonValueWriter(type, optionsOf(given, zone));
}

/** Throws `MalformedJson`. */
export function inferJsonType(text: string, given: Given): DataType {
  const options = optionsOf(given, "UTC");
  const inference = new JsonInference(options);
  const { shape } = inference.findings;
  inference.observe(parseJson(text, syntaxOf(options)) ?? null, shape);
  const type = typeOfShape(shape, flag(options, "dropFieldIfAllNull"));
  if (type) return type;
  if (shape.element) return new ArrayType(new StructType());
  return shape.fields ? new StructType() : StringType;
}

export function csvReader(schema: StructType, given: Given, zone: string): (text: string) => Value {
  const columns = schema.fields.map((_, column) => column);
  const parser = new CsvParser({ schema, columns, options: optionsOf(given, zone) });
  return (text) => parser.parse(text) ?? null;
}

export function csvWriter(schema: StructType, given: Given, zone: string): (value: Value) => string {
  const write = csvLineWriter(schema, optionsOf(given, zone));
  return (value) => write(value as Value[]);
}

export function inferCsvType(text: string, given: Given): DataType {
  const options = optionsOf(given, "UTC");
  const dialect = { ...dialectOf(options, "read"), header: false };
  const names = columnNames(new Tokenizer(dialect).record(text), dialect);
  const types = names.map((): DataType => NullType);
  new CsvInference(options).observe(types, text);
  return schemaOf(names, types);
}
