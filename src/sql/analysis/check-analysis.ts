// What is checked of every node once it is resolved.
import { AnalysisException, ExtendedAnalysisException, type Origin } from "../analysis-exception";
import { evaluate, isFoldable } from "../expressions/compile";
import { intLiteral, isGeneratorCall } from "../plans/builders";
import type { Expression } from "../plans/expression";
import { inQuotes, typeInQuotes } from "../plans/expression-text";
import type { Limit, LogicalPlan, Offset } from "../plans/logical-plan";
import { distinctColumns, idsOf, outputOf, typeOf } from "../plans/output";
import { nodeText } from "../plans/plan-text";
import { childrenOf, contains, expressionsOf, findAll, referencesOf } from "../plans/traversal";
import type { Analysis } from "./analysis";
import { hasAggregate } from "./resolve-aggregate";
import { isWindow } from "./resolve-select";
import { scopeOver } from "./scope";

export function resolveCount(plan: Limit | Offset, analysis: Analysis): LogicalPlan {
  const count = analysis.expression(plan.count, scopeOver(plan.child));
  const fail = (subClass: string, reason: string): never => {
    const message = `[INVALID_LIMIT_LIKE_EXPRESSION.${subClass}] The limit like expression ${inQuotes(count)} is invalid. ${reason}`;
    throw new ExtendedAnalysisException(message, count.origin);
  };
  if (!isFoldable(count)) fail("IS_UNFOLDABLE", `The ${plan.kind} expression must evaluate to a constant value.`);
  if (typeOf(count).kind !== "int")
    fail("DATA_TYPE", `The ${plan.kind} expression must be integer type, but got ${typeInQuotes(count)}.`);
  const value = evaluate(count, analysis.context);
  if (value === null) fail("IS_NULL", `The evaluated ${plan.kind} expression must not be null.`);
  if (Number(value) < 0)
    fail("IS_NEGATIVE", `The ${plan.kind} expression must be equal to or greater than 0, but got ${Number(value)}.`);
  return { ...plan, count: intLiteral(Number(value)) };
}

function checkInputs(plan: LogicalPlan, origin: Origin | undefined): void {
  const input = childrenOf(plan).flatMap(outputOf);
  const ids = idsOf(input);
  const missing = distinctColumns(expressionsOf(plan).flatMap(referencesOf)).filter(({ id }) => !ids.has(id));
  if (missing.length === 0) return;
  const list = (columns: readonly Expression[]): string => columns.map(inQuotes).join(", ");
  const namesakes = missing.filter((column) => input.some(({ name }) => name === column.name));
  const problem = `Resolved attribute(s) ${list(missing)} missing from ${list(distinctColumns(input))} in operator !${nodeText(plan)}. `;
  const message =
    namesakes.length === 0
      ? `[MISSING_ATTRIBUTES.RESOLVED_ATTRIBUTE_MISSING_FROM_INPUT] ${problem}`
      : `[MISSING_ATTRIBUTES.RESOLVED_ATTRIBUTE_APPEAR_IN_OPERATION] ${problem}Attribute(s) with the same name appear in the operation: ` +
        `${list(namesakes)}.\nPlease check if the right attribute(s) are used.`;
  throw new ExtendedAnalysisException(message, origin);
}

function checkPlacement(expression: Expression, plan: LogicalPlan, origin: Origin | undefined): void {
  const [bare] = findAll(
    expression,
    (node) => isWindow(node) || (node.kind === "call" && node.role === "window"),
  ).filter((node) => !isWindow(node));
  if (bare)
    throw new ExtendedAnalysisException(
      `[WINDOW_FUNCTION_WITHOUT_OVER_CLAUSE] Window function ${inQuotes(bare)} requires an OVER clause.`,
      origin,
    );
  if (plan.kind !== "generate" && contains(expression, isGeneratorCall)) {
    throw new AnalysisException(
      `[UNSUPPORTED_GENERATOR.OUTSIDE_SELECT] The generator is not supported: outside the SELECT clause, found: ${nodeText(plan)}.`,
    );
  }
  const isMisplaced =
    (plan.kind !== "aggregate" && hasAggregate(expression)) ||
    (plan.kind !== "window" && contains(expression, isWindow));
  if (isMisplaced) {
    throw new ExtendedAnalysisException(
      "[UNSUPPORTED_EXPR_FOR_OPERATOR] A query operator contains one or more unsupported expressions. " +
        "Consider to rewrite it to avoid window functions, aggregate functions, and generator functions in the WHERE clause.\n" +
        `Invalid expressions: [${findAll(
          expression,
          (node) => isWindow(node) || (node.kind === "call" && node.role === "aggregate"),
        )
          .map(inQuotes)
          .join(", ")}]`,
      origin,
    );
  }
}

export function checkNode(plan: LogicalPlan, origin: Origin | undefined): void {
  for (const expression of expressionsOf(plan)) checkPlacement(expression, plan, origin);
  checkInputs(plan, origin);
}
