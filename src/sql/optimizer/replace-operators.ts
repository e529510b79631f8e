// DISTINCT, INTERSECT, EXCEPT and grouping sets, in terms of aggregates, joins and UNION ALL.
import { builtIn } from "../analysis/resolve-function";
import type { SessionContext } from "../functions/entry";
import { allOf, filtered, intLiteral, project } from "../plans/builders";
import { sameKeys } from "../plans/decorrelate";
import { type Expression, alias, attribute, cast } from "../plans/expression";
import type { Aggregate, Distinct, LogicalPlan, SetOperation } from "../plans/logical-plan";
import { idsOf, outputOf, toAttribute } from "../plans/output";
import { renewIds } from "../plans/renew-ids";
import { referencesOf, transformPlanUp } from "../plans/traversal";
import { IntegerType } from "../types/data-type";
import { expandGroupingSets } from "./expand-grouping-sets";

function groupedBy(keys: readonly Expression[], results: readonly Expression[], child: LogicalPlan): Aggregate {
  return { kind: "aggregate", groupBy: keys, list: [...keys, ...results], child };
}

function replaceDistinct({ keys, child }: Distinct, context: SessionContext): LogicalPlan {
  const columns = outputOf(child);
  const kept = idsOf(keys?.flatMap(referencesOf) ?? columns);
  const list = columns.map((column) =>
    kept.has(column.id) ? column : { ...alias(builtIn(context, "first", column), column.name), id: column.id },
  );
  const groupBy = keys ?? columns;
  return { kind: "aggregate", groupBy: groupBy.length > 0 ? groupBy : [intLiteral(1)], list, child };
}

/** Counts each row on both sides, and repeats it as often as it is left over or shared. */
function replaceWithCounts({ operator, left, right }: SetOperation, context: SessionContext): LogicalPlan {
  const call = (name: string, ...args: Expression[]): Expression => builtIn(context, name, ...args);
  const tagged = (side: LogicalPlan, tags: readonly number[]): LogicalPlan =>
    project([...outputOf(side), ...tags.map((tag) => alias(intLiteral(tag), "vcol"))], side);
  const both: LogicalPlan = {
    kind: "setOperation",
    operator: "union",
    all: true,
    left: tagged(left, [1, 0]),
    right: tagged(right, [0, 1]),
  };
  const columns = outputOf(both).slice(0, -2);
  const [inLeft, inRight] = outputOf(both)
    .slice(-2)
    .map((tag) => call("sum", tag));
  const total = alias(cast(call(operator === "except" ? "-" : "least", inLeft, inRight), IntegerType), "count");
  const count = toAttribute(total);
  const child = filtered(groupedBy(columns, [total], both), [call(">", count, intLiteral(0))]);
  const generator = call("explode", call("array_repeat", intLiteral(0), count));
  return project(columns, {
    kind: "generate",
    generator,
    outer: false,
    generated: [attribute("copy", IntegerType)],
    child,
  });
}

function replaceSetOperation(plan: SetOperation, context: SessionContext): LogicalPlan {
  if (plan.operator === "union") return plan.all ? plan : groupedBy(outputOf(plan), [], { ...plan, all: true });
  if (plan.all) return replaceWithCounts(plan, context);
  const [left, right] = [plan.left, renewIds(plan.right)];
  const condition = allOf(sameKeys(outputOf(left), outputOf(right)));
  return groupedBy(outputOf(left), [], {
    kind: "join",
    joinType: plan.operator === "except" ? "leftAnti" : "leftSemi",
    left,
    right,
    condition,
  });
}

export function replaceOperators(root: LogicalPlan, context: SessionContext): LogicalPlan {
  return transformPlanUp(root, (plan) => {
    if (plan.kind === "distinct") return replaceDistinct(plan, context);
    if (plan.kind === "setOperation") return replaceSetOperation(plan, context);
    if (plan.kind === "aggregate" && plan.groupingSets) return expandGroupingSets(plan, plan.groupingSets, context);
    return plan.kind === "subqueryAlias" ? plan.child : plan;
  });
}
