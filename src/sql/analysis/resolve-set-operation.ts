// Casts both sides of UNION, INTERSECT and EXCEPT to their common types.
import { type AnalysisException, ExtendedAnalysisException, quoted } from "../analysis-exception";
import { project } from "../plans/builders";
import { type Attribute, alias, cast } from "../plans/expression";
import type { LogicalPlan, SetOperation } from "../plans/logical-plan";
import { outputOf } from "../plans/output";
import { sameType, widerType } from "../types/coercion";
import type { DataType } from "../types/data-type";
import { isOrderable } from "../types/ordering";

function ordinalWord(index: number): string {
  return ["first", "second", "third"][index] ?? `${index + 1}th`;
}

function withTypes(plan: LogicalPlan, types: readonly DataType[]): LogicalPlan {
  const columns = outputOf(plan);
  const list = columns.map((column, index) =>
    sameType(column.type, types[index]) ? column : alias(cast(column, types[index], "implicit"), column.name),
  );
  return list.every((item, index) => item === columns[index]) ? plan : project(list, plan);
}

/** Rows are compared whole, which a map cannot be. */
export function checkComparable(columns: readonly Attribute[], plan: LogicalPlan): void {
  const column = columns.find(({ type }) => type.kind !== "calendarInterval" && !isOrderable(type));
  if (!column) return;
  throw new ExtendedAnalysisException(
    "[UNSUPPORTED_FEATURE.SET_OPERATION_ON_MAP_TYPE] The feature is not supported: Cannot have MAP type columns in DataFrame which calls " +
      `set operations (INTERSECT, EXCEPT, etc.), but the type of column ${quoted(column.name)} is "${column.type.sql()}".`,
    plan.origin,
  );
}

export function resolveSetOperation(plan: SetOperation): LogicalPlan {
  const [left, right] = [outputOf(plan.left), outputOf(plan.right)];
  const operator = plan.operator.toUpperCase() + (plan.all && plan.operator !== "union" ? " ALL" : "");
  const fail = (message: string): AnalysisException => new ExtendedAnalysisException(message, plan.origin);
  if (left.length !== right.length) {
    throw fail(
      `[NUM_COLUMNS_MISMATCH] ${operator} can only be performed on inputs with the same number of columns, ` +
        `but the first input has ${left.length} columns and the second input has ${right.length} columns.`,
    );
  }
  const types = left.map(({ type }, index) => {
    const common = sameType(type, right[index].type) ? type : widerType(type, right[index].type);
    if (common) return common;
    throw fail(
      `[INCOMPATIBLE_COLUMN_TYPE] ${operator} can only be performed on tables with compatible column types. The ${ordinalWord(index)} ` +
        `column of the second table is "${right[index].type.sql()}" type which is not compatible with "${type.sql()}" at the same column of the first table..`,
    );
  });
  if (!plan.all || plan.operator !== "union") checkComparable(left, plan);
  return { ...plan, left: withTypes(plan.left, types), right: withTypes(plan.right, types) };
}
