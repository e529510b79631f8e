// Putting rows in a table, and taking them all out.
import { ArithmeticException, Unsupported } from "../../../runtime/exceptions";
import { type Location, readRange } from "../../../storage/file-system";
import { globStatus } from "../../../storage/glob";
import { defaultFileSystem, localFileSystem, locate } from "../../../storage/locate";
import { Path } from "../../../storage/path";
import { AnalysisException, checkFailure, quoted } from "../../analysis-exception";
import { analyze } from "../../analysis/analyzer";
import { suggestionsFor, unresolvedColumnText } from "../../analysis/errors";
import { QueryExecution } from "../../execution/query-execution";
import { fileSetOf, readsFrom } from "../../formats/file-source";
import {
  type FileTarget,
  type Replacement,
  emptyFolder,
  overwritesDynamically,
  partitionColumnsOf,
  writeFiles,
} from "../../formats/file-writer";
import { checkDistinctColumns } from "../../formats/formats";
import { filesUnder } from "../../formats/listing";
import { type PartitionEntry, partitionFolder } from "../../formats/partitions";
import type { Insertion, StatementOf } from "../../parser/statement";
import { type Attribute, type Expression, type UserScalar, alias, cast, literal } from "../../plans/expression";
import type { LogicalPlan } from "../../plans/logical-plan";
import { attributesOf, outputOf } from "../../plans/output";
import { nodesOf } from "../../plans/traversal";
import { canStoreAssign, canUpCast, caster } from "../../types/cast";
import { asNullable } from "../../types/coercion";
import { type DataType, StringType, type StructField, isNumeric } from "../../types/data-type";
import { SparkArithmeticException, SparkRuntimeException } from "../../types/exceptions";
import { withoutCharTypes } from "../../types/schema-text";
import type { Value } from "../../types/value";
import { arityMismatch } from "../errors";
import { type Table, fullName } from "../metastore";
import type { SqlSession } from "../session-catalog";
import { tableOptions } from "../table-files";
import { givenEntries, matchingPartitions, wholePartition } from "./partitions";

function checked(name: string, value: Expression, type: DataType, check: (value: Value) => Value): Expression {
  const bind: UserScalar["bind"] = () => (given) => (given === null ? null : check(given));
  const user: UserScalar = { role: "scalar", name, type, nullable: true, deterministic: true, bind };
  return { kind: "unresolvedFunction", name, args: [value], user };
}

function fitText(text: string, length: number, pads: boolean): string {
  const characters = [...text];
  if (characters.slice(length).some((character) => character !== " ")) {
    throw new SparkRuntimeException(`[EXCEED_LIMIT_LENGTH] Exceeds char/varchar type length limitation: ${length}.`);
  }
  return characters.slice(0, length).join("") + (pads ? " ".repeat(Math.max(0, length - characters.length)) : "");
}

function narrowing(column: Attribute, { name, dataType: to }: StructField): Expression {
  const convert = caster(column.type, to, "UTC", "ansi");
  return checked("checkOverflow", column, to, (value) => {
    try {
      return convert(value);
    } catch (thrown) {
      if (!(thrown instanceof ArithmeticException)) throw thrown;
      throw new SparkArithmeticException(
        `[CAST_OVERFLOW_IN_TABLE_INSERT] Fail to insert a value of "${column.type.sql()}" type into the "${to.sql()}" ` +
          `type column ${quoted(name)} due to an overflow. Use \`try_cast\` on the input value to tolerate overflow ` +
          "and return NULL instead.",
      );
    }
  });
}

/** The column as the table's field holds it. */
function stored(session: SqlSession, table: Table, column: Attribute, field: StructField): Expression {
  const declared = field.dataType;
  const type = asNullable(withoutCharTypes(declared));
  if (session.conf.get("spark.sql.storeAssignmentPolicy")?.toUpperCase() === "LEGACY") return cast(column, type);
  if (!canStoreAssign(column.type, type)) {
    throw new AnalysisException(
      "[INCOMPATIBLE_DATA_FOR_TABLE.CANNOT_SAFELY_CAST] Cannot write incompatible data for the table " +
        `${quoted(...fullName(table))}: Cannot safely cast ${quoted(field.name)} "${column.type.sql()}" to "${type.sql()}".`,
    );
  }
  if (isNumeric(type) && isNumeric(column.type) && !canUpCast(column.type, type)) return narrowing(column, field);
  const value = cast(column, type, "ansi");
  if (declared.kind !== "char" && declared.kind !== "varchar") return value;
  return checked("checkLength", value, type, (text) =>
    fitText(text as string, declared.length, declared.kind === "char"),
  );
}

