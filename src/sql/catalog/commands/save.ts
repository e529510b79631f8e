// What a DataFrameWriter, and INSERT OVERWRITE DIRECTORY, do with a query's rows.
import { locate } from "../../../storage/locate";
import { AnalysisException } from "../../analysis-exception";
import { analyze } from "../../analysis/analyzer";
import { QueryExecution } from "../../execution/query-execution";
import { readsFrom, refreshCached } from "../../formats/file-source";
import {
  type FileTarget,
  checkTarget,
  overwritesDynamically,
  partitionColumnsOf,
  writeFiles,
} from "../../formats/file-writer";
import { type FormatName, formatOfProvider } from "../../formats/formats";
import { optionsOf } from "../../formats/options";
import type { Properties, StatementOf, Storage } from "../../parser/statement";
import type { LogicalPlan } from "../../plans/logical-plan";
import { outputOf, schemaOf } from "../../plans/output";
import { SparkIllegalArgumentException } from "../../types/exceptions";
import { tableExists } from "../errors";
import { type Table, fullName } from "../metastore";
import type { SqlSession } from "../session-catalog";
import { insertRows, refuseToOverwriteInput } from "./insert";
import { createFromQuery, defineTable, formatOf } from "./tables";

export type SaveMode = "Append" | "Overwrite" | "ErrorIfExists" | "Ignore";

export interface FileDestination {
  readonly format: FormatName;
  readonly path: string | undefined;
  readonly options: Properties;
  readonly partitionedBy: readonly string[];
}

export function saveFiles(session: SqlSession, query: LogicalPlan, destination: FileDestination, mode: SaveMode): void {
  const { conf } = session;
  const { format, path: typed } = destination;
  if (typed === undefined) {
    throw new SparkIllegalArgumentException("Expected exactly one path to be specified, but got: .");
  }
  const schema = schemaOf(query);
  const partitionColumns = partitionColumnsOf(schema, destination.partitionedBy, conf);
  const target: FileTarget = {
    format,
    path: typed,
    schema,
    partitionColumns,
    options: optionsOf(destination.options, conf),
  };
  const { fs, path } = locate(typed);
  if (mode === "Ignore" && fs.status(path)) return;
  if (mode === "ErrorIfExists" && fs.status(path)) {
    throw new AnalysisException(
      `[PATH_ALREADY_EXISTS] Path ${path} already exists. Set mode as "overwrite" to overwrite the existing path.`,
    );
  }
  checkTarget(target, conf);
  const replaced = overwritesDynamically(target) ? "writtenPartitions" : "everything";
  writeFiles(new QueryExecution(query, session).toRdd(), target, mode === "Overwrite" ? replaced : "nothing");
  refreshCached(session, (node) => readsFrom(node, path));
}

export function insertDirectory(session: SqlSession, { path, storage, query }: StatementOf<"insertDirectory">): void {
  const { provider, hive } = storage;
  const options = new Map([...storage.options, ...(hive?.serdeProperties ?? [])]);
  const hiveFormat = hive && hive.format !== "textfile" ? formatOfProvider(hive.format) : "hiveText";
  const format = provider === undefined ? hiveFormat : formatOfProvider(provider);
  const destination = { format, path: path ?? options.get("path"), options, partitionedBy: [] };
  saveFiles(session, analyze(query, session), destination, "Overwrite");
}

const SOURCE_CLASSES: Readonly<Record<FormatName, string>> = {
  csv: "CSVDataSourceV2",
  json: "JsonDataSourceV2",
  text: "TextDataSourceV2",
  parquet: "ParquetDataSourceV2",
  hiveText: "HiveFileFormat",
  hiveCsv: "HiveFileFormat",
};

/** Unlike INSERT, this matches columns by name, and demands that the writer agree with the table. */
function appendToTable(session: SqlSession, table: Table, query: LogicalPlan, storage: Storage): void {
  const name = fullName(table).join(".");
  const [found, asked] = [table, formatOf(session, storage)].map(
    ({ hive, format }) => SOURCE_CLASSES[hive ? "hiveText" : format],
  );
  if (found !== asked) {
    throw new AnalysisException(
      `The format of the existing table ${name} is \`${found}\`. It doesn't match the specified format \`${asked}\`.`,
    );
  }
  const given = outputOf(query);
  if (given.length !== table.schema.fields.length) {
    throw new AnalysisException(
      `The column number of the existing table ${name} (${table.schema.catalogString()}) doesn't match the data ` +
        `schema (${schemaOf(query).catalogString()}).`,
    );
  }
  const absent = table.schema.fields.find(
    (field) => !given.some((column) => session.conf.sameName(column.name, field.name)),
  );
  if (absent) {
    const names = given.map((column) => column.name).join(", ");
    throw new AnalysisException(`Cannot resolve '${absent.name}' given input columns: [${names}].`);
  }
  const [specified, existing] = [storage.partitionedBy.join(", "), table.partitionColumns.join(", ")];
  if (specified.toLowerCase() !== existing.toLowerCase()) {
    throw new AnalysisException(
      `Specified partitioning does not match that of the existing table ${name}.\nSpecified partition columns: ` +
        `[${specified}].\nExisting partition columns: [${existing}].`,
    );
  }
  insertRows(session, table, { query, overwrite: false, partition: new Map(), byName: true });
}

export function saveAsTable(
  session: SqlSession,
  query: LogicalPlan,
  parts: readonly string[],
  storage: Storage,
  mode: SaveMode,
): void {
  const existing = session.catalog.findPermanent(parts);
  if (existing) {
    if (mode === "Ignore") return;
    if (mode === "ErrorIfExists") throw tableExists(fullName(existing));
    if (existing.kind === "view") throw new AnalysisException("Saving data into a view is not allowed.");
    if (mode === "Append") return appendToTable(session, existing, query, storage);
    refuseToOverwriteInput(existing, query);
  }
  const table = defineTable(session, parts, storage, schemaOf(query).fields);
  createFromQuery(session, table, query, existing);
}
