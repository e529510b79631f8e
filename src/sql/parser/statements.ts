// A whole statement, chosen by its first word.
import { Unsupported } from "../../runtime/exceptions";
import { quoted } from "../analysis-exception";
import type { LogicalPlan } from "../plans/logical-plan";
import { ifExists, ifNotExists, objectName, partitionSpec, properties, propertyKey } from "./clauses";
import type { Parser } from "./cursor";
import { DATABASE_WORDS, alter, create, drop, storageClauses } from "./definitions";
import { atNameList, atQuery } from "./lookahead";
import { commonTables, queryBody } from "./queries";
import { fromClause } from "./relations";
import type { Insertion, ObjectName, Statement } from "./statement";

/** Hive's commands, which Spark knows only in order to refuse them. */
const NOT_ALLOWED = (
  "GRANT,REVOKE,COMMIT,ROLLBACK,DFS,START TRANSACTION,LOCK TABLE,UNLOCK TABLE,EXPORT TABLE,IMPORT TABLE," +
  "SHOW INDEXES,SHOW GRANT,SHOW ROLES,SHOW LOCKS,SHOW TRANSACTIONS,SHOW COMPACTIONS,SHOW PRINCIPALS"
).split(",");

function insertion(p: Parser, body: () => LogicalPlan): Insertion {
  p.expect("INSERT");
  const overwrite = (p.acceptOneOf("INTO", "OVERWRITE") ?? p.fail()) === "OVERWRITE";
  if (p.atName(1) && !atQuery(p, 1)) p.accept("TABLE");
  const [table, partition] = [objectName(p), partitionSpec(p)];
  ifNotExists(p);
  const byName = p.accept("BY", "NAME");
  const columns = atNameList(p) && !atQuery(p, 1) ? p.nameList() : undefined;
  return { table, overwrite, partition, columns, byName, query: body() };
}

/** The `FROM t` that Hive puts before one INSERT or several. */
function sharedSource(p: Parser): LogicalPlan {
  const plan = fromClause(p);
  return p.at("INSERT") ? plan : p.fail();
}

function queryOrInsert(p: Parser): Statement {
  const inside = commonTables(p);
  const source = p.at("FROM") ? p.attempt(() => sharedSource(p)) : undefined;
  const body = (): LogicalPlan => inside(p.at("WITH") ? p.query() : queryBody(p, source));
  if (p.accept("INSERT", "OVERWRITE", "LOCAL", "DIRECTORY") || p.accept("INSERT", "OVERWRITE", "DIRECTORY")) {
    const scheme = p.peek(-2).key === "LOCAL" ? "file:" : "";
    const path = p.atString() ? p.string().replace(/^(?=\/)/, scheme) : undefined;
    return { kind: "insertDirectory", path, storage: storageClauses(p), query: body() };
  }
  if (!p.at("INSERT")) return { kind: "query", plan: inside(queryBody(p)) };
  const insertions = [insertion(p, body)];
  while (source && p.at("INSERT")) insertions.push(insertion(p, body));
  return { kind: "insert", insertions };
}

function likePattern(p: Parser): string | undefined {
  return p.accept("LIKE") || p.atString() ? p.string() : undefined;
}

function showFunctions(p: Parser): Statement {
  const first = p.peek();
  const scope = p.at("FUNCTIONS") ? "ALL" : p.identifier().toUpperCase();
  if (!p.accept("FUNCTIONS")) p.fail("missing 'FUNCTIONS'");
  if (!["ALL", "USER", "SYSTEM"].includes(scope)) {
    const reason = `SHOW ${quoted(first.text)} FUNCTIONS not supported`;
    p.reject(`[INVALID_SQL_SYNTAX.SHOW_FUNCTIONS_INVALID_SCOPE] Invalid SQL syntax: ${reason}.`, first);
  }
  if (p.acceptOneOf("FROM", "IN")) objectName(p);
  p.accept("LIKE");
  return { kind: "showFunctions", scope, pattern: p.atName() ? p.nameParts().at(-1) : likePattern(p) };
}

