// Chooses a join's strategy as Spark does: broadcast a side that is hinted or small; otherwise sort and merge on the
// equal keys; and without such keys, try every pair.
import { bound } from "../../engine/bound";
import { Broadcast } from "../../engine/broadcast";
import { zipPartitions } from "../../engine/rdds/zipped-rdds";
import { sizeInBytes } from "../optimizer/statistics";
import { allOf, conjunctsOf, isCallOf, readsOnly } from "../plans/builders";
import type { Expression } from "../plans/expression";
import { expressionText } from "../plans/expression-text";
import type { Join, LogicalPlan } from "../plans/logical-plan";
import { outputOf } from "../plans/output";
import { capitalized, listText } from "../plans/plan-text";
import { referencesOf } from "../plans/traversal";
import { coalesced } from "./adaptive-shuffle";
import { clustered, hashExchange, hashShuffle } from "./exchange";
import {
  type BroadcastStep,
  type JoinStep,
  cartesianRows,
  hashJoinRows,
  mergeJoinRows,
  nestedLoopRows,
} from "./join-steps";
import { type Operator, type Query, type RowStep, collectPartitions, withStep } from "./operator";

type Side = "left" | "right";

interface Keys extends Record<Side, Expression[]> {
  readonly strict: number[];
  readonly rest: Expression[];
}

function keysOf(plan: Join): Keys {
  const keys: Keys = { left: [], right: [], strict: [], rest: [] };
  const isOf = (side: Side) => (operand: Expression) =>
    referencesOf(operand).length > 0 && readsOnly(operand, outputOf(plan[side]));
  for (const condition of conjunctsOf(plan.condition)) {
    const operands = isCallOf(condition, "=", "<=>") ? condition.args : [];
    const [left, right] = [operands.find(isOf("left")), operands.find(isOf("right"))];
    if (left && right) {
      if (isCallOf(condition, "=")) keys.strict.push(keys.left.length);
      keys.left.push(left);
      keys.right.push(right);
    } else {
      keys.rest.push(condition);
    }
  }
  return keys;
}

function hintOf(plan: LogicalPlan): string | undefined {
  if (plan.kind === "hint") return plan.name;
  return "child" in plan ? hintOf(plan.child) : undefined;
}

function smallerOf(plan: Join, sides: readonly Side[]): Side | undefined {
  if (sides.length < 2) return sides[0];
  return sizeInBytes(plan.right) <= sizeInBytes(plan.left) ? "right" : "left";
}

/** The sides whose unmatched rows the join drops, which are those that it can hold in a table. */
function buildableSides({ joinType }: Join): Side[] {
  if (joinType === "inner" || joinType === "cross") return ["left", "right"];
  if (joinType === "fullOuter") return [];
  return [joinType === "rightOuter" ? "left" : "right"];
}

function broadcastSide(plan: Join, { session }: Query): Side | undefined {
  const sides = buildableSides(plan);
  const hinted = smallerOf(
    plan,
    sides.filter((side) => hintOf(plan[side]) === "broadcast"),
  );
  if (hinted || [plan.left, plan.right].some((side) => hintOf(side) === "merge")) return hinted;
  const threshold = session.conf.bytes("spark.sql.autoBroadcastJoinThreshold");
  return smallerOf(
    plan,
    sides.filter((side) => sizeInBytes(plan[side]) <= threshold),
  );
}

export function join(plan: Join, inputs: Record<Side, Operator>, query: Query): Operator {
  const { session, context } = query;
  const keys = keysOf(plan);
  const output = outputOf(plan);
  const condition = allOf(keys.rest);
  const opposite = (side: Side): Side => (side === "left" ? "right" : "left");
  const stepWith = (held: Side): JoinStep => {
    const [streamed, other] = [opposite(held), held].map((side) => ({
      columns: inputs[side].output,
      keys: keys[side],
    }));
    return {
      joinType: plan.exists ? "existence" : plan.joinType,
      streamed,
      other,
      strictKeys: keys.strict,
      condition,
      output,
    };
  };
  const textOf =
    (name: string, ...details: string[]) =>
    (): string => {
      const keyLists = keys.left.length > 0 ? [listText(keys.left), listText(keys.right)] : [];
      const rest = condition ? [expressionText(condition, "plan")] : [];
      return `${name} ${[...keyLists, capitalized(plan.joinType), ...details, ...rest].join(", ")}`;
    };

  const broadcasting = (name: string, step: RowStep<BroadcastStep>, held: Side): Operator => {
    const streamed =
      plan.joinType === "fullOuter" ? clustered([], inputs[opposite(held)], query) : inputs[opposite(held)];
    const exchange = { ...inputs[held], text: () => "BroadcastExchange", children: [inputs[held]] };
    return {
      text: textOf(name, `Build${capitalized(held)}`),
      children: held === "left" ? [exchange, streamed] : [streamed, exchange],
      output,
      clusterings: streamed.clusterings,
      execute: () => {
        const broadcast = new Broadcast(
          session.context,
          step !== cartesianRows && exchange.collect ? [exchange.collect()] : collectPartitions(exchange.execute()),
        );
        return withStep(streamed.execute(), query, step, { ...stepWith(held), broadcast });
      },
    };
  };

  const small = broadcastSide(plan, query);
  if (keys.left.length === 0) {
    const sides = buildableSides(plan);
    if (!small && sides.length === 2) return broadcasting("CartesianProduct", cartesianRows, "right");
    return broadcasting(
      "BroadcastNestedLoopJoin",
      nestedLoopRows,
      small ?? sides[0] ?? smallerOf(plan, ["left", "right"]),
    );
  }
  if (small) return broadcasting("BroadcastHashJoin", hashJoinRows, small);

  const held = plan.joinType === "rightOuter" ? "left" : "right";
  const sides = [opposite(held), held] as const;
  const clusteredSides = plan.joinType === "fullOuter" ? [] : sides.slice(0, buildableSides(plan).length);
  return {
    text: textOf("SortMergeJoin"),
    children: (["left", "right"] as const).map((side) => hashExchange(keys[side], inputs[side], query)),
    output,
    clusterings: clusteredSides.map((side) => keys[side]),
    execute: () => {
      const shuffles = sides.map((side) =>
        hashShuffle(keys[side], inputs[side], session.conf.shufflePartitions, query),
      );
      return zipPartitions(coalesced(shuffles, session), bound(mergeJoinRows, stepWith(held), context));
    },
  };
}
