// Moves the window functions of a select list to nodes of their own.
import { isWindow } from "../plans/builders";
import { type Alias, type Call, type Expression, type WindowExpression, alias } from "../plans/expression";
import type { LogicalPlan } from "../plans/logical-plan";
import { toAttribute } from "../plans/output";
import { signatureOf } from "../plans/signature";
import { contains, replace } from "../plans/traversal";

/** One node for each partitioning and order, the first one lowest. */
export function extractWindows(list: readonly Expression[], input: LogicalPlan): [Expression[], LogicalPlan] {
  const groups = new Map<string, Alias[]>();
  const lift = (node: Expression): Expression | undefined => {
    if (!isWindow(node)) return undefined;
    const inner = (operand: Expression): Expression => replace(operand, lift);
    const call = node.child as Call;
    const window = {
      ...node,
      child: { ...call, args: call.args.map(inner) },
      partitionBy: node.partitionBy.map(inner),
      orderBy: node.orderBy.map(inner),
    } as WindowExpression;
    const dependsOnAnother = call.args.some((arg) => contains(arg, isWindow));
    const key =
      [...window.partitionBy, ...window.orderBy].map(signatureOf).join() + (dependsOnAnother ? groups.size : "");
    const lifted = alias(window, `_we${[...groups.values()].flat().length}`);
    groups.set(key, [...(groups.get(key) ?? []), lifted]);
    return toAttribute(lifted);
  };
  const rest = list.map((item) => replace(item, lift));
  let child = input;
  for (const functions of groups.values()) child = { kind: "window", functions, child };
  return [rest, child];
}
