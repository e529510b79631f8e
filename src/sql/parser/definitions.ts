// CREATE, ALTER and DROP.
import { Unsupported } from "../../runtime/exceptions";
import { quoted } from "../analysis-exception";
import { StructField } from "../types/data-type";
import { ifExists, ifNotExists, objectName, partitionSpec, properties, propertyKey, stringAfter } from "./clauses";
import type { Parser } from "./cursor";
import { dataType, field } from "./data-types";
import { atQuery } from "./lookahead";
import type { Alteration, Buckets, ObjectName, PartitionSpec, Statement, Storage, ViewScope } from "./statement";

export const DATABASE_WORDS = ["DATABASE", "SCHEMA", "NAMESPACE"];

const DELIMITERS = [
  [["FIELDS", "TERMINATED", "BY"], "field.delim"],
  [["ESCAPED", "BY"], "escape.delim"],
  [["COLLECTION", "ITEMS", "TERMINATED", "BY"], "collection.delim"],
  [["MAP", "KEYS", "TERMINATED", "BY"], "mapkey.delim"],
  [["LINES", "TERMINATED", "BY"], "line.delim"],
] as const;

function columns(p: Parser, column: (p: Parser) => StructField = field): StructField[] {
  p.expect("(");
  const fields = p.list(() => column(p));
  if (p.atEnd()) p.expect(")");
  else p.expectOneOf(")");
  return fields;
}

function rowFormat(p: Parser): Omit<NonNullable<Storage["hive"]>, "format"> {
  const first = p.peek(-2);
  const serde = stringAfter(p, "SERDE");
  if (serde !== undefined) {
    return { serde, serdeProperties: p.accept("WITH", "SERDEPROPERTIES") ? properties(p) : new Map() };
  }
  p.expect("DELIMITED");
  const serdeProperties = new Map<string, string>();
  for (const [[keyword, ...rest], property] of DELIMITERS) {
    if (!p.accept(keyword)) continue;
    p.expect(...rest);
    serdeProperties.set(property, p.string());
  }
  // Spark reads this clause, and drops it.
  stringAfter(p, "NULL", "DEFINED", "AS");
  const lineEnd = serdeProperties.get("line.delim") ?? "\n";
  if (lineEnd !== "\n") p.reject(`LINES TERMINATED BY only supports newline '\\n' right now: ${lineEnd}.`, first);
  return { serdeProperties };
}

function buckets(p: Parser): Buckets {
  const keys = p.nameList();
  const sortKey = (): string => {
    const name = p.name();
    p.accept("ASC");
    return name;
  };
  const sortColumns = p.accept("SORTED", "BY") ? p.parenthesized(() => p.list(sortKey)) : [];
  p.expect("INTO");
  const count = p.integer();
  p.expect("BUCKETS");
  return { count, columns: keys, sortColumns };
}

function partitionColumn(p: Parser): string | StructField {
  return p.atName(1) ? field(p) : p.name();
}

/** The clauses come in any order, each at most once. */
export function storageClauses(p: Parser): Storage {
  const provider = p.accept("USING") ? p.nameParts().join(".") : undefined;
  const first = p.peek();
  let storage: Storage = { provider, options: new Map(), partitionedBy: [], properties: new Map() };
  const hive = (): NonNullable<Storage["hive"]> => storage.hive ?? { format: "textfile", serdeProperties: new Map() };
  const clauses: Record<string, () => Partial<Storage>> = {
    OPTIONS: () => ({ options: properties(p) }),
    "PARTITIONED BY": () => ({ partitionedBy: p.parenthesized(() => p.list(() => partitionColumn(p))) }),
    "CLUSTERED BY": () => ({ buckets: buckets(p) }),
    "ROW FORMAT": () => ({ hive: { ...hive(), ...rowFormat(p) } }),
    "STORED AS": () => ({ hive: { ...hive(), format: p.identifier().toLowerCase() } }),
    LOCATION: () => ({ location: p.string() }),
    COMMENT: () => ({ comment: p.string() }),
    TBLPROPERTIES: () => ({ properties: properties(p) }),
  };
  const seen = new Set<string>();
  for (;;) {
    p.leaveOut("SKEWED BY", "STORED BY", "STORED AS INPUTFORMAT");
    const clause = Object.keys(clauses).find((keywords) => p.accept(...keywords.split(" ")));
    if (clause === undefined) break;
    if (seen.has(clause)) {
      p.reject(`[DUPLICATE_CLAUSES] Found duplicate clauses: ${clause}. Please, remove one of them.`, first);
    }
    seen.add(clause);
    storage = { ...storage, ...clauses[clause]() };
  }
  if (provider !== undefined && storage.hive) {
    p.notAllowed(`CREATE TABLE ... USING ... ${seen.has("STORED AS") ? `STORED AS ${storage.hive.format} ` : ""}`);
  }
  const { format = "textfile", serde } = storage.hive ?? {};
  if (seen.has("ROW FORMAT") && serde === undefined && format !== "textfile") {
    p.notAllowed(`ROW FORMAT DELIMITED is only compatible with 'textfile', not '${format}'`, first);
  }
  return storage;
}

