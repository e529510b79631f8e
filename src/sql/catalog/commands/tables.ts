// Creating and dropping tables.
import { clock } from "../../../runtime/clock";
import { note } from "../../../runtime/environment";
import { Unsupported } from "../../../runtime/exceptions";
import { locate } from "../../../storage/locate";
import { Path } from "../../../storage/path";
import { AnalysisException, checkFailure, quoted } from "../../analysis-exception";
import { analyze } from "../../analysis/analyzer";
import { QueryExecution } from "../../execution/query-execution";
import { openFiles, readsFrom } from "../../formats/file-source";
import { checkTarget, writeFiles } from "../../formats/file-writer";
import { type FormatName, checkDistinctColumns, formatOfProvider } from "../../formats/formats";
import { optionsOf } from "../../formats/options";
import type { StatementOf, Storage } from "../../parser/statement";
import type { LogicalPlan } from "../../plans/logical-plan";
import { outputOf, schemaOf } from "../../plans/output";
import { StringType, type StructField, StructType } from "../../types/data-type";
import { SparkRuntimeException } from "../../types/exceptions";
import { asNullable } from "../../types/nested-types";
import { checkName, noSuchTable, quotedList, tableExists, unsupportedOnTable } from "../errors";
import { CATALOG_NAME, type Relation, type Table, fullName, isTemporary, typeName } from "../metastore";
import type { SqlSession } from "../session-catalog";
import { targetOf } from "../table-files";

type Format = Pick<Table, "provider" | "format" | "hive">;

function hiveFormat({ format, serde }: NonNullable<Storage["hive"]>): FormatName {
  if (format === "parquet") return format;
  if (format !== "textfile") throw new Unsupported(`tables STORED AS ${format.toUpperCase()}`);
  if (serde === undefined || serde.endsWith(".LazySimpleSerDe")) return "hiveText";
  if (serde.endsWith(".OpenCSVSerde")) return "hiveCsv";
  throw new Unsupported(`the Hive SerDe ${serde}`);
}

/** With Hive's support, a table that names no format is Hive's. */
export function formatOf({ conf, catalog }: SqlSession, storage: Storage): Format {
  const { hiveSupport } = catalog.metastore;
  const isHiveByDefault = hiveSupport && conf.get("spark.sql.legacy.createHiveTableByDefault") !== "false";
  const usualProvider = storage.hive || isHiveByDefault ? "hive" : (conf.get("spark.sql.sources.default") ?? "");
  const provider = storage.provider ?? usualProvider;
  if (provider.toLowerCase() !== "hive") return { provider, format: formatOfProvider(provider) };
  if (!hiveSupport) {
    note("Hive's tables need a HiveContext, enableHiveSupport(), or --conf spark.sql.catalogImplementation=hive.");
    throw checkFailure(
      "[NOT_SUPPORTED_COMMAND_WITHOUT_HIVE_SUPPORT] CREATE Hive TABLE (AS SELECT) is not supported, if you want to " +
        'enable it, please set "spark.sql.catalogImplementation" to "hive".',
      "CreateTable",
    );
  }
  const options = optionsOf(storage.options, conf);
  const hive = storage.hive ?? {
    format: options.get("fileformat")?.toLowerCase() ?? "textfile",
    serdeProperties: new Map(options.has("fielddelim") ? [["field.delim", options.get("fielddelim") ?? ""]] : []),
  };
  return { provider: "hive", format: hiveFormat(hive), hive };
}

export function refuseTakenLocation(name: readonly string[], location: Path): void {
  const { fs } = locate(location);
  if (!fs.status(location) || fs.list(location).length === 0) return;
  note(`tables are forgotten when the shell ends, but their files stay. To create this one again, delete ${location}.`);
  throw new SparkRuntimeException(
    `[LOCATION_ALREADY_EXISTS] Cannot name the managed table as ${quoted(...name)}, as its associated location ` +
      `'${location}' already exists. Please pick a different table name, or remove the existing location first.`,
  );
}

function fieldsNamed(
  session: SqlSession,
  table: readonly string[],
  fields: readonly StructField[],
  role: string,
  names: readonly string[],
): StructField[] {
  return names.map((name) => {
    const field = fields.find((each) => session.conf.sameName(each.name, name));
    if (field) return field;
    throw new AnalysisException(
      `[COLUMN_NOT_DEFINED_IN_TABLE] ${role} column ${quoted(name)} is not defined in table ${quoted(...table)}, ` +
        `defined table columns are: ${quotedList(fields.map((each) => each.name))}.`,
    );
  });
}

