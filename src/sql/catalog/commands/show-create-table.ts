// SHOW CREATE TABLE, of tables and views.
import { Unsupported } from "../../../runtime/exceptions";
import type { Properties, StatementOf } from "../../parser/statement";
import type { LogicalPlan } from "../../plans/logical-plan";
import { quoteIfNeeded } from "../../types/identifiers";
import { commentOf, fieldToDDL } from "../../types/schema-text";
import { quoteString } from "../../types/text";
import { refuseTemporary } from "../errors";
import { type Table, type View, fullName } from "../metastore";
import type { SqlSession } from "../session-catalog";
import { result, sortedEntries } from "./result";

function itemLines(items: readonly string[]): string {
  return `(\n  ${items.join(",\n  ")})`;
}

function propertyClause(keyword: string, properties: Properties): string | false {
  const pairs = sortedEntries(properties).map(([key, value]) => `${quoteString(key)} = ${quoteString(value)}`);
  return pairs.length > 0 && `${keyword} ${itemLines(pairs)}`;
}

function tableClauses(table: Table): (string | false | undefined)[] {
  const { schema, provider, options, partitionColumns, buckets, comment, external, location, properties } = table;
  const nameParts = fullName(table).slice(table.hive ? 1 : 0);
  if (table.format === "hiveCsv") throw new Unsupported("SHOW CREATE TABLE of a table with a SerDe");
  const hiveProvider = table.format === "hiveText" ? "text" : table.format;
  return [
    `CREATE TABLE ${nameParts.map(quoteIfNeeded).join(".")} ${itemLines(schema.fields.map(fieldToDDL))}`,
    `USING ${table.hive ? hiveProvider : provider}`,
    propertyClause("OPTIONS", options),
    partitionColumns.length > 0 && `PARTITIONED BY (${partitionColumns.join(", ")})`,
    buckets && `CLUSTERED BY (${buckets.columns.join(", ")})`,
    buckets && buckets.sortColumns.length > 0 && `SORTED BY (${buckets.sortColumns.join(", ")})`,
    buckets && `INTO ${buckets.count} BUCKETS`,
    comment !== undefined && `COMMENT ${quoteString(comment)}`,
    external && `LOCATION ${quoteString(location.toString())}`,
    propertyClause("TBLPROPERTIES", properties),
  ];
}

function viewClauses({ database, name, schema, comment, properties, definition }: View): (string | false)[] {
  const columns = schema.fields.map((field) => {
    const remark = commentOf(field);
    return quoteIfNeeded(field.name) + (remark === undefined ? "" : ` COMMENT ${quoteString(remark)}`);
  });
  return [
    `CREATE VIEW ${database}.${name} ${itemLines(columns)}`,
    comment !== undefined && `COMMENT ${quoteString(comment)}`,
    propertyClause("TBLPROPERTIES", properties),
    `AS ${definition?.text}`,
  ];
}

export function showCreateTable({ catalog }: SqlSession, { table }: StatementOf<"showCreateTable">): LogicalPlan {
  const relation = catalog.relation(table);
  refuseTemporary(relation, table, "SHOW CREATE TABLE");
  const clauses = relation.kind === "table" ? tableClauses(relation) : viewClauses(relation);
  return result(["createtab_stmt"], [[`${clauses.filter(Boolean).join("\n")}\n`]]);
}
