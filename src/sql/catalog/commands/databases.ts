import { locate } from "../../../storage/locate";
import { Path } from "../../../storage/path";
import { loginName } from "../../../storage/user";
import { AnalysisException, quoted } from "../../analysis-exception";
import type { ObjectName, StatementOf } from "../../parser/statement";
import type { LogicalPlan } from "../../plans/logical-plan";
import { NamespaceAlreadyExistsException, NoSuchNamespaceException, checkName, databaseNotFound } from "../errors";
import { CATALOG_NAME, DEFAULT_DATABASE, type Database, GLOBAL_TEMP } from "../metastore";
import type { SqlSession } from "../session-catalog";
import { columnResult, matcherOf, result } from "./result";
import { dropRelation } from "./tables";

export function namedDatabase({ catalog }: SqlSession, { parts }: ObjectName): Database {
  const found = catalog.findDatabase(parts);
  if (!found) throw databaseNotFound(parts, NoSuchNamespaceException);
  return found;
}

export function useDatabase({ catalog }: SqlSession, parts: readonly string[]): void {
  if (catalog.keyOf(parts[0]) === GLOBAL_TEMP) {
    throw new AnalysisException(
      `${GLOBAL_TEMP} is a system preserved database, you cannot use it as current database. To access global ` +
        `temporary views, you should use qualified name with the GLOBAL_TEMP_DATABASE, e.g. SELECT * FROM ${GLOBAL_TEMP}.viewName.`,
    );
  }
  const found = parts.length === 1 ? catalog.database(parts[0]) : catalog.findDatabase(parts);
  if (!found) throw databaseNotFound([CATALOG_NAME, ...parts], NoSuchNamespaceException);
  catalog.currentDatabase = found.name;
}

export function createDatabase({ catalog }: SqlSession, statement: StatementOf<"createDatabase">): void {
  const { comment = "", properties, ifNotExists } = statement;
  const { databases, warehouse } = catalog.metastore;
  const name = catalog.qualify(statement.database.parts)[1];
  if (name === GLOBAL_TEMP) {
    throw new AnalysisException(`${name} is a system preserved database, you cannot create a database with this name.`);
  }
  checkName(name);
  if (databases.has(name)) {
    if (ifNotExists) return;
    throw new NamespaceAlreadyExistsException(
      `[SCHEMA_ALREADY_EXISTS] Cannot create schema ${quoted(name)} because it already exists.\nChoose a different ` +
        "name, drop the existing schema, or add the IF NOT EXISTS clause to tolerate pre-existing schema.",
    );
  }
  const { fs, path: location } = locate(warehouse.resolve(Path.parse(statement.location ?? `${name}.db`)));
  fs.mkdirs(location);
  databases.set(name, { name, comment, location, properties, relations: new Map() });
}

export function alterDatabase(session: SqlSession, { database, properties }: StatementOf<"alterDatabase">): void {
  const found = namedDatabase(session, database);
  found.properties = new Map([...found.properties, ...properties]);
}

/** Files that belong to no table stay, where Spark would delete them: a LOCATION may have been any folder. */
export function dropDatabase(session: SqlSession, { database, ifExists, cascade }: StatementOf<"dropDatabase">): void {
  if (ifExists && !session.catalog.findDatabase(database.parts)) return;
  const { name, relations, location } = namedDatabase(session, database);
  if (name === DEFAULT_DATABASE) {
    throw new AnalysisException(
      `[UNSUPPORTED_FEATURE.DROP_DATABASE] The feature is not supported: Drop the default database ${quoted(name)}.`,
    );
  }
  if (relations.size > 0 && !cascade) {
    throw new AnalysisException(
      `[SCHEMA_NOT_EMPTY] Cannot drop a schema ${quoted(name)} because it contains objects.\n` +
        "Use DROP SCHEMA ... CASCADE to drop the schema and all its objects.",
    );
  }
  for (const relation of [...relations.values()]) dropRelation(session, relation);
  const { fs } = locate(location);
  if (fs.status(location) && fs.list(location).length === 0) fs.delete(location, true);
  session.catalog.metastore.databases.delete(name);
}

export function databasesLike({ catalog }: SqlSession, pattern?: string): Database[] {
  const names = [...catalog.metastore.databases.keys()].filter(matcherOf(pattern));
  return names.sort().map((name) => catalog.database(name));
}

export function showDatabases(session: SqlSession, { pattern }: StatementOf<"showDatabases">): LogicalPlan {
  const names = databasesLike(session, pattern).map(({ name }) => name);
  return columnResult("namespace", names);
}

export function describeDatabase(
  session: SqlSession,
  { database, extended }: StatementOf<"describeDatabase">,
): LogicalPlan {
  const { name, comment, location, properties } = namedDatabase(session, database);
  const pairs = [...properties].map(([key, value]) => `(${key},${value})`).sort();
  const rows = [
    ["Catalog Name", CATALOG_NAME],
    ["Namespace Name", name],
    ["Comment", comment],
    ["Location", location.toString()],
    ["Owner", loginName()],
  ];
  if (extended) rows.push(["Properties", pairs.length > 0 ? `(${pairs.join(", ")})` : ""]);
  return result(["info_name", "info_value"], rows);
}
