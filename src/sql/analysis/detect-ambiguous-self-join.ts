// `a("id")` names a column by its id. When `a` is on both sides of a join, the right side's ids are new, so the column
// would always mean the left side's, whichever was meant.
import { AnalysisException } from "../analysis-exception";
import type { Attribute, Expression } from "../plans/expression";
import { expressionText } from "../plans/expression-text";
import type { LogicalPlan } from "../plans/logical-plan";
import { distinctColumns, idsOf, outputOf } from "../plans/output";
import { isCopyOf } from "../plans/renew-ids";
import { childrenOf, expressionsOf, nodesOf, operandsOf } from "../plans/traversal";

/** The two operands of `a("id") === a("id")`, which `Dataset.join` reads as one from each side. */
export function sameColumnComparison(expression: Expression): readonly [Attribute, Attribute] | undefined {
  if (expression.kind !== "unresolvedFunction" || (expression.name !== "=" && expression.name !== "<=>")) {
    return undefined;
  }
  const [left, right] = expression.args;
  return left.kind === "attribute" && right.kind === "attribute" && left.id === right.id ? [left, right] : undefined;
}

function datasetColumnsIn(expression: Expression, inJoin: boolean): Attribute[] {
  if (expression.kind === "attribute") return expression.dataset ? [expression] : [];
  if (inJoin && sameColumnComparison(expression)) return [];
  return operandsOf(expression).flatMap((operand) => datasetColumnsIn(operand, inJoin));
}

export function detectAmbiguousSelfJoin(written: LogicalPlan, resolved: LogicalPlan): void {
  const columns = expressionsOf(written).flatMap((item) => datasetColumnsIn(item, written.kind === "join"));
  if (columns.length === 0) return;
  const nodes = nodesOf(resolved);
  if (!nodes.some((node) => node.kind === "join")) return;
  const input = idsOf(childrenOf(resolved).flatMap(outputOf));
  const ambiguous = columns.filter(({ id, dataset }) => {
    if (!dataset) return false;
    const position = outputOf(dataset).findIndex((column) => column.id === id);
    const twins = nodes.filter((node) => isCopyOf(node, dataset)).map((node) => outputOf(node)[position]);
    return twins.some((twin) => twin !== undefined && twin.id !== id && input.has(twin.id));
  });
  if (ambiguous.length === 0) return;
  const names = distinctColumns(ambiguous).map((column) => expressionText(column, "plan"));
  throw new AnalysisException(
    `Column ${names.join(", ")} are ambiguous. It's probably because you joined several Datasets together, and some of these ` +
      "Datasets are the same. This column points to one of the Datasets but Spark is unable to figure out which one. Please " +
      "alias the Datasets with different names via `Dataset.as` before joining them, and specify the column using qualified " +
      'name, e.g. `df.as("a").join(df.as("b"), $"a.id" > $"b.id")`. You can also set spark.sql.analyzer.failAmbiguousSelfJoin ' +
      "to false to disable this check.",
  );
}
