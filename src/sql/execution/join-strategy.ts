// Which side of a join Spark broadcasts, if either: first from hints and estimates, then from the sizes of the shuffles.
import { sizeInBytes } from "../optimizer/statistics";
import type { Join, LogicalPlan } from "../plans/logical-plan";
import { totalOf } from "./adaptive-shuffle";
import type { Query } from "./operator";

export type Side = "left" | "right";

export const SIDES: readonly Side[] = ["left", "right"];
const MIN_FILLED_SHARE = 0.2;

export function opposite(side: Side): Side {
  return side === "left" ? "right" : "left";
}

function hintOf(plan: LogicalPlan): string | undefined {
  if (plan.kind === "hint") return plan.name;
  return "child" in plan ? hintOf(plan.child) : undefined;
}

export function hasMergeHint(plan: Join): boolean {
  return SIDES.some((side) => hintOf(plan[side]) === "merge");
}

export function smallerOf(plan: Join, sides: readonly Side[]): Side | undefined {
  if (sides.length < 2) return sides[0];
  return sizeInBytes(plan.right) <= sizeInBytes(plan.left) ? "right" : "left";
}

/** The sides whose unmatched rows the join drops, which are those that it can hold in a table. */
export function buildableSides({ joinType }: Join): Side[] {
  if (joinType === "inner" || joinType === "cross") return ["left", "right"];
  if (joinType === "fullOuter") return [];
  return [joinType === "rightOuter" ? "left" : "right"];
}

export function broadcastSide(plan: Join, { session }: Query): Side | undefined {
  const sides = buildableSides(plan);
  const hinted = smallerOf(
    plan,
    sides.filter((side) => hintOf(plan[side]) === "broadcast"),
  );
  if (hinted || hasMergeHint(plan)) return hinted;
  const threshold = session.conf.bytes("spark.sql.autoBroadcastJoinThreshold");
  return smallerOf(
    plan,
    sides.filter((side) => sizeInBytes(plan[side]) <= threshold),
  );
}

/**
 * The side that turns out small once both are shuffled. An inner join stays a merge if few of that side's buckets have
 * rows, since most partitions then have nothing to do; an outer join does if that holds only of the other side.
 */
export function smallOnceShuffled(
  plan: Join,
  buckets: Record<Side, readonly number[]>,
  { session }: Query,
): Side | undefined {
  const isSparse = (side: Side): boolean =>
    buckets[side].filter((size) => size > 0).length < MIN_FILLED_SHARE * buckets[side].length;
  const keepsUnmatched = plan.joinType === "leftAnti" || plan.joinType.endsWith("Outer");
  const threshold = session.conf.bytes("spark.sql.autoBroadcastJoinThreshold");
  return buildableSides(plan).find((side) => {
    const staysMerge = keepsUnmatched ? !isSparse(side) && isSparse(opposite(side)) : isSparse(side);
    return !staysMerge && totalOf(buckets[side]) <= threshold;
  });
}
