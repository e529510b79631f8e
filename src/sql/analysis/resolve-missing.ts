// WHERE, HAVING and ORDER BY may use what their input does not select: a column further down, or an aggregate of the
// groups. It is added to each select list on the way up, and dropped again afterwards.
import { AnalysisException, ExtendedAnalysisException } from "../analysis-exception";
import { isGeneratorCall, isWindow, narrowed } from "../plans/builders";
import type { Attribute, Expression, SortOrder } from "../plans/expression";
import { expressionText, inQuotes, typeInQuotes } from "../plans/expression-text";
import type { Aggregate, Filter, LogicalPlan, Repartition, Sort } from "../plans/logical-plan";
import { distinctColumns, idsOf, outputOf, typeOf } from "../plans/output";
import { childrenOf, contains, expressionsOf, findAll, mapChildren, referencesOf } from "../plans/traversal";
import type { Analysis } from "./analysis";
import { typeMismatch, unresolvedColumn } from "./errors";
import {
  aggregatesIn,
  checkAggregateCall,
  isAllKeyword,
  liftInto,
  ordinalOf,
  scopeOfGroups,
} from "./resolve-aggregate";
import { type Scope, hiddenOf, scopeOver } from "./scope";

const TRANSPARENT = [
  "project",
  "filter",
  "sort",
  "limit",
  "offset",
  "hint",
  "repartition",
  "sample",
  "window",
  "generate",
];

/** The input, and the nodes below it whose columns can be brought up. */
function reachableFrom(plan: LogicalPlan): LogicalPlan[] {
  const passes = TRANSPARENT.includes(plan.kind) || (plan.kind === "distinct" && plan.keys !== undefined);
  return passes && "child" in plan ? [plan, ...reachableFrom(plan.child)] : [plan];
}

/** Makes the plan give those of the columns that it can. */
function widen(plan: LogicalPlan, columns: readonly Attribute[]): LogicalPlan {
  const present = idsOf(outputOf(plan));
  const missing = columns.filter(({ id }) => !present.has(id));
  if (missing.length === 0 || (plan.kind !== "join" && reachableFrom(plan).length === 1)) return plan;
  const widened = mapChildren(plan, (child) => widen(child, missing));
  if (widened.kind !== "project") return widened;
  const wanted = idsOf(missing);
  const added = distinctColumns(outputOf(widened.child).filter(({ id }) => wanted.has(id)));
  return added.length === 0 ? plan : { ...widened, list: [...widened.list, ...added] };
}

/** Gives a node's inputs the columns that it reads, and leaves its own output as it was. */
function withColumnsRead(
  plan: LogicalPlan,
  read: readonly Attribute[] = expressionsOf(plan).flatMap(referencesOf),
): LogicalPlan {
  const present = idsOf(childrenOf(plan).flatMap(outputOf));
  const missing = read.filter(({ id }) => !present.has(id));
  if (missing.length === 0) return plan;
  const widened = mapChildren(plan, (child) => widen(child, missing));
  return narrowed(widened, outputOf(plan));
}

/** The same for any other node, which can reach only the keys that a USING join merged. */
export function withHiddenColumns(plan: LogicalPlan): LogicalPlan {
  const hidden = idsOf(childrenOf(plan).flatMap(hiddenOf));
  const read = expressionsOf(plan).flatMap(referencesOf);
  return withColumnsRead(
    plan,
    read.filter(({ id }) => hidden.has(id)),
  );
}

function replacing(plan: LogicalPlan, old: LogicalPlan, replacement: LogicalPlan): LogicalPlan {
  return plan === old ? replacement : mapChildren(plan, (child) => replacing(child, old, replacement));
}

/** HAVING prefers the input's columns to aliases of the same name; ORDER BY prefers the aliases. */
function groupScope(scope: Scope, groups: Aggregate, isHaving: boolean): Scope {
  const input = scopeOfGroups(groups.child, groups.groupingSets !== undefined);
  const keys = groups.groupBy.filter((key) => key.kind === "attribute");
  const aggregated = input.aggregated ?? input;
  return {
    ...scope,
    layers: [...(isHaving ? [keys] : []), ...scope.layers, ...input.layers],
    aggregated: { ...scope, layers: [...(isHaving ? aggregated.layers : []), ...scope.layers, ...aggregated.layers] },
  };
}

