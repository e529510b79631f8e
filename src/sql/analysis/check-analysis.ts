// What is checked of every node once it is resolved.
import { AnalysisException, ExtendedAnalysisException, type Origin } from "../analysis-exception";
import { isAggregateCall, isGeneratorCall, isWindow } from "../plans/builders";
import type { Expression } from "../plans/expression";
import { inQuotes } from "../plans/expression-text";
import type { LogicalPlan } from "../plans/logical-plan";
import { distinctColumns, idsOf, outputOf } from "../plans/output";
import { nodeText } from "../plans/plan-text";
import { childrenOf, contains, expressionsOf, findAll, referencesOf } from "../plans/traversal";
import { hasAggregate } from "./resolve-aggregate";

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
  const windowed = findAll(expression, (node) => isWindow(node) || (node.kind === "call" && node.role === "window"));
  const bare = windowed.find((node) => !isWindow(node));
  if (bare) {
    throw new ExtendedAnalysisException(
      `[WINDOW_FUNCTION_WITHOUT_OVER_CLAUSE] Window function ${inQuotes(bare)} requires an OVER clause.`,
      origin,
    );
  }
  if (plan.kind !== "generate" && contains(expression, isGeneratorCall)) {
    throw new AnalysisException(
      `[UNSUPPORTED_GENERATOR.OUTSIDE_SELECT] The generator is not supported: outside the SELECT clause, found: ${nodeText(plan)}.`,
    );
  }
  const isMisplaced =
    (plan.kind !== "aggregate" && hasAggregate(expression)) ||
    (plan.kind !== "window" && contains(expression, isWindow));
  if (isMisplaced) {
    const invalid = findAll(expression, (node) => isWindow(node) || isAggregateCall(node));
    throw new ExtendedAnalysisException(
      "[UNSUPPORTED_EXPR_FOR_OPERATOR] A query operator contains one or more unsupported expressions. " +
        "Consider to rewrite it to avoid window functions, aggregate functions, and generator functions in the WHERE clause.\n" +
        `Invalid expressions: [${invalid.map(inQuotes).join(", ")}]`,
      origin,
    );
  }
}

export function checkNode(plan: LogicalPlan, origin: Origin | undefined): void {
  for (const expression of expressionsOf(plan)) checkPlacement(expression, plan, origin);
  checkInputs(plan, origin);
}
