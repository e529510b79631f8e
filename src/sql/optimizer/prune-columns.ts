// Computes, and reads from a source, only the columns that something above uses.
import { narrowed } from "../plans/builders";
import type { Attribute, Expression } from "../plans/expression";
import type { LogicalPlan } from "../plans/logical-plan";
import { distinctColumns, idsOf, outputOf, toAttribute } from "../plans/output";
import { expressionsOf, mapChildren, referencesOf } from "../plans/traversal";

type Ids = ReadonlySet<number>;

function readBy(plan: LogicalPlan): Set<number> {
  return idsOf(expressionsOf(plan).flatMap(referencesOf));
}

/** Without spare columns, for a node that stores or copies its input's rows. */
function exactly(plan: LogicalPlan, needed: Ids): LogicalPlan {
  const pruned = prune(plan, needed);
  const columns = distinctColumns(outputOf(pruned).filter(({ id }) => needed.has(id)));
  return pruned.kind === "hint" ? { ...pruned, child: narrowed(pruned.child, columns) } : narrowed(pruned, columns);
}

/** The result has the needed columns, and may have others. */
function prune(plan: LogicalPlan, needed: Ids): LogicalPlan {
  const isNeeded = (item: Expression): boolean => needed.has(toAttribute(item).id);
  const positions = outputOf(plan).flatMap((column, index) => (isNeeded(column) ? [index] : []));
  const kept = <T>(items: readonly T[]): T[] => positions.map((index) => items[index]);
  const overOwnReads = (node: LogicalPlan): LogicalPlan => mapChildren(node, (child) => prune(child, readBy(node)));
  switch (plan.kind) {
    case "relation":
      return { ...plan, output: kept(plan.output), columns: kept(plan.columns) };
    case "project": {
      const node = overOwnReads({ ...plan, list: kept(plan.list) }) as typeof plan;
      return node.list.every((item) => item.kind === "attribute")
        ? narrowed(node.child, node.list as Attribute[])
        : node;
    }
    case "aggregate":
      return overOwnReads({ ...plan, list: kept(plan.list) });
    case "expand":
      return overOwnReads({ ...plan, output: kept(plan.output), projections: plan.projections.map(kept) });
    case "mapPartitions":
      return overOwnReads(plan);
    case "setOperation":
      return mapChildren(plan, (side) => {
        const columns = kept(outputOf(side));
        return narrowed(prune(side, idsOf(columns)), columns);
      });
    case "window": {
      const functions = plan.functions.filter(isNeeded);
      if (functions.length === 0) return prune(plan.child, needed);
      const node = { ...plan, functions };
      return { ...node, child: exactly(plan.child, new Set([...needed, ...readBy(node)])) };
    }
    default: {
      const used = new Set([...needed, ...readBy(plan)]);
      const stores = ["join", "sort", "repartition", "generate"].includes(plan.kind);
      return mapChildren(plan, (child) => (stores ? exactly : prune)(child, used));
    }
  }
}

export function pruneColumns(plan: LogicalPlan): LogicalPlan {
  return narrowed(prune(plan, idsOf(outputOf(plan))), outputOf(plan));
}
