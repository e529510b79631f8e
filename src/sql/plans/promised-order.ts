import type { LogicalPlan } from "./logical-plan";
import { childrenOf } from "./traversal";

/** Whether Spark promises the order of the rows: they are sorted, or nothing has moved them since they were read. */
export function hasPromisedOrder(plan: LogicalPlan): boolean {
  if (plan.kind === "sort" && plan.global) return true;
  if (plan.kind === "aggregate") return plan.groupBy.length === 0;
  if (plan.kind === "setOperation" && !(plan.operator === "union" && plan.all)) return false;
  if (plan.kind === "repartition" && plan.shuffle) return false;
  return !["join", "distinct", "window"].includes(plan.kind) && childrenOf(plan).every(hasPromisedOrder);
}