/** The table's fields that the query's columns go to, in the query's order. */
function targetFields(session: SqlSession, table: Table, names: readonly string[]): StructField[] {
  checkDistinctColumns(names, session.conf.caseSensitive);
  return names.map((name) => {
    const field = table.schema.fields.find((each) => session.conf.sameName(each.name, name));
    if (field) return field;
    const message = unresolvedColumnText([name], suggestionsFor([name], attributesOf(table.schema)));
    throw new AnalysisException(message, { line: 1, position: 0 });
  });
}

export function targetOf(session: SqlSession, table: Table): FileTarget {
  const { buckets } = table;
  const positions = (names: readonly string[]): number[] => partitionColumnsOf(table.schema, names, session.conf);
  return {
    format: table.format,
    options: tableOptions(table, session),
    path: table.location.toString(),
    schema: asNullable(withoutCharTypes(table.schema)),
    partitionColumns: positions(table.partitionColumns),
    buckets: buckets && {
      count: buckets.count,
      columns: positions(buckets.columns),
      sortColumns: positions(buckets.sortColumns),
    },
  };
}

export function refreshTable(session: SqlSession, { location }: Table): void {
  session.cache.refresh((node) => readsFrom(node, location));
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

export function insertRows(session: SqlSession, table: Table, insertion: Omit<Insertion, "table">): void {
  const query = analyze(insertion.query, session);
  const given = outputOf(query);
  const givenNames = given.map(({ name }) => name);
  const fixed = givenEntries(table, insertion.partition);
  const fixedValues = new Map(fixed);
  const named = insertion.byName ? givenNames : insertion.columns;
  const fields = named
    ? targetFields(session, table, named)
    : table.schema.fields.filter(({ name }) => !fixedValues.has(name));
  if (fields.length !== given.length) {
    const wanted = fields.map(({ name }) => name);
    throw arityMismatch(
      "INSERT_COLUMN_ARITY_MISMATCH",
      `write to ${quoted(...fullName(table))}`,
      "Table",
      wanted,
      givenNames,
    );
  }
  const list = table.schema.fields.map((field) => {
    const constant = cast(
      literal(fixedValues.get(field.name) ?? null, StringType),
      withoutCharTypes(field.dataType),
      "ansi",
    );
    const absent = fixedValues.has(field.name) ? constant : literal(null, withoutCharTypes(field.dataType));
    return alias(
      fields.includes(field) ? stored(session, table, given[fields.indexOf(field)], field) : absent,
      field.name,
    );
  });

  const target = targetOf(session, table);
  const replacement = insertion.overwrite ? replacementFor(table, target, fixed) : "nothing";
  if (replacement === "everything" && !table.hive) refuseToOverwriteInput(table, query);
  const written = writeFiles(
    new QueryExecution({ kind: "project", list, child: query }, session).toRdd(),
    target,
    replacement,
  );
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

/** `name`, or else Hive's `name_copy_1`, `name_copy_2`... whichever is free. */
function freePlace({ fs, path: folder }: Location, name: string): Path {
  for (let copy = 0; ; copy++) {
    const place = folder.child(copy === 0 ? name : name.replace(/(?=\.[^.]*$)|$/, `_copy_${copy}`));
    if (!fs.status(place)) return place;
  }
}

/** Hive's LOAD DATA copies LOCAL files, and moves others. */
export function loadData(session: SqlSession, statement: StatementOf<"loadData">): void {
  const table = session.catalog.table(statement.table, "LOAD DATA");
  const name = quoted(...fullName(table));
  if (!table.hive) throw new AnalysisException(`LOAD DATA is not supported for datasource tables: ${name}.`);
  if (table.partitionColumns.length > 0 && statement.partition.size === 0) {
    throw new AnalysisException(`LOAD DATA target table ${name} is partitioned, but no partition spec is provided.`);
  }
  const { workingDirectory } = statement.local ? localFileSystem() : defaultFileSystem();
  const source = locate(workingDirectory.resolve(Path.parse(statement.path)));
  const files = (globStatus(source) ?? []).flatMap(filesUnder);
  if (files.length === 0) {
    throw new AnalysisException(`[LOAD_DATA_PATH_NOT_EXISTS] LOAD DATA input path does not exist: ${statement.path}.`);
  }

  const folder = wholePartition(table, statement.partition);
  const target = locate(table.location.child(folder));
  const staging = target.path.child("_temporary");
  for (const [index, { path, length }] of files.entries()) {
    const output = target.fs.create(staging.child(String(index)), true);
    for (const chunk of readRange({ fs: source.fs, path }, 0, length)) output.write(chunk);
    output.close();
  }
  if (!statement.local) files.forEach(({ path }) => source.fs.delete(path, false));
  if (statement.overwrite) emptyFolder(target);
  files.forEach(({ path }, index) => target.fs.rename(staging.child(String(index)), freePlace(target, path.name)));
  target.fs.delete(staging, true);
  if (folder !== "") table.partitions.add(folder);
  refreshTable(session, table);
}