/** Resolves the expressions, and has `build` make a node of them over the input that they need. */
function resolveOver(
  child: LogicalPlan,
  written: readonly Expression[],
  analysis: Analysis,
  clause: "where" | "having" | "order",
  build: (expressions: Expression[], child: LogicalPlan) => LogicalPlan,
): LogicalPlan {
  const reachable = reachableFrom(child);
  const bottom = reachable[reachable.length - 1];
  const own = scopeOver(child);
  const scope = { ...own, layers: [...own.layers, ...reachable.slice(1).map(outputOf)] };
  if (bottom.kind !== "aggregate") {
    const expressions = written.map((item) => analysis.expression(item, scope));
    return withColumnsRead(build(expressions, child));
  }

  const list = [...bottom.list];
  const takesAggregates =
    clause === "order" || reachable.every((node) => node.kind === "aggregate" || node.kind === "filter");
  const expressions = written.map((item) => {
    const resolved = analysis.expression(item, groupScope(scope, bottom, clause === "having"));
    if (!takesAggregates && aggregatesIn(resolved).length > 0) return resolved;
    for (const call of aggregatesIn(resolved)) checkAggregateCall(call, bottom);
    return liftInto(list, bottom.groupBy, resolved);
  });
  const groups = { ...bottom, list };
  const available = idsOf([...reachable.flatMap(outputOf), ...outputOf(groups)]);
  const strays = expressions.flatMap(referencesOf).filter(({ id }) => !available.has(id));
  if (strays.length > 0) {
    const names = written.flatMap((item) => findAll(item, (node) => node.kind === "unresolvedAttribute"));
    const name = names.find(({ nameParts }) => nameParts.includes(strays[0].name));
    if (name) throw unresolvedColumn(name.nameParts, own.columns, name.origin);
  }
  const widened = list.length === bottom.list.length ? child : replacing(child, bottom, groups);
  return narrowed(withColumnsRead(build(expressions, widened)), outputOf(child));
}

function checkCondition(condition: Expression, { origin }: Filter, clause: string): Expression {
  if (contains(condition, isWindow)) {
    throw new AnalysisException(`It is not allowed to use window functions inside ${clause.toUpperCase()} clause.`);
  }
  if (typeOf(condition).kind !== "boolean") {
    const reason = `Filter expression ${inQuotes(condition)} of type ${typeInQuotes(condition)} is not a boolean.`;
    throw typeMismatch("FILTER_NOT_BOOLEAN", condition, reason, origin);
  }
  const invalid = [...aggregatesIn(condition), ...findAll(condition, isGeneratorCall)];
  if (invalid.length > 0) {
    throw new ExtendedAnalysisException(
      `[INVALID_WHERE_CONDITION] The WHERE condition ${inQuotes(condition)} contains invalid expressions: ` +
        `${invalid.map((call) => expressionText(call, "sql")).join(", ")}.\n` +
        "Rewrite the query to avoid window functions, aggregate functions, and generator functions in the WHERE clause.",
      origin,
    );
  }
  return condition;
}

export function resolveFilter(plan: Filter, analysis: Analysis, clause: "where" | "having" = "where"): LogicalPlan {
  return resolveOver(plan.child, [plan.condition], analysis, clause, ([condition], child) => {
    return { ...plan, condition: checkCondition(condition, plan, clause), child };
  });
}

function withoutOrdinals({ order, child }: Sort): readonly SortOrder[] {
  const columns = outputOf(child);
  const keys = order.map((item) => item.child);
  if (isAllKeyword(keys, scopeOver(child))) return columns.map((column) => ({ ...order[0], child: column }));
  return order.map((item) => {
    const position = ordinalOf(item.child);
    if (position === undefined) return item;
    if (position >= 1 && position <= columns.length) return { ...item, child: columns[position - 1] };
    const message = `[ORDER_BY_POS_OUT_OF_RANGE] ORDER BY position ${position} is not in select list (valid range is [1, ${columns.length}]).`;
    throw new AnalysisException(message, item.child.origin);
  });
}

export function resolveSort(plan: Sort, analysis: Analysis): LogicalPlan {
  return resolveOver(plan.child, withoutOrdinals(plan), analysis, "order", (order, child) => {
    return { ...plan, order: order as SortOrder[], child };
  });
}

export function resolveRepartition(plan: Repartition, analysis: Analysis): LogicalPlan {
  return resolveOver(plan.child, plan.by, analysis, "where", (by, child) => ({ ...plan, by, child }));
}
