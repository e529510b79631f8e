// DESCRIBE and SHOW, of tables and views.
import { SPARK_VERSION } from "../../../engine/spark-context";
import { JavaDate } from "../../../runtime/time/legacy-values";
import { AnalysisException, quoted } from "../../analysis-exception";
import { analyze } from "../../analysis/analyzer";
import type { Properties, StatementOf } from "../../parser/statement";
import type { Row } from "../../plans/data-source";
import type { LogicalPlan } from "../../plans/logical-plan";
import { schemaOf } from "../../plans/output";
import { BooleanType, StringType, StructField } from "../../types/data-type";
import { commentOf } from "../../types/schema-text";
import { columnNotFound, refuseTemporary } from "../errors";
import { CATALOG_NAME, type Relation, fullName, isTemporary, partitionFields, typeName } from "../metastore";
import type { SqlSession } from "../session-catalog";
import { givenEntries, matchingPartitions, requirePartitioned } from "./partitions";
import { matcherOf, result, sortedEntries } from "./result";

const DESCRIPTION_COLUMNS = ["col_name", "data_type", new StructField("comment", StringType)];

function fieldRow(field: StructField): Row {
  return [field.name, field.dataType.simpleString(), commentOf(field) ?? null];
}

function bracketed(items: readonly string[] = []): string | undefined {
  return items.length > 0 ? `[${items.join(", ")}]` : undefined;
}

function propertyList(properties: Properties): string | undefined {
  return bracketed(sortedEntries(properties).map(([key, value]) => `${key}=${value}`));
}

function detailRows(relation: Relation): Row[] {
  const table = relation.kind === "table" ? relation : undefined;
  const view = relation.kind === "view" ? relation.definition : undefined;
  const inBackticks = (names?: readonly string[]): string | undefined =>
    names && `[${names.map((name) => `\`${name}\``).join(", ")}]`;
  const details = {
    Catalog: CATALOG_NAME,
    Database: relation.database,
    Table: relation.name,
    "Created Time": new JavaDate(relation.created).toString(),
    "Last Access": "UNKNOWN",
    "Created By": `Spark ${SPARK_VERSION}`,
    Type: typeName(relation),
    Provider: table?.provider,
    "Num Buckets": table?.buckets?.count.toString(),
    "Bucket Columns": inBackticks(table?.buckets?.columns),
    "Sort Columns": inBackticks(table?.buckets?.sortColumns),
    Comment: relation.comment,
    "View Text": view?.text,
    "View Original Text": view?.text,
    "View Catalog and Namespace": view && `${CATALOG_NAME}.${view.database}`,
    "View Query Output Columns": bracketed(view?.columns),
    "Table Properties": propertyList(relation.properties),
    Location: table?.location.toString(),
    "Storage Properties": table && propertyList(table.hive?.serdeProperties ?? table.options),
    "Partition Provider": table?.hive || table?.partitionColumns.length ? "Catalog" : undefined,
  };
  const rows = Object.entries(details).flatMap(([name, value]) => (value === undefined ? [] : [[name, value, ""]]));
  return [["", "", ""], ["# Detailed Table Information", "", ""], ...rows];
}

function fieldNamed({ conf }: SqlSession, { schema }: Relation, column: string): StructField {
  const field = schema.fields.find(({ name }) => conf.sameName(name, column));
  if (!field) throw columnNotFound(column);
  return field;
}

/** Sizes are always read from the files, so there are no statistics to keep, and only the names are checked. */
export function analyzeTable(session: SqlSession, { table, columns }: StatementOf<"analyze">): void {
  const relation = session.catalog.relation(table);
  if (!columns) refuseTemporary(relation, table, "ANALYZE TABLE");
  if (isTemporary(relation) && !session.cache.has(session.catalog.planOf(relation))) {
    throw new AnalysisException(
      "[UNSUPPORTED_FEATURE.ANALYZE_UNCACHED_TEMP_VIEW] The feature is not supported: The ANALYZE TABLE FOR COLUMNS " +
        "command can operate on temporary views that have been cached already. Consider to cache the view " +
        `${quoted(...fullName(relation))}.`,
    );
  }
  for (const column of columns ?? []) fieldNamed(session, relation, column);
}

function describeColumn(session: SqlSession, relation: Relation, column: string): LogicalPlan {
  const field = fieldNamed(session, relation, column);
  const rows = [
    ["col_name", column],
    ["data_type", field.dataType.catalogString()],
    ["comment", commentOf(field) ?? "NULL"],
  ];
  return result(["info_name", "info_value"], rows);
}

export function describeTable(
  session: SqlSession,
  { table, extended, column }: StatementOf<"describeTable">,
): LogicalPlan {
  const relation = session.catalog.relation(table);
  if (column !== undefined) return describeColumn(session, relation, column);
  const rows = relation.schema.fields.map(fieldRow);
  if (relation.kind === "table" && relation.partitionColumns.length > 0) {
    rows.push(["# Partition Information", "", ""], ["# col_name", "data_type", "comment"]);
    rows.push(...partitionFields(relation).map(fieldRow));
  }
  if (extended && !isTemporary(relation)) rows.push(...detailRows(relation));
  return result(DESCRIPTION_COLUMNS, rows);
}

export function describeQuery(session: SqlSession, { query }: StatementOf<"describeQuery">): LogicalPlan {
  return result(DESCRIPTION_COLUMNS, schemaOf(analyze(query, session)).fields.map(fieldRow));
}

export function showRelations(
  { catalog }: SqlSession,
  { expected, database, pattern }: StatementOf<"showRelations">,
): LogicalPlan {
  const matches = matcherOf(pattern);
  const rows = catalog
    .relationsIn(database?.parts.at(-1))
    .filter(({ kind, name }) => (expected === "TABLE" || kind === "view") && matches(name))
    .map((relation) => [relation.database ?? "", catalog.keyOf(relation.name), isTemporary(relation)]);
  const columns = ["namespace", `${expected.toLowerCase()}Name`, new StructField("isTemporary", BooleanType, false)];
  return result(columns, rows);
}

export function showColumns({ catalog }: SqlSession, { table }: StatementOf<"showColumns">): LogicalPlan {
  const rows = catalog.relation(table).schema.fields.map(({ name }) => [name]);
  return result(["col_name"], rows);
}

export function showPartitions({ catalog }: SqlSession, statement: StatementOf<"showPartitions">): LogicalPlan {
  const table = catalog.table(statement.table, "SHOW PARTITIONS");
  requirePartitioned(table);
  const rows = matchingPartitions(table, givenEntries(table, statement.partition)).map((folder) => [folder]);
  return result(["partition"], rows);
}

export function showProperties({ catalog }: SqlSession, { table, key }: StatementOf<"showProperties">): LogicalPlan {
  const relation = catalog.relation(table);
  const options = relation.kind === "table" ? [...relation.options] : [];
  const all = new Map([...relation.properties, ...options.map(([name, value]) => [`option.${name}`, value] as const)]);
  if (key === undefined) return result(["key", "value"], sortedEntries(all));
  const value = all.get(key) ?? `Table ${fullName(relation).join(".")} does not have property: ${key}`;
  return result(["key", "value"], [[key, value]]);
}
