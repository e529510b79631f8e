import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { longOf } from "../../src/runtime/long";
import { CsvParser } from "../../src/sql/formats/csv/parser";
import { isRecord } from "../../src/sql/formats/csv/records";
import { type FormatName, formatNamed } from "../../src/sql/formats/formats";
import { optionsOf } from "../../src/sql/formats/options";
import { parseSchema } from "../../src/sql/parser/parser";
import type { Row } from "../../src/sql/plans/data-source";
import type { DataType } from "../../src/sql/types/data-type";
import type { Value } from "../../src/sql/types/value";
import { existingStatus } from "../../src/storage/file-system";
import { locate } from "../../src/storage/locate";
import { wholeFile } from "../../src/storage/splits";
import { Sandbox } from "../storage/sandbox";

const SEED = { seed: 8, numRuns: 60 };
const AWKWARD_TEXT = fc.string({ unit: fc.constantFrom(..."ab ,\"'\\\n#é😀"), minLength: 1 });

function valuesOf(type: DataType): fc.Arbitrary<Value> {
  return fc.option(presentValuesOf(type), { freq: 4 });
}

function presentValuesOf(type: DataType): fc.Arbitrary<Value> {
  switch (type.kind) {
    case "boolean":
      return fc.boolean();
    case "int":
      return fc.integer();
    case "long":
      return fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map(longOf);
    case "double":
      return fc.double();
    case "decimal":
      return fc.bigInt(1n - 10n ** BigInt(type.precision), 10n ** BigInt(type.precision) - 1n);
    case "date":
      return fc.integer({ min: -100_000, max: 100_000 });
    case "timestamp":
      return fc.integer({ min: -(2 ** 42), max: 2 ** 42 }).map((millis) => millis * 1000);
    case "array":
      return fc.array(valuesOf(type.elementType), { maxLength: 3 });
    case "map":
      return fc
        .array(fc.tuple(presentValuesOf(type.keyType), valuesOf(type.valueType)), { maxLength: 3 })
        .map((entries) => [entries.map(([key]) => key), entries.map(([, value]) => value)]);
    case "struct":
      return fc.tuple(...type.fields.map(({ dataType }) => valuesOf(dataType)));
    default:
      return AWKWARD_TEXT;
  }
}

const FLAT = "b BOOLEAN, i INT, l LONG, d DOUBLE, m DECIMAL(5,2), w DECIMAL(30,4), day DATE, at TIMESTAMP, s STRING";
const NESTED =
  "a ARRAY<ARRAY<INT>>, m MAP<STRING, STRUCT<x: INT, __proto__: ARRAY<STRING>>>, s STRUCT<t: STRUCT<u: LONG>>";
const EXACT_CSV = { multiLine: "true", ignoreLeadingWhiteSpace: "false", ignoreTrailingWhiteSpace: "false" };

describe("file formats", () => {
  it.each<[FormatName, string, Record<string, string>]>([
    ["csv", FLAT, EXACT_CSV],
    ["csv", FLAT, { ...EXACT_CSV, escape: '"', sep: "::", header: "true" }],
    ["json", FLAT, {}],
    ["json", NESTED, {}],
    ["parquet", FLAT, {}],
    ["parquet", `${NESTED}, k MAP<INT, MAP<DATE, LONG>>`, { compression: "gzip" }],
  ])("%s reads back the %s that it wrote", (name, ddl, given) => {
    const [format, schema, options] = [formatNamed(name), parseSchema(ddl), optionsOf(Object.entries(given), "UTC")];
    const columns = schema.fields.map((_, column) => column);
    const sandbox = new Sandbox();
    const roundTrip = (rows: readonly Value[]): Row[] => {
      const file = locate("rows");
      const writer = format.createWriter(file.fs.create(file.path, true), schema, options);
      for (const row of rows) writer.write(row as Row);
      writer.close();
      return [...format.read({ schema, columns, options }, wholeFile(existingStatus(file)))].flat();
    };
    const property = fc.property(fc.array(presentValuesOf(schema), { minLength: 1 }), (rows) => {
      expect(sandbox.run(() => roundTrip(rows))).toEqual(rows);
    });
    fc.assert(property, SEED);
  });

  it("scans CSV as it parses each line alone", () => {
    const schema = parseSchema("a INT, b STRING, c LONG, d DOUBLE, _corrupt_record STRING");
    const field = fc.constantFrom(
      "",
      "7",
      "-12",
      "+3",
      "-",
      "2147483648",
      "1.5",
      "0.1",
      "1.",
      ".",
      "123456.123456789",
      "9007199254740993",
      "é",
      '"7"',
      '""',
      '"a\\"',
      '"a" ',
      " 4",
      "x",
      '"a,b"',
      '"',
      "#",
      "NA",
    );
    const lines = fc.array(fc.array(field, { maxLength: 5 }).map((fields) => fields.join(",")));
    const given = fc.record({
      mode: fc.constantFrom("PERMISSIVE", "DROPMALFORMED"),
      nullValue: field,
      comment: fc.constantFrom("", "#"),
    });
    const property = fc.property(lines, fc.subarray([0, 1, 2, 3, 4]), given, (records, columns, options) => {
      const parser = new CsvParser({ schema, columns, options: optionsOf(Object.entries(options), "UTC") });
      const oneByOne = records.filter((line) => isRecord(line, parser.dialect)).map((line) => parser.parse(line));
      expect(parser.scanner()?.(`${records.join("\n")}\n`, 0)).toEqual(oneByOne.filter((row) => row !== undefined));
    });
    fc.assert(property, { ...SEED, numRuns: 1000 });
  });
});
