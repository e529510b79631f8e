// Putting rows in a table, and taking them all out.
import { Unsupported } from "../../../runtime/exceptions";
import { locate } from "../../../storage/locate";
import { AnalysisException, checkFailure, quoted } from "../../analysis-exception";
import { analyze } from "../../analysis/analyzer";
import { MAX_SUGGESTIONS, unresolvedColumnText } from "../../analysis/errors";
import { QueryExecution } from "../../execution/query-execution";
import { fileSetOf, readsFrom } from "../../formats/file-source";
import {
  type FileTarget,
  type Replacement,
  emptyFolder,
  overwritesDynamically,
  writeFiles,
} from "../../formats/file-writer";
import { checkDistinctColumns } from "../../formats/formats";
import { type PartitionEntry, partitionFolder } from "../../formats/partitions";
import type { Insertion, StatementOf } from "../../parser/statement";
import { type Attribute, type Expression, alias, cast, literal } from "../../plans/expression";
import type { LogicalPlan } from "../../plans/logical-plan";
import { outputOf } from "../../plans/output";
import { mapExpressions, nodesOf } from "../../plans/traversal";
import { NullType, StringType, type StructField } from "../../types/data-type";
import { withoutCharTypes } from "../../types/nested-types";
import { arityMismatch } from "../errors";
import { type Table, fullName } from "../metastore";
import type { SqlSession } from "../session-catalog";
import { refreshTable, targetOf } from "../table-files";
import { givenEntries, matchingPartitions } from "./partitions";
import { storedColumn } from "./store-assignment";

/** The table's fields that the query's columns go to, in the query's order. */
function targetFields(session: SqlSession, table: Table, names: readonly string[]): StructField[] {
  checkDistinctColumns(names, session.conf.caseSensitive);
  return names.map((name) => {
    const field = table.schema.fields.find((each) => session.conf.sameName(each.name, name));
    if (field) return field;
    const firstNames = table.schema.fieldNames().slice(0, MAX_SUGGESTIONS);
    const suggestions = firstNames.map((each) => quoted(each));
    throw new AnalysisException(unresolvedColumnText([name], suggestions), { line: 1, position: 0 });
  });
}

export function refuseToOverwriteInput(table: Table, query: LogicalPlan): void {
  if (!nodesOf(query).some((node) => readsFrom(node, table.location))) return;
  throw new AnalysisException(
    "[UNSUPPORTED_OVERWRITE.TABLE] Can't overwrite the target that is also being read from. The target table is " +
      `${quoted(...fullName(table))}.`,
  );
}

function replacementFor(table: Table, target: FileTarget, fixed: readonly PartitionEntry[]): Replacement {
  const hasDynamic = fixed.length < table.partitionColumns.length;
  if (hasDynamic && (table.hive || overwritesDynamically(target))) return "writtenPartitions";
  return fixed.length === 0 ? "everything" : matchingPartitions(table, fixed);
}

/** A value for each of the table's fields: the query's column, the PARTITION clause's constant, or else null. */
function insertedValues(
  session: SqlSession,
  table: Table,
  given: readonly Attribute[],
  { byName, columns, partition }: Omit<Insertion, "table">,
): Expression[] {
  const givenNames = given.map(({ name }) => name);
  const fixed = new Map(givenEntries(table, partition));
  const named = byName ? givenNames : columns;
  const fields = named
    ? targetFields(session, table, named)
    : table.schema.fields.filter(({ name }) => !fixed.has(name));
  if (fields.length !== given.length) {
    const wanted = fields.map(({ name }) => name);
    const action = `write to ${quoted(...fullName(table))}`;
    throw arityMismatch("INSERT_COLUMN_ARITY_MISMATCH", action, "Table", wanted, givenNames);
  }
  const valueOf = (field: StructField): Expression => {
    if (fields.includes(field)) return storedColumn(session, table, given[fields.indexOf(field)], field);
    const type = withoutCharTypes(field.dataType);
    const text = fixed.get(field.name);
    return text === undefined ? literal(null, type) : cast(literal(text, StringType), type, "ansi");
  };
  return table.schema.fields.map((field) => alias(valueOf(field), field.name));
}

/** DEFAULT among VALUES is null, since a column cannot be given another default. */
function withDefaults(query: LogicalPlan): LogicalPlan {
  if (query.kind !== "inlineTable") return query;
  return mapExpressions(query, (cell) => {
    const isDefault = cell.kind === "unresolvedAttribute" && cell.nameParts.join().toUpperCase() === "DEFAULT";
    return isDefault ? literal(null, NullType) : cell;
  });
}

export function insertRows(session: SqlSession, table: Table, insertion: Omit<Insertion, "table">): void {
  const query = analyze(withDefaults(insertion.query), session);
  const fixed = givenEntries(table, insertion.partition);
  const list = insertedValues(session, table, outputOf(query), insertion);
  const target = targetOf(session, table);
  const replacement = insertion.overwrite ? replacementFor(table, target, fixed) : "nothing";
  if (replacement === "everything" && !table.hive) refuseToOverwriteInput(table, query);
  const rows = new QueryExecution({ kind: "project", list, child: query }, session).toRdd();
  const written = writeFiles(rows, target, replacement);
  if (replacement === "everything") table.partitions.clear();
  else if (typeof replacement !== "string") replacement.forEach((folder) => table.partitions.delete(folder));
  if (fixed.length > 0 && fixed.length === table.partitionColumns.length && written.length === 0) {
    written.push(partitionFolder(fixed));
  }
  written.forEach((folder) => table.partitions.add(folder));
  refreshTable(session, table);
}

export function insert(session: SqlSession, insertion: Insertion): void {
  const relation = session.catalog.relation(insertion.table);
  if (relation.kind === "table") return insertRows(session, relation, insertion);
  if (fileSetOf(relation.plan)) throw new Unsupported("INSERT into a temporary view of files");
  if (!relation.definition) {
    throw checkFailure(
      "[UNSUPPORTED_INSERT.RDD_BASED] Can't insert into the target. An RDD-based table is not allowed.",
      "InsertIntoStatement",
    );
  }
  const message = `Inserting into a view is not allowed. View: ${quoted(...fullName(relation))}.`;
  throw new AnalysisException(message, insertion.table.origin);
}

export function truncate(session: SqlSession, statement: StatementOf<"truncate">): void {
  const table = session.catalog.table(statement.table, "TRUNCATE TABLE");
  if (table.external) {
    throw new AnalysisException(
      `Operation not allowed: TRUNCATE TABLE on external tables: ${quoted(...fullName(table))}.`,
    );
  }
  const matching = matchingPartitions(table, givenEntries(table, statement.partition));
  for (const folder of table.partitionColumns.length > 0 ? matching : [""]) {
    emptyFolder(locate(table.location.child(folder)));
  }
  refreshTable(session, table);
}