function show(p: Parser): Statement {
  if (p.acceptOneOf("DATABASES", "SCHEMAS", "NAMESPACES")) return { kind: "showDatabases", pattern: likePattern(p) };
  if (p.accept("CATALOGS")) return { kind: "showCatalogs" };
  if (DATABASE_WORDS.some((word) => p.accept("CURRENT", word))) return { kind: "showCurrentDatabase" };
  const relations = p.acceptOneOf("TABLES", "VIEWS");
  if (relations) {
    const database = p.acceptOneOf("FROM", "IN") && objectName(p);
    const expected = relations === "TABLES" ? "TABLE" : "VIEW";
    return { kind: "showRelations", expected, database, pattern: likePattern(p) };
  }
  if (p.accept("COLUMNS")) {
    const { parts, origin } = p.acceptOneOf("FROM", "IN") ? objectName(p) : p.fail();
    const database = p.acceptOneOf("FROM", "IN") && p.nameParts();
    return { kind: "showColumns", table: { parts: database ? [...database, ...parts.slice(-1)] : parts, origin } };
  }
  if (p.accept("PARTITIONS")) return { kind: "showPartitions", table: objectName(p), partition: partitionSpec(p) };
  if (p.accept("CREATE", "TABLE")) {
    const table = objectName(p);
    p.leaveOut("AS SERDE");
    return { kind: "showCreateTable", table };
  }
  if (p.accept("TBLPROPERTIES")) {
    const table = objectName(p);
    return { kind: "showProperties", table, key: p.at("(") ? p.parenthesized(() => propertyKey(p)) : undefined };
  }
  return p.accept("TABLE") ? p.fail() : showFunctions(p);
}

function describe(p: Parser): Statement {
  const keyword = (...keys: string[]): boolean => !p.atEnd(1) && p.acceptOneOf(...keys) !== undefined;
  if (keyword(...DATABASE_WORDS)) {
    return { kind: "describeDatabase", extended: keyword("EXTENDED"), database: objectName(p) };
  }
  if (keyword("QUERY") || (!p.at("TABLE") && atQuery(p))) return { kind: "describeQuery", query: p.query() };
  keyword("TABLE");
  const [extended, table] = [keyword("EXTENDED", "FORMATTED"), objectName(p)];
  if (p.at("PARTITION", "(")) throw new Unsupported("DESCRIBE of a partition");
  if (extended && p.atName()) throw new Unsupported("DESCRIBE EXTENDED of a column");
  return { kind: "describeTable", table, extended, column: p.atName() ? p.nameParts().join(".") : undefined };
}

const SETTING = /^(?:([\w.:]+)|`([^`]+)`)\s*(?:=\s*(?:`(.*)`|([^;]*)))?$/s;

function set(p: Parser): Statement {
  if (p.accept("TIME", "ZONE")) {
    const value = p.accept("LOCAL") ? undefined : p.string();
    const key = "spark.sql.session.timeZone";
    return value === undefined ? { kind: "reset", key } : { kind: "set", key, value };
  }
  if (p.accept("-", "V")) throw new Unsupported("SET -v");
  const text = p.rest();
  if (text === "") return { kind: "set" };
  const match =
    SETTING.exec(text) ??
    p.reject(
      "[INVALID_SET_SYNTAX] Expected format is 'SET', 'SET key', or 'SET key=value'. If you want to include special " +
        "characters in key, or include semicolon in value, please use backquotes, e.g., SET `key`=`value`.",
    );
  return { kind: "set", key: match.at(1) ?? match[2], value: match.at(3) ?? match.at(4)?.trim() };
}

function reset(p: Parser): Statement {
  const match =
    /^(?:([\w.:]+)|`([^`]+)`)?$/.exec(p.rest()) ??
    p.reject(
      "Expected format is 'RESET' or 'RESET key'. If you want to include special characters in key, please use " +
        "quotes, e.g., RESET `key`.",
    );
  return { kind: "reset", key: match.at(1) ?? match.at(2) };
}

function cache(p: Parser): Statement {
  const lazy = p.accept("LAZY");
  const table = p.accept("TABLE") ? objectName(p) : p.fail();
  const options = p.accept("OPTIONS") ? [...properties(p)] : [];
  const level = options.find(([key]) => key.toLowerCase() === "storagelevel")?.[1];
  return { kind: "cache", table, lazy, level, query: p.accept("AS") || atQuery(p) ? p.query() : undefined };
}

function load(p: Parser): Statement {
  p.expect("DATA");
  const local = p.accept("LOCAL");
  p.expect("INPATH");
  const [path, overwrite] = [p.string(), p.accept("OVERWRITE")];
  p.expect("INTO", "TABLE");
  return { kind: "loadData", table: objectName(p), path, local, overwrite, partition: partitionSpec(p) };
}

