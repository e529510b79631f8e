// Drops the sorts, limits and repartitionings that cannot change a result. Spark drops the same ones, which decides the
// order of ties.
import { isAggregateCall, isCallOf, isVolatile, narrowed, readsOnly } from "../plans/builders";
import type { Expression, WindowExpression } from "../plans/expression";
import type { LogicalPlan, Window } from "../plans/logical-plan";
import { outputOf, typeOf } from "../plans/output";
import { sameExpression } from "../plans/signature";
import { expressionsOf, findAll, mapChildren, transformPlanUp } from "../plans/traversal";
import { isFloatingPoint } from "../types/data-type";
import { countOf, maxRows } from "./statistics";

function withoutSort(plan: LogicalPlan, includingGlobal: boolean): LogicalPlan {
  if (plan.kind === "sort" && (includingGlobal || !plan.global)) return withoutSort(plan.child, includingGlobal);
  const passes =
    ["project", "filter", "repartition", "hint"].includes(plan.kind) && !expressionsOf(plan).some(isVolatile);
  return passes
    ? mapChildren(plan, (child) => withoutSort(child, includingGlobal || plan.kind === "repartition"))
    : plan;
}

function ignoresOrder(call: Expression): boolean {
  return (
    isCallOf(call, "min", "max", "count") ||
    (isCallOf(call, "sum", "avg", "mean") && !isFloatingPoint(typeOf(call.args[0])))
  );
}

/** The window with fewer keys goes first, so that one shuffle serves both. */
function transposed(upper: Window, lower: Window): LogicalPlan {
  const [few, many] = [upper, lower].map(({ functions }) => (functions[0].child as WindowExpression).partitionBy);
  const isSubset = few.length < many.length && few.every((key) => many.some((other) => sameExpression(key, other)));
  if (!isSubset || !upper.functions.every((item) => readsOnly(item, outputOf(lower.child)))) return upper;
  return narrowed({ ...lower, child: { ...upper, child: lower.child } }, outputOf(upper));
}

export function eliminateRedundancy(root: LogicalPlan): LogicalPlan {
  return transformPlanUp(root, (plan) => {
    switch (plan.kind) {
      case "sort":
        return maxRows(plan.child) <= 1 ? plan.child : { ...plan, child: withoutSort(plan.child, plan.global) };
      case "join":
        return mapChildren(plan, (side) => withoutSort(side, true));
      case "aggregate":
        return plan.list.flatMap((item) => findAll(item, isAggregateCall)).every(ignoresOrder)
          ? { ...plan, child: withoutSort(plan.child, true) }
          : plan;
      case "limit":
        return maxRows(plan.child) <= countOf(plan) ? plan.child : plan;
      case "window":
        return plan.child.kind === "window" ? transposed(plan, plan.child) : plan;
      case "repartition": {
        const { child } = plan;
        const isReplaced =
          child.kind === "repartition" || (child.kind === "sort" && child.global && plan.by.length > 0);
        return plan.shuffle && isReplaced ? { ...plan, child: child.child } : plan;
      }
      default:
        return plan;
    }
  });
}
