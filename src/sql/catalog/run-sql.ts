// `spark.sql`: a query becomes a plan that runs later, and any other statement is carried out at once.
import { Unsupported } from "../../runtime/exceptions";
import { QueryExecution } from "../execution/query-execution";
import { type ParserSettings, parseStatement } from "../parser/parser";
import type { Statement, StatementKind, StatementOf } from "../parser/statement";
import type { LogicalPlan } from "../plans/logical-plan";
import { StringType, StructField } from "../types/data-type";
import { alter, changeRows, index } from "./commands/alter";
import { cache, refresh, uncache } from "./commands/caching";
import {
  alterDatabase,
  createDatabase,
  describeDatabase,
  dropDatabase,
  showDatabases,
  useDatabase,
} from "./commands/databases";
import {
  analyzeTable,
  describeQuery,
  describeTable,
  showColumns,
  showPartitions,
  showProperties,
  showRelations,
} from "./commands/describe";
import { dropFunction, functionNames } from "./commands/functions";
import { insert, truncate } from "./commands/insert";
import { loadData } from "./commands/load-data";
import { columnResult, result } from "./commands/result";
import { insertDirectory } from "./commands/save";
import { reset, set, substituted } from "./commands/settings";
import { showCreateTable } from "./commands/show-create-table";
import { createTable, drop } from "./commands/tables";
import { alterView, createView, createViewUsing } from "./commands/views";
import { CATALOG_NAME } from "./metastore";
import type { SqlSession } from "./session-catalog";

function explain(session: SqlSession, { mode, statement }: StatementOf<"explain">): LogicalPlan {
  if (statement.kind !== "query") throw new Unsupported("EXPLAIN of a command");
  return result([new StructField("plan", StringType)], [[new QueryExecution(statement.plan, session).explain(mode)]]);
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
  index,
  dropFunction,
  insert: (session, { insertions }) => insertions.forEach((insertion) => insert(session, insertion)),
  insertDirectory,
  loadData,
  truncate,
  changeRows,
  showDatabases,
  showCatalogs: () => columnResult("catalog", [CATALOG_NAME]),
  showCurrentDatabase: ({ catalog }) => result(["catalog", "namespace"], [[CATALOG_NAME, catalog.currentDatabase]]),
  showRelations,
  showColumns,
  showPartitions,
  showProperties,
  showCreateTable,
  showFunctions: (session, { scope, pattern }) => columnResult("function", functionNames(session, scope, pattern)),
  describeDatabase,
  describeTable,
  describeQuery,
  cache,
  uncache: (session, { table, ifExists }) => uncache(session, table, ifExists),
  clearCache: (session) => session.cache.clear(),
  refresh,
  analyze: analyzeTable,
  set,
  reset,
};

export function runStatement(session: SqlSession, statement: Statement): LogicalPlan {
  const command = COMMANDS[statement.kind] as (session: SqlSession, statement: Statement) => LogicalPlan | undefined;
  return command(session, statement) ?? result([], []);
}

export function runSql(session: SqlSession, text: string, parameters?: ParserSettings["parameters"]): LogicalPlan {
  return runStatement(session, parseStatement(substituted(text, session), { zone: session.conf.timeZone, parameters }));
}
