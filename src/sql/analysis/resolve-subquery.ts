// Analyses a subquery with the enclosing query's columns in reach.
import { ExtendedAnalysisException } from "../analysis-exception";
import { castIfNeeded, project } from "../plans/builders";
import { isCorrelated } from "../plans/decorrelate";
import { type Attribute, type Subquery, alias } from "../plans/expression";
import { inQuotes } from "../plans/expression-text";
import type { LogicalPlan } from "../plans/logical-plan";
import { outputOf, typeOf } from "../plans/output";
import { planText } from "../plans/plan-text";
import { childrenOf, nodesOf } from "../plans/traversal";
import { comparisonType, widerType } from "../types/coercion";
import type { Analysis } from "./analysis";
import { typeMismatch } from "./errors";
import type { Scope } from "./scope";

const MAY_BE_CORRELATED = [
  "project",
  "filter",
  "aggregate",
  "join",
  "setOperation",
  "subqueryAlias",
  "sort",
  "distinct",
  "generate",
  "hint",
  "window",
];

function givesOneRow(plan: LogicalPlan): boolean {
  if (plan.kind === "aggregate" || plan.kind === "oneRow") return true;
  return ["project", "filter", "subqueryAlias"].includes(plan.kind) && "child" in plan && givesOneRow(plan.child);
}

function checkScalar({ plan, outer, origin }: Subquery): void {
  const { length } = outputOf(plan);
  if (length !== 1) {
    throw new ExtendedAnalysisException(
      "[INVALID_SUBQUERY_EXPRESSION.SCALAR_SUBQUERY_RETURN_MORE_THAN_ONE_OUTPUT_COLUMN] Invalid subquery: " +
        `Scalar subquery must return only one column, but got ${length}.`,
      origin,
    );
  }
  if (outer?.length && !givesOneRow(plan)) {
    throw new ExtendedAnalysisException(
      "[UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY.MUST_AGGREGATE_CORRELATED_SCALAR_SUBQUERY] Unsupported subquery expression: " +
        "Correlated scalar subqueries must be aggregated to return at most one row.",
      origin,
    );
  }
}

/** Casts both sides of IN to the types in which they are compared. */
function coerceIn(subquery: Subquery): Subquery {
  const { values, plan, origin } = subquery;
  const columns = outputOf(plan);
  if (values.length !== columns.length) {
    const reason =
      "The number of columns in the left hand side of an IN subquery does not match the number of columns in the output of subquery. " +
      `Left hand side columns(length: ${values.length}): [${values.map(inQuotes).join(", ")}], ` +
      `right hand side columns(length: ${columns.length}): [${columns.map(inQuotes).join(", ")}].`;
    throw typeMismatch("IN_SUBQUERY_LENGTH_MISMATCH", subquery, reason, origin);
  }
  const types = values.map((value, index) => {
    const type = widerType(typeOf(value), columns[index].type) ?? comparisonType(typeOf(value), columns[index].type);
    if (type) return type;
    const [left, right] = [typeOf(value), columns[index].type];
    const reason =
      "The data type of one or more elements in the left hand side of an IN subquery is not compatible with the data type of the output of the subquery. " +
      `Mismatched columns: [(${inQuotes(value)}:${left.catalogString()}, ${inQuotes(columns[index])}:${right.catalogString()})], ` +
      `left side: ["${left.sql()}"], right side: ["${right.sql()}"].`;
    throw typeMismatch("IN_SUBQUERY_DATA_TYPE_MISMATCH", subquery, reason, origin);
  });
  const list = columns.map((column, index) => alias(castIfNeeded(column, types[index]), column.name));
  return {
    ...subquery,
    values: values.map((value, index) => castIfNeeded(value, types[index])),
    plan: project(list, plan),
  };
}

function checkCorrelation(plan: LogicalPlan): void {
  if (MAY_BE_CORRELATED.includes(plan.kind) || !isCorrelated(plan)) return childrenOf(plan).forEach(checkCorrelation);
  const reader = nodesOf(plan).find((node) => isCorrelated(node) && !childrenOf(node).some(isCorrelated)) ?? plan;
  throw new ExtendedAnalysisException(
    "[UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY.ACCESSING_OUTER_QUERY_COLUMN_IS_NOT_ALLOWED] Unsupported subquery expression: " +
      `Accessing outer query column is not allowed in this location${planText(reader)}.`,
    reader.origin,
  );
}

export function resolveSubquery(written: Subquery, scope: Scope, analysis: Analysis): Subquery {
  const outer: Attribute[] = [];
  const plan = analysis.within({ enclosing: { scope, read: outer } }).plan(written.plan);
  if (outer.length > 0) checkCorrelation(plan);
  const subquery = { ...written, plan, outer };
  if (subquery.form === "scalar") checkScalar(subquery);
  return subquery.form === "in" ? coerceIn(subquery) : subquery;
}
