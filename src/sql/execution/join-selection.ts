// Chooses a join's strategy as Spark does: broadcast a side that is hinted or small; otherwise sort and merge on the
// equal keys; and without such keys, try every pair.
import { bound } from "../../engine/bound";
import { Broadcast } from "../../engine/broadcast";
import type { RDD } from "../../engine/rdd";
import { zipPartitions } from "../../engine/rdds/zipped-rdds";
import { allOf, conjunctsOf, isCallOf, readsOnly } from "../plans/builders";
import type { Row } from "../plans/data-source";
import type { Expression } from "../plans/expression";
import { expressionText } from "../plans/expression-text";
import type { Join } from "../plans/logical-plan";
import { outputOf } from "../plans/output";
import { capitalized, listText } from "../plans/plan-text";
import { referencesOf } from "../plans/traversal";
import { coalesced, isAdaptive, writeBuckets } from "./adaptive-shuffle";
import { clustered, hashExchange, hashShuffle } from "./exchange";
import { type BroadcastStep, cartesianRows, hashJoinRows, nestedLoopRows } from "./broadcast-joins";
import {
  SIDES,
  type Side,
  broadcastSide,
  buildableSides,
  hasMergeHint,
  opposite,
  smallOnceShuffled,
  smallerOf,
} from "./join-strategy";
import type { JoinStep } from "./joiner";
import { mergeJoinRows } from "./merge-join";
import { type Operator, type Query, type RowStep, collectPartitions, collectRows, withStep } from "./operator";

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
    if (this.keys.left.length > 0) {
      return small ? this.broadcasting("BroadcastHashJoin", hashJoinRows, small) : this.merging();
    }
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
