// The two sides of a join must not share a column id, which they do when one Dataset or view is on both.
import { type Attribute, type Expression, newId } from "./expression";
import type { LogicalPlan } from "./logical-plan";
import { outputOf } from "./output";
import { childrenOf, mapChildren, mapExpressions, transformUp } from "./traversal";

const originals = new WeakMap<LogicalPlan, LogicalPlan>();

/** Whether the plan is `original`, or was made from it by renewing ids. */
export function isCopyOf(plan: LogicalPlan | undefined, original: LogicalPlan): boolean {
  return plan !== undefined && (plan === original || isCopyOf(originals.get(plan), original));
}

export function idsIn(plan: LogicalPlan, found: Set<number> = new Set()): Set<number> {
  for (const { id } of outputOf(plan)) found.add(id);
  for (const child of childrenOf(plan)) idsIn(child, found);
  return found;
}

/** The same plan with new ids in place of these. */
export function renewIds(root: LogicalPlan, ids: ReadonlySet<number> = idsIn(root)): LogicalPlan {
  const renewed = new Map<number, number>();
  const renew = <E extends Expression>(node: E): E => {
    if ((node.kind !== "attribute" && node.kind !== "alias") || !ids.has(node.id)) return node;
    if (!renewed.has(node.id)) renewed.set(node.id, newId());
    return { ...node, id: renewed.get(node.id) };
  };
  const isAffected = (columns: readonly Attribute[] | undefined): columns is Attribute[] =>
    columns?.some(({ id }) => ids.has(id)) === true;

  const visit = (plan: LogicalPlan): LogicalPlan => {
    let copy = mapExpressions(mapChildren(plan, visit), (expression) => transformUp(expression, renew));
    if ("output" in copy && isAffected(copy.output)) copy = { ...copy, output: copy.output.map(renew) };
    if (copy.kind === "generate" && isAffected(copy.generated)) {
      copy = { ...copy, generated: copy.generated.map(renew) };
    }
    if (copy.kind === "project" && isAffected(copy.hidden)) copy = { ...copy, hidden: copy.hidden.map(renew) };
    if (copy.kind === "join" && copy.exists) copy = { ...copy, exists: renew(copy.exists) };
    if (copy !== plan) originals.set(copy, plan);
    return copy;
  };
  return visit(root);
}
