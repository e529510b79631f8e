// Resolves GROUP BY and the select list above it, and checks that the list reads only keys and aggregates.
import { AnalysisException, ExtendedAnalysisException } from "../analysis-exception";
import { isAggregateCall, isCallOf, isGeneratorCall, isVolatile, isWindow, withoutAlias } from "../plans/builders";
import { type Alias, type Call, type Expression, alias } from "../plans/expression";
import { expressionText, inQuotes, typeInQuotes } from "../plans/expression-text";
import type { Aggregate, LogicalPlan } from "../plans/logical-plan";
import { madeNullable, toAttribute, typeOf } from "../plans/output";
import { distinctExpressions, sameExpression } from "../plans/signature";
import { contains, findAll, mapOperands, operandsOf, referencesOf } from "../plans/traversal";
import { isOrderable } from "../types/ordering";
import type { Analysis } from "./analysis";
import { resolveList, select } from "./resolve-select";
import { type Scope, scopeOver } from "./scope";

/** The function directly under OVER aggregates a frame, not a group. */
export function aggregatesIn(expression: Expression): Call[] {
  if (isAggregateCall(expression)) return [expression];
  const operands = operandsOf(expression).flatMap((operand) =>
    isWindow(expression) && operand === expression.child ? operandsOf(operand) : [operand],
  );
  return operands.flatMap(aggregatesIn);
}

export function hasAggregate(expression: Expression): boolean {
  return aggregatesIn(expression).length > 0;
}

/** The position that an integer written in SQL stands for. */
export function ordinalOf(expression: Expression): number | undefined {
  const isOrdinal = expression.kind === "literal" && expression.origin && expression.type.kind === "int";
  return isOrdinal && expression.value !== null ? Number(expression.value) : undefined;
}

export function isAllKeyword(keys: readonly Expression[], scope: Scope): boolean {
  const [key] = keys;
  const isAll = (name: string): boolean => name.toLowerCase() === "all";
  if (keys.length !== 1 || key.kind !== "unresolvedAttribute") return false;
  return key.nameParts.length === 1 && isAll(key.nameParts[0]) && !scope.columns.some(({ name }) => isAll(name));
}

function keyAt(position: number, key: Expression, list: readonly Expression[]): Expression {
  if (position < 1 || position > list.length) {
    const message = `[GROUP_BY_POS_OUT_OF_RANGE] GROUP BY position ${position} is not in select list (valid range is [1, ${list.length}]).`;
    throw new AnalysisException(message, key.origin);
  }
  const item = list[position - 1];
  if (!hasAggregate(item)) return item;
  throw new AnalysisException(
    `[GROUP_BY_POS_AGGREGATE] GROUP BY ${position} refers to an expression ${expressionText(item, "sql")} that contains an aggregate function. ` +
      "Aggregate functions are not allowed in GROUP BY.",
    key.origin,
  );
}

function resolveKeys(
  written: readonly Expression[],
  list: readonly Expression[],
  scope: Scope,
  analysis: Analysis,
): Expression[] {
  if (isAllKeyword(written, scope)) return list.filter((item) => !hasAggregate(item)).map(withoutAlias);
  const aliases = list.filter((item): item is Alias => item.kind === "alias");
  return written.flatMap((key) => {
    if (key.kind === "star") return resolveList([key], scope, analysis);
    const position = ordinalOf(key);
    return withoutAlias(
      position === undefined ? analysis.expression(key, { ...scope, aliases }) : keyAt(position, key, list),
    );
  });
}

function checkKey(key: Expression): void {
  if (hasAggregate(key)) {
    const message = `[GROUP_BY_AGGREGATE] Aggregate functions are not allowed in GROUP BY, but found ${expressionText(key, "sql")}.`;
    throw new ExtendedAnalysisException(message, key.origin);
  }
  if (!isOrderable(typeOf(key))) {
    throw new ExtendedAnalysisException(
      `[GROUP_EXPRESSION_TYPE_IS_NOT_ORDERABLE] The expression ${inQuotes(key)} cannot be used as a grouping expression ` +
        `because its data type ${typeInQuotes(key)} is not an orderable data type.`,
      key.origin,
    );
  }
}

function checkGrouping(call: Call, { groupBy, groupingSets }: Aggregate): void {
  if (!groupingSets) {
    throw new ExtendedAnalysisException(
      "[UNSUPPORTED_GROUPING_EXPRESSION] grouping()/grouping_id() can only be used with GroupingSets/Cube/Rollup.",
      call.origin,
    );
  }
  const stray = call.args.find((arg) => !groupBy.some((key) => sameExpression(key, arg)));
  if (!stray) return;
  const keys = groupBy.map((key) => expressionText(key, "plan")).join(",");
  throw new AnalysisException(
    `[GROUPING_COLUMN_MISMATCH] Column of grouping (${expressionText(stray, "plan")}) can't be found in grouping columns ${keys}.`,
  );
}