function createTable(p: Parser, replace: boolean, temporary: boolean, external: boolean): Statement {
  const head = { kind: "createTable", ifNotExists: ifNotExists(p), table: objectName(p), replace, external } as const;
  if (p.accept("LIKE")) return { ...head, like: objectName(p), columns: [], storage: storageClauses(p) };
  const declared = p.at("(") && !atQuery(p, 1) ? columns(p) : [];
  const storage = storageClauses(p);
  const query = p.accept("AS") || atQuery(p) || p.at("(") ? p.query() : undefined;
  if (temporary) {
    if (query) p.notAllowed("CREATE TEMPORARY TABLE ... AS ..., use CREATE TEMPORARY VIEW instead");
    const { provider = p.reject("CREATE TEMPORARY TABLE without a provider is not allowed."), options } = storage;
    const view = head.table;
    return { kind: "createViewUsing", view, scope: "temporary", replace: false, columns: declared, provider, options };
  }
  if (query && declared.length > 0) {
    p.notAllowed("Schema may not be specified in a Create Table As Select (CTAS) statement");
  }
  return { ...head, columns: declared, storage, query };
}

function viewBody(p: Parser): Pick<Statement & { kind: "alterView" }, "query" | "text"> {
  const first = p.peek();
  return { query: p.query(), text: p.textFrom(first) };
}

function checkTemporaryName(p: Parser, { parts }: ObjectName): void {
  if (parts.length === 1) return;
  p.reject(
    "[TEMP_VIEW_NAME_TOO_MANY_NAME_PARTS] CREATE TEMPORARY VIEW or the corresponding Dataset APIs only accept " +
      `single-part view names, but got: ${quoted(...parts)}.`,
  );
}

function createView(p: Parser, replace: boolean, scope: ViewScope): Statement {
  const tolerant = ifNotExists(p);
  const view = objectName(p);
  if (scope !== "permanent") checkTemporaryName(p, view);
  if (scope !== "permanent" && p.peek(p.at("(") ? p.closing(0) + 1 : 0).key === "USING") {
    const declared = p.at("(") ? columns(p) : [];
    const { provider = "", options } = storageClauses(p);
    return { kind: "createViewUsing", view, scope, replace, columns: declared, provider, options };
  }
  const column = (): { name: string; comment?: string } => ({ name: p.name(), comment: stringAfter(p, "COMMENT") });
  const names = p.at("(") ? p.parenthesized(() => p.list(column)) : undefined;
  const { comment } = storageClauses(p);
  p.expectOneOf("AS");
  const body = viewBody(p);
  if (tolerant && replace) p.reject("CREATE VIEW with both IF NOT EXISTS and REPLACE is not allowed.");
  if (tolerant && scope !== "permanent") p.reject("It is not allowed to define a TEMPORARY view with IF NOT EXISTS.");
  return { kind: "createView", view, scope, replace, ifNotExists: tolerant, columns: names, comment, ...body };
}

function createDatabase(p: Parser): Statement {
  const head = { kind: "createDatabase", ifNotExists: ifNotExists(p), database: objectName(p) } as const;
  const { comment, location } = storageClauses(p);
  const given = p.accept("WITH") && p.expectOneOf("DBPROPERTIES", "PROPERTIES");
  return { ...head, comment, location, properties: given ? properties(p) : new Map() };
}

/** Only as much is read as Spark's complaint needs. */
function index(p: Parser, operation: "CreateIndex" | "DropIndex"): Statement {
  if (!ifExists(p)) ifNotExists(p);
  p.identifier();
  p.expect("ON");
  p.accept("TABLE");
  const table = objectName(p);
  p.rest();
  return { kind: "index", table, operation };
}

function otherObject(p: Parser, verb: "CREATE" | "DROP"): Statement {
  const object = p.acceptOneOf("FUNCTION", "INDEX", "MACRO", "ROLE") ?? p.fail();
  if (object === "INDEX") return index(p, verb === "CREATE" ? "CreateIndex" : "DropIndex");
  if (object === "FUNCTION") throw new Unsupported(`${verb} ${object}`);
  return p.notAllowed(`${verb} ${object}`);
}

export function create(p: Parser): Statement {
  if (p.acceptOneOf(...DATABASE_WORDS)) return createDatabase(p);
  const replace = p.accept("OR", "REPLACE");
  const global = p.accept("GLOBAL", "TEMPORARY");
  const temporary = global || p.accept("TEMPORARY");
  if (p.accept("VIEW")) return createView(p, replace, global ? "global" : temporary ? "temporary" : "permanent");
  if (replace && temporary && !p.at("FUNCTION")) p.fail();
  const external = p.accept("EXTERNAL");
  return p.accept("TABLE") ? createTable(p, replace, temporary, external) : otherObject(p, "CREATE");
}

