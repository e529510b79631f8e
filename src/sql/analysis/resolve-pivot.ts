// PIVOT becomes an aggregate with a column for each value.
import { AnalysisException } from "../analysis-exception";
import { evaluate, isFoldable } from "../expressions/compile";
import {
  allOf,
  castIfNeeded,
  conjunctsOf,
  intLiteral,
  isAggregateCall,
  project,
  withoutAlias,
} from "../plans/builders";
import { type Expression, type Literal, alias, cast, literal } from "../plans/expression";
import { expressionText, fieldNameOf, inQuotes } from "../plans/expression-text";
import type { LogicalPlan, Pivot } from "../plans/logical-plan";
import { toAttribute, typeOf } from "../plans/output";
import { findAll, replace } from "../plans/traversal";
import { canCast } from "../types/cast";
import { type DataType, StringType, isNumeric } from "../types/data-type";
import type { Analysis } from "./analysis";
import { pivotFirst } from "./pivot-first";
import { aggregate } from "./resolve-aggregate";
import { builtIn } from "./resolve-function";
import { resolveList } from "./resolve-select";
import { columnsBesides, scopeOver } from "./scope";

function checkAggregated(measure: Expression): void {
  const stray = findAll(measure, (node) => isAggregateCall(node) || node.kind === "attribute").find(
    (node) => node.kind === "attribute",
  );
  if (!stray) return;
  throw new AnalysisException(
    `Aggregate expression required for pivot, but '${expressionText(stray, "sql")}' did not appear in any aggregate function.`,
  );
}

function pivotValue(value: Expression, type: DataType, { context }: Analysis): Literal {
  if (!isFoldable(value)) {
    throw new AnalysisException(
      `[NON_LITERAL_PIVOT_VALUES] Literal expressions required for pivot values, found ${inQuotes(value)}.`,
    );
  }
  if (canCast(typeOf(value), type)) return literal(evaluate(castIfNeeded(value, type), context), type);
  throw new AnalysisException(
    `[PIVOT_VALUE_DATA_TYPE_MISMATCH] Invalid pivot value '${expressionText(value)}': value data type ${typeOf(value).simpleString()} ` +
      `does not match pivot column data type ${type.catalogString()}.`,
  );
}

function grouped(keys: readonly Expression[], results: readonly Expression[], child: LogicalPlan): LogicalPlan {
  return aggregate({ kind: "aggregate", groupBy: keys.map(withoutAlias), list: [...keys, ...results], child });
}

export function resolvePivot(plan: Pivot, analysis: Analysis): LogicalPlan {
  const { context } = analysis;
  const { child } = plan;
  const scope = scopeOver(child);
  const column = analysis.expression(plan.column, scope);
  const measures = resolveList(plan.aggregates, scope, analysis);
  measures.forEach(checkAggregated);
  const keys = plan.groupBy ? resolveList(plan.groupBy, scope, analysis) : columnsBesides(child, [column, ...measures]);
  const values = plan.values.map((value) => analysis.expression(value, scope));

  const constants = values.map((value) => pivotValue(value, typeOf(column), analysis));
  const cells = (cell: (value: number, measure: number) => Expression): Expression[] =>
    values.flatMap((value, at) => {
      const label = value.kind === "alias" ? value.name : String(evaluate(cast(value, StringType), context));
      return measures.map((measure, index) =>
        alias(cell(at, index), measures.length === 1 ? label : `${label}_${fieldNameOf(measure)}`),
      );
    });

  // As in Spark, numbers are first aggregated by value, so that a count is null, not zero, where there are no rows.
  if (measures.map(typeOf).every((type) => isNumeric(type) || type.kind === "boolean")) {
    const pivot = alias(column, "__pivot_col");
    const slots = constants.map(({ value }) => value);
    const arrays = measures.map((measure) =>
      alias(pivotFirst(toAttribute(pivot), toAttribute(measure), slots), "__pivot"),
    );
    const groups = grouped(keys.map(toAttribute), arrays, grouped([...keys, pivot], measures, child));
    const results = cells((value, measure) => builtIn(context, "[]", toAttribute(arrays[measure]), intLiteral(value)));
    return project([...keys.map(toAttribute), ...results], groups);
  }
  const results = cells((value, measure) => {
    const matches = builtIn(context, "<=>", column, constants[value]);
    return replace(withoutAlias(measures[measure]), (node) =>
      isAggregateCall(node) ? { ...node, filter: allOf([matches, ...conjunctsOf(node.filter)]) } : undefined,
    );
  });
  return grouped(keys, results, child);
}
