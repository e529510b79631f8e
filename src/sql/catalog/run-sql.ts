// `spark.sql`: a query becomes a plan that runs later, and any other statement is carried out at once.
import { environment } from "../../runtime/environment";
import { Unsupported } from "../../runtime/exceptions";
import { quoted } from "../analysis-exception";
import { QueryExecution } from "../execution/query-execution";
import { type FileSet, fileSetOf, refreshCached } from "../formats/file-source";
import { type ParserSettings, parseStatement } from "../parser/parser";
import type { Statement, StatementKind, StatementOf } from "../parser/statement";
import type { LogicalPlan } from "../plans/logical-plan";
import { nodesOf } from "../plans/traversal";
import { StringType, StructField } from "../types/data-type";
import { alter, changeRows } from "./commands/alter";
import { cache, planNamed, uncache } from "./commands/caching";
import {
  alterDatabase,
  createDatabase,
  databasesLike,
  describeDatabase,
  dropDatabase,
  useDatabase,
} from "./commands/databases";
import {
  describeQuery,
  describeTable,
  functionNames,
  showColumns,
  showCreateTable,
  showPartitions,
  showProperties,
  showRelations,
} from "./commands/describe";
import { insert, loadData, truncate } from "./commands/insert";
import { result } from "./commands/result";
import { insertDirectory } from "./commands/save";
import { createTable, drop } from "./commands/tables";
import { alterView, createView, createViewUsing } from "./commands/views";
import { NoSuchTempFunctionException } from "./errors";
import { CATALOG_NAME } from "./metastore";
import type { SqlSession } from "./session-catalog";

function set({ conf }: SqlSession, { key, value }: StatementOf<"set">): LogicalPlan {
  if (key !== undefined && value !== undefined) conf.change(key.replace(/^hivevar:/, ""), value);
  const keys = key === undefined ? [...conf.getAll().keys()].sort() : [key];
  const rows = keys.map((each) => [each, value ?? conf.get(each.replace(/^hivevar:/, "")) ?? "<undefined>"]);
  return result(["key", "value"], rows);
}

function reset({ conf, context }: SqlSession, { key }: StatementOf<"reset">): void {
  for (const each of key === undefined ? [...conf.getAll().keys()] : [key]) {
    const initial = context.settings.get(each);
    if (initial === undefined) conf.unset(each);
    else if (initial !== conf.get(each)) conf.set(each, initial);
  }
}

function explain(session: SqlSession, { mode, statement }: StatementOf<"explain">): LogicalPlan {
  if (statement.kind !== "query") throw new Unsupported("EXPLAIN of a command");
  return result([new StructField("plan", StringType)], [[new QueryExecution(statement.plan, session).explain(mode)]]);
}

function refresh(session: SqlSession, { table }: StatementOf<"refresh">): void {
  if (!table) return refreshCached(session, () => true);
  const sources = new Set<FileSet | undefined>(
    nodesOf(planNamed(session, table)).flatMap((node) => fileSetOf(node) ?? []),
  );
  for (const files of sources) files?.forgetListing?.();
  refreshCached(session, (node) => sources.has(fileSetOf(node)));
}

function dropFunction({ functions }: SqlSession, { name, ifExists }: StatementOf<"dropFunction">): void {
  if (functions.delete(name.toLowerCase()) || ifExists) return;
  throw new NoSuchTempFunctionException(
    `[ROUTINE_NOT_FOUND] The function ${quoted(name)} cannot be found. Verify the spelling and correctness of the ` +
      "schema and catalog.\nIf you did not qualify the name with a schema and catalog, verify the current_schema() " +
      "output, or qualify the name with the correct schema and catalog.\nTo tolerate the error on drop use DROP " +
      "FUNCTION IF EXISTS.",
  );
}

function column(name: string, values: readonly string[]): LogicalPlan {
  const rows = values.map((value) => [value]);
  return result([name], rows);
}

const COMMANDS: {
  readonly [Kind in StatementKind]: (session: SqlSession, statement: StatementOf<Kind>) => LogicalPlan | void;
} = {
  query: (_, { plan }) => plan,
  explain,
  use: (session, { database }) => useDatabase(session, database.parts),
  createDatabase,
  alterDatabase,
  dropDatabase,
  createTable,
  createView,
  createViewUsing,
  alterView,
  alter,
  drop,
  dropFunction,
  insert: (session, { insertions }) => insertions.forEach((insertion) => insert(session, insertion)),
  insertDirectory,
  loadData,
  truncate,
  changeRows,
  showDatabases: (session, { pattern }) =>
    column(
      "namespace",
      databasesLike(session, pattern).map(({ name }) => name),
    ),
  showCatalogs: () => column("catalog", [CATALOG_NAME]),
  showCurrentDatabase: ({ catalog }) => result(["catalog", "namespace"], [[CATALOG_NAME, catalog.currentDatabase]]),
  showRelations,
  showColumns,
  showPartitions,
  showProperties,
  showCreateTable,
  showFunctions: (session, { scope, pattern }) => column("function", functionNames(session, scope, pattern)),
  describeDatabase,
  describeTable,
  describeQuery,
  cache,
  uncache: (session, { table, ifExists }) => uncache(session, table, ifExists),
  clearCache: (session) => session.cache.clear(),
  refresh,
  // Sizes are always read from the files, so there are no statistics to keep.
  analyze: ({ catalog }, { table }) => void catalog.relation(table),
  set,
  reset,
};

export function runStatement(session: SqlSession, statement: Statement): LogicalPlan {
  const command = COMMANDS[statement.kind] as (session: SqlSession, statement: Statement) => LogicalPlan | undefined;
  return command(session, statement) ?? result([], []);
}

/** `${name}` is a setting's value, or nothing if there is no such setting. */
function substituted(text: string, { conf }: SqlSession): string {
  return text.replace(/\$\{(?:(\w+):)?(\S+?)\}/g, (written, prefix: string | undefined, name: string) => {
    if (prefix === "env") {
      return Object.hasOwn(environment().variables, name) ? (environment().variables[name] ?? written) : written;
    }
    return ["spark", "sparkconf", "hivevar", "hiveconf", undefined].includes(prefix) ? (conf.get(name) ?? "") : written;
  });
}

export function runSql(session: SqlSession, text: string, parameters?: ParserSettings["parameters"]): LogicalPlan {
  return runStatement(session, parseStatement(substituted(text, session), { zone: session.conf.timeZone, parameters }));
}
