// Queries: WITH, SELECT, set operations, and the clauses that order and limit a result.
import { Unsupported } from "../../runtime/exceptions";
import { quoted } from "../analysis-exception";
import { type Expression, type SortOrder, type WindowSpec, sortOrder } from "../plans/expression";
import type { LogicalPlan, With } from "../plans/logical-plan";
import type { Parser } from "./cursor";
import { grouping } from "./grouping";
import { atClause, atExpression, atNameList } from "./lookahead";
import { namedExpression } from "./primaries";
import { fromClause, inlineTable, tableName, withLateralViews } from "./relations";
import { sortItem, windowSpec } from "./windows";

interface Hint {
  readonly name: string;
  readonly parameters: readonly Expression[];
}

function hints(p: Parser): Hint[] {
  const found: Hint[] = [];
  while (p.accept("/*+")) {
    do {
      const name = p.identifier();
      found.push({ name, parameters: p.at("(") ? p.parenthesized(() => p.list(() => p.expression())) : [] });
    } while (p.accept(",") || p.atName());
    p.expect("*/");
  }
  return found;
}

function withWindows(p: Parser, child: LogicalPlan): LogicalPlan {
  const first = p.peek();
  if (!p.accept("WINDOW")) return child;
  const invalid = (subclass: string, reason: string): never =>
    p.reject(`[INVALID_SQL_SYNTAX.${subclass}] Invalid SQL syntax: ${reason}.`, first);
  const written = new Map<string, WindowSpec | string>();
  do {
    const name = p.name();
    if (written.has(name)) {
      invalid("REPETITIVE_WINDOW_DEFINITION", `The definition of window ${quoted(name)} is repetitive`);
    }
    p.expect("AS");
    written.set(name, windowSpec(p));
  } while (p.accept(","));

  const resolve = (spec: WindowSpec | string): WindowSpec => {
    if (typeof spec !== "string") return spec;
    const target =
      written.get(spec) ?? invalid("UNRESOLVED_WINDOW_REFERENCE", `Cannot resolve window reference ${quoted(spec)}`);
    if (typeof target !== "string") return target;
    return invalid("INVALID_WINDOW_REFERENCE", `Window reference ${quoted(spec)} is not a window specification`);
  };
  return { kind: "withWindows", windows: new Map([...written].map(([name, spec]) => [name, resolve(spec)])), child };
}

/** With `source`, the rest of Hive's `FROM t SELECT ...`. */
function select(p: Parser, source?: LogicalPlan): LogicalPlan {
  const first = p.peek();
  p.expectOneOf("SELECT");
  const hinted = hints(p);
  const distinct = atExpression(p, 1) && p.acceptOneOf("DISTINCT", "ALL") === "DISTINCT";
  if (p.at("TRANSFORM", "(") && p.peek(p.closing(1) + 1).key === "USING") {
    throw new Unsupported("SELECT TRANSFORM ... USING");
  }
  const list = p.list(() => namedExpression(p));
  const { line, position } = first;
  const origin = { line, position };

  let plan = withLateralViews(p, source ?? (p.at("FROM") ? fromClause(p) : { kind: "oneRow" }));
  if (p.accept("WHERE")) plan = { kind: "filter", condition: p.expression(), child: plan, origin };
  const keys = p.accept("GROUP") ? p.undecided(() => p.expectOneOf("BY")) && grouping(p) : undefined;
  if (keys || p.at("HAVING")) plan = { kind: "aggregate", groupBy: [], ...keys, list, child: plan, origin };
  else plan = { kind: "project", list, child: plan, origin };
  if (p.accept("HAVING")) plan = { kind: "having", condition: p.expression(), child: plan, origin };
  if (distinct) plan = { kind: "distinct", child: plan, origin };
  return hinted.reduceRight((child, hint): LogicalPlan => ({ kind: "hint", ...hint, child }), withWindows(p, plan));
}

function queryPrimary(p: Parser): LogicalPlan {
  if (p.at("(")) return p.parenthesized(() => p.query());
  if (p.accept("TABLE")) return tableName(p);
  if (p.at("VALUES")) return inlineTable(p);
  if (p.at("FROM")) return select(p, fromClause(p));
  return p.at("SELECT") ? select(p) : p.fail();
}