/** A table that is not yet in the catalog. Without `columns`, those of the files at its location. */
export function defineTable(
  session: SqlSession,
  parts: readonly string[],
  storage: Storage,
  columns: readonly StructField[],
): Table {
  const [database, name] = session.catalog.qualify(parts);
  const format = formatOf(session, storage);
  const home = session.catalog.database(database).location;
  checkName(name);
  const isPath = ([key]: readonly string[]): boolean => key.toLowerCase() === "path";
  const given = storage.location ?? [...storage.options].find(isPath)?.[1];
  const location = locate(home.resolve(Path.parse(given ?? name))).path;
  if (given !== undefined && !Path.parse(given).isAbsolute()) {
    note(`as in Spark, a table's relative path is under its database's folder: ${location}`);
  }
  const options = new Map([...storage.options].filter((entry) => !isPath(entry)));

  // Hive's CSV reader gives only strings, whatever was declared.
  const declared = format.format === "hiveCsv" ? columns.map((field) => field.withType(StringType)) : columns;
  let fields = [...declared, ...storage.partitionedBy.filter((column) => typeof column !== "string")];
  let partitionNames = storage.partitionedBy.map((column) => (typeof column === "string" ? column : column.name));
  if (fields.length === 0) {
    const paths = locate(location).fs.status(location) ? [location.toString()] : [];
    const { schema, fileSet } = openFiles(session, format.format, paths, optionsOf(options, session.conf));
    [fields, partitionNames] = [[...schema.fields], fileSet.partitionFields.map((field) => field.name)];
  }
  const { buckets, comment, properties } = storage;
  const named = (role: string, names: readonly string[] = []): StructField[] =>
    fieldsNamed(session, [CATALOG_NAME, database, name], fields, role, names);
  checkDistinctColumns(new StructType(fields).fieldNames(), session.conf.caseSensitive);
  const partitionFields = named("partition", partitionNames);
  named("bucket", buckets?.columns);
  named("sort", buckets?.sortColumns);
  const dataFields = fields.filter((field) => !partitionFields.includes(field));
  const table: Table = {
    kind: "table",
    ...{ database, name, location, options, buckets, comment, properties, ...format },
    external: given !== undefined,
    schema: asNullable(new StructType([...dataFields, ...partitionFields])),
    partitionColumns: partitionFields.map((field) => field.name),
    partitions: new Set(),
    created: clock().now(),
  };
  checkTarget(targetOf(session, table), session.conf);
  return table;
}

/** Adds the table, with the rows of an analysed query in place of whatever is at its location, or of `replaced`. */
export function createFromQuery(session: SqlSession, table: Table, query: LogicalPlan, replaced?: Relation): void {
  const { fs } = locate(table.location);
  const reusesLocation = replaced?.kind === "table" && replaced.location.equals(table.location);
  if (!table.external && !reusesLocation) refuseTakenLocation(fullName(table), table.location);
  const existed = fs.status(table.location) !== undefined;
  const list = table.schema.fields.flatMap(({ name }) => outputOf(query).filter((column) => column.name === name));
  try {
    const rows = new QueryExecution({ kind: "project", list, child: query }, session).toRdd();
    writeFiles(rows, targetOf(session, table), "everything").forEach((folder) => table.partitions.add(folder));
  } catch (thrown) {
    if (!existed) fs.delete(table.location, true);
    throw thrown;
  }
  if (replaced) dropRelation(session, replaced, reusesLocation);
  session.catalog.homeOf(table).set(table.name, table);
}

function storageLike({ provider, options, hive, partitionColumns, buckets }: Table): Partial<Storage> {
  return { provider, options, hive, partitionedBy: partitionColumns, buckets };
}

export function createTable(session: SqlSession, statement: Omit<StatementOf<"createTable">, "kind">): void {
  const { catalog } = session;
  const { parts } = statement.table;
  const name = [CATALOG_NAME, ...catalog.qualify(parts)];
  const query = statement.query && analyze(statement.query, session);
  if (statement.replace) throw unsupportedOnTable(name, query ? "REPLACE TABLE AS SELECT" : "REPLACE TABLE");
  if (catalog.findPermanent(parts)) {
    if (statement.ifNotExists) return;
    throw tableExists(name);
  }
  const model = statement.like && catalog.relation(statement.like);
  const inherited = model?.kind === "table" && statement.storage.provider === undefined ? storageLike(model) : {};
  const columns = (query ? schemaOf(query) : model?.schema)?.fields ?? statement.columns;
  const table = defineTable(session, parts, { ...statement.storage, ...inherited }, columns);
  if (statement.external && !table.external) {
    throw new AnalysisException("CREATE EXTERNAL TABLE must be accompanied by LOCATION.");
  }
  const { fs } = locate(table.location);
  if (query && table.external && fs.status(table.location) && fs.list(table.location).length > 0) {
    throw new AnalysisException(
      `CREATE-TABLE-AS-SELECT cannot create table with location to a non-empty directory ${table.location} . To allow ` +
        "overwriting the existing non-empty directory, set 'spark.sql.legacy.allowNonEmptyLocationInCTAS' to true.",
    );
  }
  if (query) return createFromQuery(session, table, query);
  if (!table.external) {
    refuseTakenLocation(name, table.location);
    fs.mkdirs(table.location);
  }
  catalog.homeOf(table).set(table.name, table);
}

/** Forgets what was cached of the relation. */
export function uncacheRelation({ cache, catalog }: SqlSession, relation: Relation): void {
  if (relation.kind === "table") return cache.removeWhere((node) => readsFrom(node, relation.location));
  try {
    cache.remove(catalog.planOf(relation));
  } catch (thrown) {
    // A view whose tables are gone has nothing cached.
    if (!(thrown instanceof AnalysisException)) throw thrown;
  }
}

export function dropRelation(session: SqlSession, relation: Relation, keepsFiles = false): void {
  uncacheRelation(session, relation);
  session.catalog.homeOf(relation).delete(session.catalog.keyOf(relation.name));
  if (relation.kind === "table" && !relation.external && !keepsFiles) {
    locate(relation.location).fs.delete(relation.location, true);
  }
}

export function drop(session: SqlSession, { table, expected, ifExists }: StatementOf<"drop">): void {
  const relation = session.catalog.find(table.parts);
  if (!relation) {
    if (ifExists) return;
    throw noSuchTable([CATALOG_NAME, ...session.catalog.qualify(table.parts)]);
  }
  const found = relation.kind.toUpperCase();
  if (found !== expected && !isTemporary(relation)) {
    throw new AnalysisException(
      `[WRONG_COMMAND_FOR_OBJECT_TYPE] The operation DROP ${expected} requires a ` +
        `${expected === "VIEW" ? expected : "EXTERNAL or MANAGED"}. But ${fullName(relation).join(".")} is a ` +
        `${typeName(relation)}. Use DROP ${found} instead.`,
    );
  }
  dropRelation(session, relation);
}
