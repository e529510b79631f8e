// The number after LIMIT or OFFSET.
import { ExtendedAnalysisException } from "../analysis-exception";
import { evaluate, isFoldable } from "../expressions/compile";
import { intLiteral } from "../plans/builders";
import { inQuotes, typeInQuotes } from "../plans/expression-text";
import type { Limit, LogicalPlan, Offset } from "../plans/logical-plan";
import { typeOf } from "../plans/output";
import type { Analysis } from "./analysis";
import { scopeOver } from "./scope";

export function resolveCount(plan: Limit | Offset, analysis: Analysis): LogicalPlan {
  const count = analysis.expression(plan.count, scopeOver(plan.child));
  const fail = (subClass: string, reason: string): never => {
    const message = `[INVALID_LIMIT_LIKE_EXPRESSION.${subClass}] The limit like expression ${inQuotes(count)} is invalid. ${reason}`;
    throw new ExtendedAnalysisException(message, count.origin);
  };
  if (!isFoldable(count)) fail("IS_UNFOLDABLE", `The ${plan.kind} expression must evaluate to a constant value.`);
  if (typeOf(count).kind !== "int") {
    fail("DATA_TYPE", `The ${plan.kind} expression must be integer type, but got ${typeInQuotes(count)}.`);
  }
  const value = evaluate(count, analysis.context);
  if (value === null) fail("IS_NULL", `The evaluated ${plan.kind} expression must not be null.`);
  if (Number(value) < 0) {
    fail("IS_NEGATIVE", `The ${plan.kind} expression must be equal to or greater than 0, but got ${Number(value)}.`);
  }
  return { ...plan, count: intLiteral(Number(value)) };
}