/** No table here can carry these out, so only as much is read as the refusal needs. */
function changeRows(p: Parser, operation: "UPDATE" | "DELETE" | "MERGE", ...keywords: string[]): Statement {
  p.expect(...keywords);
  const table = objectName(p);
  p.rest();
  return { kind: "changeRows", table, operation };
}

function tableAfter(p: Parser, ...keywords: string[]): ObjectName {
  p.expect(...keywords);
  return objectName(p);
}

function repair(p: Parser, ...keywords: string[]): Statement {
  const table = tableAfter(p, ...keywords);
  return { kind: "alter", table, expected: "TABLE", alteration: { kind: "recoverPartitions" } };
}

function comment(p: Parser): Statement {
  const table = tableAfter(p, "ON", "TABLE");
  p.expect("IS");
  const text = p.accept("NULL") ? "" : p.string();
  return {
    kind: "alter",
    table,
    expected: "TABLE",
    alteration: { kind: "setProperties", properties: new Map([["comment", text]]) },
  };
}

function analyze(p: Parser): Statement {
  const table = tableAfter(p, "TABLE");
  partitionSpec(p);
  p.expect("COMPUTE", "STATISTICS");
  if (p.accept("FOR", "ALL", "COLUMNS")) return { kind: "analyze", table, columns: [] };
  if (p.accept("FOR", "COLUMNS")) return { kind: "analyze", table, columns: p.list(() => p.name()) };
  p.accept("NOSCAN");
  return { kind: "analyze", table };
}

function explain(p: Parser): Statement {
  const mode = p.acceptOneOf("EXTENDED", "FORMATTED", "CODEGEN", "COST") ?? "SIMPLE";
  return { kind: "explain", mode: mode.toLowerCase(), statement: p.nested(() => statement(p)) };
}

function use(p: Parser): Statement {
  if (p.atName(1)) p.acceptOneOf(...DATABASE_WORDS);
  return { kind: "use", database: objectName(p) };
}

function refresh(p: Parser): Statement {
  if (p.accept("TABLE")) return { kind: "refresh", table: objectName(p) };
  p.rest();
  return { kind: "refresh" };
}

function uncache(p: Parser): Statement {
  p.expect("TABLE");
  return { kind: "uncache", ifExists: ifExists(p), table: objectName(p) };
}

function resource(p: Parser): never {
  throw new Unsupported(`${p.peek(-1).key} ${p.identifier().toUpperCase()}`);
}

const BY_FIRST_WORD = new Map<string, (p: Parser) => Statement>(
  Object.entries({
    CREATE: create,
    ALTER: alter,
    DROP: drop,
    SHOW: show,
    DESCRIBE: describe,
    DESC: describe,
    EXPLAIN: explain,
    USE: use,
    SET: set,
    RESET: reset,
    CACHE: cache,
    UNCACHE: uncache,
    REFRESH: refresh,
    ANALYZE: analyze,
    COMMENT: comment,
    LOAD: load,
    ADD: resource,
    LIST: resource,
    MSCK: (p: Parser) => repair(p, "REPAIR", "TABLE"),
    REPAIR: (p: Parser) => repair(p, "TABLE"),
    UPDATE: (p: Parser) => changeRows(p, "UPDATE"),
    DELETE: (p: Parser) => changeRows(p, "DELETE", "FROM"),
    MERGE: (p: Parser) => changeRows(p, "MERGE", "INTO"),
    TRUNCATE: (p: Parser): Statement => ({
      kind: "truncate",
      table: tableAfter(p, "TABLE"),
      partition: partitionSpec(p),
    }),
  }),
);

export function statement(p: Parser): Statement {
  const first = p.peek();
  if (NOT_ALLOWED.some((words) => p.accept(...words.split(" ")))) p.notAllowed(p.textFrom(first));
  p.leaveOut("DESCRIBE FUNCTION", "DESC FUNCTION", "SHOW TABLE EXTENDED", "SET CATALOG", "ANALYZE TABLES");
  if (p.accept("CLEAR", "CACHE")) return { kind: "clearCache" };
  const rule = BY_FIRST_WORD.get(first.key);
  if (!rule) return queryOrInsert(p);
  p.next();
  return rule(p);
}
