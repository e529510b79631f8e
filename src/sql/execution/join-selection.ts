// Chooses a join's strategy as Spark does: broadcast a side that is hinted or small; otherwise sort and merge on the
// equal keys; and without such keys, try every pair.
import { bound } from "../../engine/bound";
import { Broadcast } from "../../engine/broadcast";
import type { RDD } from "../../engine/rdd";
import { zipPartitions } from "../../engine/rdds/zipped-rdds";
import { sizeInBytes } from "../optimizer/statistics";
import { allOf, conjunctsOf, isCallOf, readsOnly } from "../plans/builders";
import type { Row } from "../plans/data-source";
import type { Expression } from "../plans/expression";
import { expressionText } from "../plans/expression-text";
import type { Join, LogicalPlan } from "../plans/logical-plan";
import { outputOf } from "../plans/output";
import { capitalized, listText } from "../plans/plan-text";
import { referencesOf } from "../plans/traversal";
import { coalesced, isAdaptive, writeBuckets } from "./adaptive-shuffle";
import { clustered, hashExchange, hashShuffle } from "./exchange";
import {
  type BroadcastStep,
  type JoinStep,
  cartesianRows,
  hashJoinRows,
  mergeJoinRows,
  nestedLoopRows,
} from "./join-steps";
import { type Operator, type Query, type RowStep, collectPartitions, collectRows, withStep } from "./operator";

type Side = "left" | "right";

const SIDES: readonly Side[] = ["left", "right"];
const MIN_FILLED_SHARE = 0.2;

function opposite(side: Side): Side {
  return side === "left" ? "right" : "left";
}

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

function hasMergeHint(plan: Join): boolean {
  return SIDES.some((side) => hintOf(plan[side]) === "merge");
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
function smallOnceShuffled(plan: Join, buckets: Record<Side, readonly number[]>, { session }: Query): Side | undefined {
  const isSparse = (side: Side): boolean =>
    buckets[side].filter((size) => size > 0).length < MIN_FILLED_SHARE * buckets[side].length;
  const keepsUnmatched = plan.joinType === "leftAnti" || plan.joinType.endsWith("Outer");
  const threshold = session.conf.bytes("spark.sql.autoBroadcastJoinThreshold");
  return buildableSides(plan).find((side) => {
    const staysMerge = keepsUnmatched ? !isSparse(side) && isSparse(opposite(side)) : isSparse(side);
    return !staysMerge && buckets[side].reduce((total, size) => total + size) <= threshold;
  });
}

class JoinPlanner {
  private readonly keys: Keys;

  constructor(
    private readonly plan: Join,
    private readonly inputs: Record<Side, Operator>,
    private readonly query: Query,
  ) {
    this.keys = keysOf(plan);
  }

  operator(): Operator {
    const { plan } = this;
    const small = broadcastSide(plan, this.query);
    if (this.keys.left.length > 0)
      return small ? this.broadcasting("BroadcastHashJoin", hashJoinRows, small) : this.merging();
    const sides = buildableSides(plan);
    if (!small && sides.length === 2) return this.broadcasting("CartesianProduct", cartesianRows, "right");
    return this.broadcasting("BroadcastNestedLoopJoin", nestedLoopRows, small ?? sides[0] ?? smallerOf(plan, SIDES));
  }

  private step(held: Side): JoinStep {
    const { plan, keys, inputs } = this;
    const [streamed, other] = [opposite(held), held].map((side) => ({
      columns: inputs[side].output,
      keys: keys[side],
    }));
    const joinType = plan.exists ? "existence" : plan.joinType;
    return { joinType, streamed, other, strictKeys: keys.strict, condition: allOf(keys.rest), output: outputOf(plan) };
  }

  private text(name: string, ...details: string[]): string {
    const { left, right, rest } = this.keys;
    const keyLists = left.length > 0 ? [listText(left), listText(right)] : [];
    const conditions = rest.map((condition) => expressionText(condition, "plan"));
    return `${name} ${[...keyLists, capitalized(this.plan.joinType), ...details, ...conditions].join(", ")}`;
  }

  private against(
    streamed: RDD<Row>,
    step: RowStep<BroadcastStep>,
    held: Side,
    partitions: readonly (readonly Row[])[],
  ): RDD<Row> {
    return withStep(streamed, this.query, step, {
      ...this.step(held),
      broadcast: new Broadcast(streamed.context, partitions),
    });
  }

  private broadcasting(name: string, step: RowStep<BroadcastStep>, held: Side): Operator {
    const { [held]: small, [opposite(held)]: large } = this.inputs;
    const streamed = this.plan.joinType === "fullOuter" ? clustered([], large, this.query) : large;
    const exchange = { ...small, text: () => "BroadcastExchange", children: [small] };
    return {
      text: () => this.text(name, `Build${capitalized(held)}`),
      children: held === "left" ? [exchange, streamed] : [streamed, exchange],
      output: outputOf(this.plan),
      clusterings: streamed.clusterings,
      execute: (isReliedOn) => {
        const partitions = step === cartesianRows ? collectPartitions(small.execute()) : [collectRows(small)];
        return this.against(streamed.execute(isReliedOn), step, held, partitions);
      },
    };
  }

  private merging(): Operator {
    const { plan, keys, inputs, query } = this;
    return {
      text: () => this.text("SortMergeJoin"),
      children: SIDES.map((side) => hashExchange(keys[side], inputs[side], query)),
      output: outputOf(plan),
      // Spark shuffles by other expressions in place of a key that may match null.
      clusterings:
        keys.strict.length < keys.left.length ? [] : buildableSides(plan).map((held) => keys[opposite(held)]),
      execute: (isReliedOn) => this.shuffled(!isReliedOn && !hasMergeHint(plan)),
    };
  }

  private shuffled(mayBroadcast: boolean): RDD<Row> {
    const { plan, keys, inputs, query } = this;
    const { session, context } = query;
    const shuffles = SIDES.map((side) => hashShuffle(keys[side], inputs[side], session.conf.shufflePartitions, query));
    const [left, right] = coalesced(shuffles, session);
    const sizes = mayBroadcast && isAdaptive(session) ? shuffles.map(writeBuckets) : undefined;
    const small = sizes && smallOnceShuffled(plan, { left: sizes[0], right: sizes[1] }, query);
    const held = small ?? (plan.joinType === "rightOuter" ? "left" : "right");
    const [streamed, other] = held === "left" ? [right, left] : [left, right];
    if (small) return this.against(streamed, hashJoinRows, held, collectPartitions(other));
    return zipPartitions([streamed, other], bound(mergeJoinRows, this.step(held), context));
  }
}

export function join(plan: Join, inputs: Record<Side, Operator>, query: Query): Operator {
  return new JoinPlanner(plan, inputs, query).operator();
}
