// A join hint moves to the relations that it names, and a partitioning hint becomes the repartitioning. Others are ignored.
import { sortOrder } from "../plans/expression";
import { fieldNameOf } from "../plans/expression-text";
import type { Hint, LogicalPlan } from "../plans/logical-plan";
import { mapChildren } from "../plans/traversal";
import type { Analysis } from "./analysis";

const JOIN_HINTS = new Map([
  ["broadcast", "broadcast"],
  ["broadcastjoin", "broadcast"],
  ["mapjoin", "broadcast"],
  ["merge", "merge"],
  ["mergejoin", "merge"],
  ["shuffle_merge", "merge"],
  ["shuffle_hash", "shuffle_hash"],
]);

export function resolveHint({ name, parameters, child }: Hint, analysis: Analysis): LogicalPlan {
  const lowerCase = name.toLowerCase();
  const strategy = JOIN_HINTS.get(lowerCase);
  if (strategy) {
    const hinted = (plan: LogicalPlan): LogicalPlan => ({ kind: "hint", name: strategy, parameters: [], child: plan });
    const names = parameters.map((parameter) =>
      parameter.kind === "literal" ? String(parameter.value) : fieldNameOf(parameter),
    );
    const visit = (plan: LogicalPlan): LogicalPlan => {
      if (plan.kind !== "subqueryAlias") return mapChildren(plan, visit);
      return names.some((each) => analysis.session.conf.sameName(each ?? "", plan.qualifier[plan.qualifier.length - 1]))
        ? hinted(plan)
        : plan;
    };
    return names.length === 0 ? hinted(child) : visit(child);
  }
  if (!["coalesce", "repartition", "repartition_by_range"].includes(lowerCase)) return child;
  const [first] = parameters;
  const partitions = first?.kind === "literal" && typeof first.value === "number" ? first.value : undefined;
  const keys = parameters.slice(partitions === undefined ? 0 : 1);
  const by = lowerCase === "repartition_by_range" ? keys.map((key) => sortOrder(key)) : keys;
  return analysis.plan({ kind: "repartition", partitions, by, shuffle: lowerCase !== "coalesce", child });
}
