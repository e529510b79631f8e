// A constant that cannot be computed fails the query before any job starts, unless only some rows would reach it.
// The values themselves are folded when expressions are compiled.
import { evaluate, isFoldable } from "../expressions/compile";
import type { SessionContext } from "../functions/entry";
import { isCallOf } from "../plans/builders";
import type { Expression } from "../plans/expression";
import type { LogicalPlan } from "../plans/logical-plan";
import { expressionsOf, nodesOf, operandsOf } from "../plans/traversal";

function visit(expression: Expression, context: SessionContext): void {
  if (isFoldable(expression)) return void evaluate(expression, context);
  const isConditional = isCallOf(expression, "when", "if", "coalesce", "nvl", "ifnull", "nvl2", "nanvl");
  for (const operand of operandsOf(expression).slice(0, isConditional ? 1 : undefined)) visit(operand, context);
}

export function evaluateConstants(plan: LogicalPlan, context: SessionContext): LogicalPlan {
  for (const expression of nodesOf(plan).flatMap(expressionsOf)) visit(expression, context);
  return plan;
}
