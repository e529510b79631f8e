// The file formats, by name. Each loads on first use.
import { Exception, Unsupported, throwable } from "../../runtime/exceptions";
import { AnalysisException, quoted } from "../analysis-exception";
import type { StructType } from "../types/data-type";
import type { FileFormat, RecordFormat } from "./file-format";

const SparkClassNotFoundException = throwable("org.apache.spark.SparkClassNotFoundException", Exception);

const LOADERS = {
  csv: (): RecordFormat => (require("./csv/format") as typeof import("./csv/format")).csvFormat,
  json: (): RecordFormat => (require("./json/format") as typeof import("./json/format")).jsonFormat,
  text: (): FileFormat => (require("./text") as typeof import("./text")).textFormat,
  parquet: (): FileFormat => (require("./parquet/format") as typeof import("./parquet/format")).parquetFormat,
  hiveText: (): FileFormat => (require("./hive-text") as typeof import("./hive-text")).hiveTextFormat,
  hiveCsv: (): FileFormat => (require("./hive-csv") as typeof import("./hive-csv")).hiveCsvFormat,
};

export type FormatName = keyof typeof LOADERS;

const PROVIDER = /^(?:com\.databricks\.spark\.|org\.apache\.spark\.sql\.(?:execution\.datasources\.)?)?(\w+)/;
const LEFT_OUT = new Set([
  "jdbc",
  "orc",
  "avro",
  "xml",
  "delta",
  "kafka",
  "libsvm",
  "binaryfile",
  "image",
  "hive",
  "console",
]);

export function formatNamed<Name extends FormatName>(name: Name): ReturnType<(typeof LOADERS)[Name]> {
  return LOADERS[name]() as ReturnType<(typeof LOADERS)[Name]>;
}

/** The format that `format(...)` or USING names. Undefined for a name that Spark does not know either. */
export function findFormat(provider: string): FormatName | undefined {
  const name = PROVIDER.exec(provider.toLowerCase())?.[1] ?? "";
  if (LEFT_OUT.has(name)) throw new Unsupported(`the ${name} data source`);
  return (["csv", "json", "text", "parquet"] as const).find((known) => known === name);
}

export function formatOfProvider(provider: string): FormatName {
  const found = findFormat(provider);
  if (found) return found;
  throw new SparkClassNotFoundException(
    `[DATA_SOURCE_NOT_FOUND] Failed to find the data source: ${provider}. Please find packages at ` +
      "`https://spark.apache.org/third-party-projects.html`.",
  );
}

export function checkColumnTypes(format: FileFormat, schema: StructType): void {
  const field = schema.fields.find(({ dataType }) => !format.supports(dataType));
  if (!field) return;
  throw new AnalysisException(
    `[UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE] The ${format.title} datasource doesn't support the column ` +
      `${quoted(field.name)} of the type "${field.dataType.sql()}".`,
  );
}

export function checkDistinctColumns(names: readonly string[], caseSensitive: boolean): void {
  const keys = caseSensitive ? names : names.map((name) => name.toLowerCase());
  const [repeated] = keys.filter((key, index) => keys.indexOf(key) < index).sort();
  if (repeated === undefined) return;
  throw new AnalysisException(
    `[COLUMN_ALREADY_EXISTS] The column ${quoted(repeated)} already exists. Consider to choose another name or rename ` +
      "the existing column.",
  );
}
