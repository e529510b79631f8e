// Spark's estimates, which decide which side of a join is broadcast, and with that the order of its rows.
import type { Attribute, Literal } from "../plans/expression";
import { rangeSize } from "../plans/leaves";
import type { Limit, LogicalPlan, Offset } from "../plans/logical-plan";
import { outputOf } from "../plans/output";

const ROW_OVERHEAD = 8;

function rowSize(columns: readonly Attribute[]): number {
  return columns.reduce((size, { type }) => size + type.defaultSize(), ROW_OVERHEAD);
}

function scaled(size: number, from: number, to: number): number {
  return Math.max(1, Math.floor((size * to) / from));
}

export function countOf({ count }: Limit | Offset): number {
  return Number((count as Literal).value);
}

/** Infinity where there is no telling. */
export function maxRows(plan: LogicalPlan): number {
  switch (plan.kind) {
    case "oneRow":
      return 1;
    case "localRelation":
      return plan.rows.length;
    case "range":
      return Number(rangeSize(plan));
    case "limit":
      return Math.min(countOf(plan), maxRows(plan.child));
    case "aggregate":
      return plan.groupBy.length === 0 ? 1 : maxRows(plan.child);
    case "setOperation":
      return maxRows(plan.left) + maxRows(plan.right);
    case "join": {
      const [left, right] = [maxRows(plan.left), maxRows(plan.right)];
      if (plan.joinType === "leftSemi" || plan.joinType === "leftAnti" || plan.matchesOnce) return left;
      const pairs = left === 0 || right === 0 ? 0 : left * right;
      const unmatched = { inner: 0, cross: 0, leftOuter: left, rightOuter: right, fullOuter: left + right };
      return Math.max(pairs, unmatched[plan.joinType]);
    }
    case "project":
    case "filter":
    case "sort":
    case "offset":
    case "window":
    case "repartition":
    case "hint":
      return maxRows(plan.child);
    default:
      return Infinity;
  }
}

export function sizeInBytes(plan: LogicalPlan): number {
  const row = rowSize(outputOf(plan));
  switch (plan.kind) {
    case "localRelation":
      return row * plan.rows.length;
    case "range":
      return 8 * Number(rangeSize(plan));
    case "relation":
      return scaled(plan.source.sizeInBytes(), ROW_OVERHEAD + plan.source.schema.defaultSize(), row);
    case "limit":
      return Math.max(1, row * maxRows(plan));
    case "setOperation":
      return sizeInBytes(plan.left) + sizeInBytes(plan.right);
    case "join":
      if (plan.joinType === "leftSemi" || plan.joinType === "leftAnti") return sizeInBytes(plan.left);
      return Math.max(1, sizeInBytes(plan.left)) * Math.max(1, sizeInBytes(plan.right));
    case "generate":
      return sizeInBytes(plan.child);
    case "sample":
      return Math.ceil(sizeInBytes(plan.child) * (plan.upperBound - plan.lowerBound)) || 1;
    case "aggregate":
      if (plan.groupBy.length === 0) return row;
  }
  if (!("child" in plan)) return 1;
  const copies = plan.kind === "expand" ? plan.projections.length : 1;
  return copies * scaled(sizeInBytes(plan.child), rowSize(outputOf(plan.child)), row);
}
