// A join hint moves to the relations that it names, and a partitioning hint becomes the repartitioning. Others are ignored.
import { sortOrder } from "../plans/expression";
import { fieldNameOf } from "../plans/expression-text";
import type { Hint, LogicalPlan, Repartition } from "../plans/logical-plan";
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
  ["shuffle_replicate_nl", "shuffle_replicate_nl"],
]);
const PARTITIONING_HINTS = ["coalesce", "repartition", "repartition_by_range"];

function withJoinHint(strategy: string, { parameters, child }: Hint, { session }: Analysis): LogicalPlan {
  const hinted = (plan: LogicalPlan): LogicalPlan => ({ kind: "hint", name: strategy, parameters: [], child: plan });
  if (parameters.length === 0) return hinted(child);
  const names = parameters.map((each) => (each.kind === "literal" ? String(each.value) : (fieldNameOf(each) ?? "")));
  const visit = (plan: LogicalPlan): LogicalPlan => {
    if (plan.kind !== "subqueryAlias") return mapChildren(plan, visit);
    const own = plan.qualifier[plan.qualifier.length - 1];
    return names.some((name) => session.conf.sameName(name, own)) ? hinted(plan) : plan;
  };
  return visit(child);
}

function repartitioning(name: string, { parameters, child }: Hint): Repartition {
  const [first] = parameters;
  const partitions = first?.kind === "literal" && typeof first.value === "number" ? first.value : undefined;
  const keys = parameters.slice(partitions === undefined ? 0 : 1);
  const by = name === "repartition_by_range" ? keys.map((key) => sortOrder(key)) : keys;
  return { kind: "repartition", partitions, by, shuffle: name !== "coalesce", child };
}

export function resolveHint(hint: Hint, analysis: Analysis): LogicalPlan {
  const name = hint.name.toLowerCase();
  const strategy = JOIN_HINTS.get(name);
  if (strategy) return withJoinHint(strategy, hint, analysis);
  return PARTITIONING_HINTS.includes(name) ? analysis.plan(repartitioning(name, hint)) : hint.child;
}