export function drop(p: Parser): Statement {
  if (p.acceptOneOf(...DATABASE_WORDS)) {
    const head = { kind: "dropDatabase", ifExists: ifExists(p), database: objectName(p) } as const;
    return { ...head, cascade: p.acceptOneOf("CASCADE", "RESTRICT") === "CASCADE" };
  }
  if (p.accept("TEMPORARY", "FUNCTION")) return { kind: "dropFunction", ifExists: ifExists(p), name: p.name() };
  const expected = p.acceptOneOf("TABLE", "VIEW");
  if (!expected) return otherObject(p, "DROP");
  const statement = { kind: "drop", expected, ifExists: ifExists(p), table: objectName(p) } as const;
  p.accept("PURGE");
  return statement;
}

function partitions(p: Parser): PartitionSpec[] {
  const specs: PartitionSpec[] = [];
  do {
    specs.push(p.at("PARTITION", "(") ? partitionSpec(p) : p.fail());
    if (p.at("LOCATION")) throw new Unsupported("a partition with a LOCATION of its own");
  } while (p.accept(",") || p.at("PARTITION"));
  return specs;
}

/** Spark's own catalog adds a column last, wherever it was asked for. */
function addedColumn(p: Parser): StructField {
  const added = field(p);
  if (p.acceptOneOf("FIRST", "AFTER") === "AFTER") p.identifier();
  return added;
}

function alterColumn(p: Parser): Alteration {
  p.accept("COLUMN");
  const column = p.nameParts().join(".");
  const comment = stringAfter(p, "COMMENT");
  if (comment !== undefined) return { kind: "commentColumn", column, comment };
  if (p.accept("SET", "NOT", "NULL")) return { kind: "requireColumn" };
  p.leaveOut("DROP NOT NULL", "SET DEFAULT", "DROP DEFAULT", "FIRST", "AFTER");
  const to = p.accept("TYPE") ? new StructField(column, dataType(p)) : field(p);
  if (to.name === column) return { kind: "changeColumn", column, to };
  return p.reject("Renaming column is not supported in Hive-style ALTER COLUMN, please run RENAME COLUMN instead.");
}

function alteration(p: Parser): Alteration {
  if (p.at("PARTITION", "(")) throw new Unsupported("ALTER TABLE of one partition");
  p.leaveOut("SET SERDE", "SET SERDEPROPERTIES");
  const unsupported = (operation: string): Alteration => {
    p.rest();
    return { kind: "unsupported", operation };
  };
  switch (p.acceptOneOf("RENAME", "ADD", "DROP", "REPLACE", "ALTER", "CHANGE", "SET", "UNSET", "RECOVER") ?? p.fail()) {
    case "RENAME":
      if (p.accept("COLUMN")) return unsupported("RENAME COLUMN");
      return p.accept("TO") ? { kind: "rename", to: objectName(p) } : p.fail();
    case "ADD":
      if (!p.acceptOneOf("COLUMNS", "COLUMN")) {
        return { kind: "addPartitions", ifNotExists: ifNotExists(p), partitions: partitions(p) };
      }
      return { kind: "addColumns", columns: p.at("(") ? columns(p, addedColumn) : p.list(() => addedColumn(p)) };
    case "DROP":
      if (p.acceptOneOf("COLUMNS", "COLUMN")) return unsupported("DROP COLUMN");
      return { kind: "dropPartitions", ifExists: ifExists(p), partitions: partitions(p) };
    case "REPLACE":
      p.expect("COLUMNS");
      return unsupported("REPLACE COLUMNS");
    case "ALTER":
    case "CHANGE":
      return alterColumn(p);
    case "SET":
      if (p.accept("TBLPROPERTIES")) return { kind: "setProperties", properties: properties(p) };
      return { kind: "setLocation", location: stringAfter(p, "LOCATION") ?? p.fail() };
    case "UNSET":
      p.expect("TBLPROPERTIES");
      ifExists(p);
      return { kind: "unsetProperties", keys: p.parenthesized(() => p.list(() => propertyKey(p))) };
    case "RECOVER":
      p.expect("PARTITIONS");
      return { kind: "recoverPartitions" };
  }
}

export function alter(p: Parser): Statement {
  if (p.acceptOneOf(...DATABASE_WORDS)) {
    const database = objectName(p);
    p.expect("SET");
    p.expectOneOf("DBPROPERTIES", "PROPERTIES");
    return { kind: "alterDatabase", database, properties: properties(p) };
  }
  const expected = p.acceptOneOf("TABLE", "VIEW") ?? p.fail();
  const table = objectName(p);
  if (expected === "VIEW" && (p.accept("AS") || atQuery(p))) return { kind: "alterView", view: table, ...viewBody(p) };
  return { kind: "alter", table, expected, alteration: alteration(p) };
}