export function checkAggregateCall(call: Call, plan: Aggregate): void {
  if (isCallOf(call, "grouping", "grouping_id")) return checkGrouping(call, plan);
  const [nested] = operandsOf(call).flatMap(aggregatesIn);
  if (nested) {
    throw new ExtendedAnalysisException(
      "[NESTED_AGGREGATE_FUNCTION] It is not allowed to use an aggregate function in the argument of another aggregate function. " +
        "Please use the inner aggregate function in a sub-query.",
      nested.origin,
    );
  }
  if (contains(call, isWindow)) {
    throw new AnalysisException(
      "It is not allowed to use a window function inside an aggregate function. Please use the inner window function in a sub-query.",
    );
  }
  const volatile = call.args.find(isVolatile);
  if (volatile) {
    throw new ExtendedAnalysisException(
      `[AGGREGATE_FUNCTION_WITH_NONDETERMINISTIC_EXPRESSION] Non-deterministic expression ${inQuotes(call)} should not appear in the arguments of an aggregate function.`,
      volatile.origin,
    );
  }
}

function checkItem(expression: Expression, plan: Aggregate): void {
  if (isAggregateCall(expression)) return checkAggregateCall(expression, plan);
  if (plan.groupBy.some((key) => sameExpression(key, expression))) return;
  if (expression.kind === "subquery" && expression.form === "scalar" && expression.outer?.length) {
    throw new ExtendedAnalysisException(
      `[SCALAR_SUBQUERY_IS_IN_GROUP_BY_OR_AGGREGATE_FUNCTION] The correlated scalar subquery '${inQuotes(expression)}' is neither ` +
        "present in GROUP BY, nor in an aggregate function. Add it to GROUP BY using ordinal position or wrap it in " +
        "`first()` (or `first_value`) if you don't care which value you get.",
      expression.origin,
    );
  }
  if (expression.kind !== "attribute") return operandsOf(expression).forEach((operand) => checkItem(operand, plan));
  if (plan.groupBy.length === 0) {
    throw new ExtendedAnalysisException(
      "[MISSING_GROUP_BY] The query does not include a GROUP BY clause. Add GROUP BY or turn it into the window functions using OVER clauses.",
      plan.origin,
    );
  }
  throw new ExtendedAnalysisException(
    `[MISSING_AGGREGATION] The non-aggregating expression ${inQuotes(expression)} is based on columns which are not participating in the GROUP BY clause.\n` +
      `Add the columns or the expression to the GROUP BY, aggregate the expression, or use "any_value(${expression.name})" ` +
      "if you do not care which of the values within a group is returned.",
  );
}

/** Rewrites an expression to read its keys and aggregates as columns of `list`, to which it adds those that are missing. */
export function liftInto(list: Expression[], keys: readonly Expression[], expression: Expression): Expression {
  const lift = (node: Expression): Expression => {
    const isKey = node.kind !== "alias" && node.kind !== "literal" && keys.some((key) => sameExpression(key, node));
    if (isWindow(node)) {
      return mapOperands(node, (operand) => (operand === node.child ? mapOperands(operand, lift) : lift(operand)));
    }
    if (!isKey && !isAggregateCall(node)) return mapOperands(node, lift);
    let item = list.find((candidate) => sameExpression(candidate, node));
    if (!item) list.push((item = node.kind === "attribute" ? node : alias(node, expressionText(node))));
    return toAttribute(item);
  };
  return lift(expression);
}

/** A key that a grouping set leaves out is null. */
export function scopeOfGroups(child: LogicalPlan, hasGroupingSets: boolean): Scope {
  const scope = scopeOver(child);
  if (!hasGroupingSets) return scope;
  return { ...scope, columns: madeNullable(scope.columns), layers: scope.layers.map(madeNullable), aggregated: scope };
}

/**
 * The plan of an aggregate whose keys and list are resolved. Windows and generators work on its result, after `having`
 * has filtered it.
 */
export function aggregate(
  plan: Aggregate,
  having: (groups: Aggregate) => LogicalPlan = (groups) => groups,
): LogicalPlan {
  plan.groupBy.forEach(checkKey);
  const groupBy = plan.groupingSets ? plan.groupBy : distinctExpressions(plan.groupBy);
  const comesAfter = (item: Expression): boolean =>
    findAll(item, (node) => isWindow(node) || isGeneratorCall(node)).length > 0;
  const list = plan.list.filter((item) => !comesAfter(item));
  const outer = plan.list.map((item) => (comesAfter(item) ? liftInto(list, groupBy, item) : toAttribute(item)));
  const groups = { ...plan, groupBy, list };
  const lifted = new Set(list.map((item) => toAttribute(item).id));
  const strays = outer.flatMap(referencesOf).filter(({ id }) => !lifted.has(id));
  for (const item of [...list, ...strays]) checkItem(item, groups);
  return plan.list.some(comesAfter) ? select(outer, having(groups)) : having(groups);
}

export function resolveAggregate(
  plan: Aggregate,
  analysis: Analysis,
  having?: (groups: Aggregate) => LogicalPlan,
): LogicalPlan {
  const scope = scopeOfGroups(plan.child, plan.groupingSets !== undefined);
  const list = resolveList(plan.list, scope, analysis);
  const groupBy = resolveKeys(plan.groupBy, list, scope, analysis);
  if (!plan.groupingSets) return aggregate({ ...plan, groupBy, list }, having);

  const keys = distinctExpressions(groupBy);
  const positionOf = (index: number): number => keys.findIndex((key) => sameExpression(key, groupBy[index]));
  const groupingSets = plan.groupingSets.map((set) => set.map(positionOf));
  return aggregate({ ...plan, groupBy: keys, groupingSets, list }, having);
}