const OPERATORS = { UNION: "union", EXCEPT: "except", MINUS: "except", INTERSECT: "intersect" } as const;

function setOperations(p: Parser, keys: readonly (keyof typeof OPERATORS)[], operand: () => LogicalPlan): LogicalPlan {
  const first = p.peek();
  let left = operand();
  for (let key = p.acceptOneOf(...keys); key; key = p.acceptOneOf(...keys)) {
    const all = p.acceptOneOf("ALL", "DISTINCT") === "ALL";
    left = { kind: "setOperation", operator: OPERATORS[key], all, left, right: operand(), origin: p.originFrom(first) };
  }
  return left;
}

function byClause<T>(p: Parser, keyword: string, item: () => T): T[] | undefined {
  return p.at(keyword, "BY") ? p.attempt(() => (p.accept(keyword, "BY") ? p.list(item) : [])) : undefined;
}

function arranged(p: Parser, child: LogicalPlan): LogicalPlan {
  const first = p.peek();
  const order = byClause(p, "ORDER", () => sortItem(p));
  const cluster = byClause(p, "CLUSTER", () => p.expression());
  const distribute = byClause(p, "DISTRIBUTE", () => p.expression());
  const sort = byClause(p, "SORT", () => sortItem(p));
  if ([order, cluster, distribute ?? sort].filter(Boolean).length > 1) {
    p.reject(
      "[UNSUPPORTED_FEATURE.COMBINATION_QUERY_RESULT_CLAUSES] The feature is not supported: Combination of " +
        "ORDER BY/SORT BY/DISTRIBUTE BY/CLUSTER BY.",
      first,
    );
  }
  const origin = p.originFrom(first);
  const by = cluster ?? distribute;
  const spread: LogicalPlan = by ? { kind: "repartition", by, shuffle: true, child, origin } : child;
  const keys: SortOrder[] | undefined = order ?? sort ?? cluster?.map((key) => sortOrder(key));
  return keys ? { kind: "sort", order: keys, global: order !== undefined, child: spread, origin } : spread;
}

function organized(p: Parser, child: LogicalPlan): LogicalPlan {
  const first = p.peek();
  let plan = withWindows(p, arranged(p, child));
  const limit = atClause(p) && p.accept("LIMIT") && !p.accept("ALL") ? p.expression() : undefined;
  if (p.accept("OFFSET")) plan = { kind: "offset", count: p.expression(), child: plan, origin: p.originFrom(first) };
  return limit ? { kind: "limit", count: limit, child: plan, origin: p.originFrom(first) } : plan;
}

/** A query that may begin with `FROM t`, which has been taken. */
export function queryBody(p: Parser, source?: LogicalPlan): LogicalPlan {
  if (source) return organized(p, select(p, source));
  const intersection = (): LogicalPlan => setOperations(p, ["INTERSECT"], () => queryPrimary(p));
  return organized(p, setOperations(p, ["UNION", "EXCEPT", "MINUS"], intersection));
}

function definition(p: Parser): With["definitions"][number] {
  const name = p.name();
  const names = atNameList(p) ? p.nameList() : undefined;
  p.accept("AS");
  if (!p.accept("(")) p.fail();
  const plan = p.query();
  p.expect(")");
  return { name, plan: names ? { kind: "columnAliases", names, child: plan } : plan };
}

/** Takes a WITH clause if there is one, and gives a way to put a query inside it. */
export function commonTables(p: Parser): (body: LogicalPlan) => LogicalPlan {
  const first = p.peek();
  if (!p.accept("WITH")) return (body) => body;
  const definitions = p.undecided(() => p.list(() => definition(p)));
  const names = definitions.map(({ name }) => name);
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (repeated !== undefined) p.reject(`CTE definition can't have duplicate names: '${repeated}'.`, first);
  return (child) => ({ kind: "with", definitions, child, origin: p.originFrom(first) });
}

export function query(p: Parser): LogicalPlan {
  const inside = commonTables(p);
  return inside(queryBody(p));
}
