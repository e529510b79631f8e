// A correlated subquery is a function of some outer columns. Instead of calling it for each row, this computes it once
// for all their distinct values, the domain: the domain is joined in wherever an outer column is read, and its columns
// are carried up as extra keys of every aggregate, window and set operation. A join on them then hands out the results.
//
//   SELECT max(pay) FROM emp WHERE dno = outer(dno)   ->   SELECT max(pay), d FROM domain, emp WHERE dno = d GROUP BY d
import { Unsupported } from "../../runtime/exceptions";
import { LongType } from "../types/data-type";
import { allOf, isAggregateCall, isCallOf, predicate, project } from "./builders";
import {
  type Attribute,
  type Call,
  type Expression,
  type Literal,
  type WindowExpression,
  alias,
  literal,
} from "./expression";
import type { Aggregate, Join, LogicalPlan } from "./logical-plan";
import { outputOf, toAttribute } from "./output";
import { renewIds } from "./renew-ids";
import { distinctExpressions, sameExpression } from "./signature";
import { childrenOf, contains, expressionsOf, findAll, mapExpressions, replace } from "./traversal";

/** A plan that also gives, for each row, the outer values that it belongs to. */
export interface Keyed {
  readonly plan: LogicalPlan;
  readonly keys: readonly Attribute[];
}

export function isCorrelated(plan: LogicalPlan): boolean {
  const readsOuter = (expression: Expression): boolean =>
    contains(expression, (node) => node.kind === "outerReference");
  return expressionsOf(plan).some(readsOuter) || childrenOf(plan).some(isCorrelated);
}

export function sameKeys(left: readonly Expression[], right: readonly Expression[]): Expression[] {
  return left.map((key, index) => predicate("<=>", key, right[index]));
}

function withKeys<P extends LogicalPlan>(plan: P, keys: readonly Attribute[]): P {
  return mapExpressions(plan, (expression) =>
    replace(expression, (node) => (node.kind === "outerReference" ? keys[node.index] : undefined)),
  );
}

/** `result` is null where the call had no rows, for which a count gives zero and a collector an empty array. */
function orResultOfNoRows(call: Call, result: Attribute): Expression {
  const orElse = (empty: Literal): Call => {
    return { kind: "call", role: "scalar", name: "coalesce", args: [result, empty], type: empty.type, nullable: false };
  };
  if (call.type.kind === "array" && !call.nullable) return orElse(literal([], call.type));
  return isCallOf(call, "count", "count_if", "approx_count_distinct") ? orElse(literal(0, LongType)) : result;
}

class Decorrelation {
  constructor(private readonly values: LogicalPlan) {}

  rewrite(plan: LogicalPlan): Keyed {
    if (!isCorrelated(plan)) {
      const domain = this.domain();
      return { plan: { kind: "join", joinType: "inner", left: plan, right: domain.plan }, keys: domain.keys };
    }
    if (plan.kind === "join") return this.join(plan);
    if (plan.kind === "setOperation") {
      const [left, right] = [plan.left, plan.right].map((side) => {
        const { plan: keyed, keys } = this.rewrite(side);
        return project([...outputOf(side), ...keys], keyed);
      });
      const combined = { ...plan, left, right };
      return { plan: combined, keys: outputOf(combined).slice(outputOf(plan).length) };
    }
    if (!("child" in plan)) throw new Unsupported("an outer column in this part of a subquery");

    const { plan: child, keys } = this.rewrite(plan.child);
    const node = { ...withKeys(plan, keys), child };
    switch (node.kind) {
      case "project":
        return { plan: { ...node, list: [...node.list, ...keys] }, keys };
      case "aggregate":
        return this.aggregate(node, keys);
      case "window": {
        const functions = node.functions.map((item) => {
          const window = item.child as WindowExpression;
          return { ...item, child: { ...window, partitionBy: [...keys, ...window.partitionBy] } };
        });
        return { plan: { ...node, functions }, keys };
      }
      case "distinct":
        return { plan: { ...node, keys: node.keys && [...node.keys, ...keys] }, keys };
      case "subqueryAlias":
      case "sort":
      case "hint":
        return { plan: child, keys };
      case "filter":
      case "generate":
        return { plan: node, keys };
      default:
        throw new Unsupported(`${node.kind.toUpperCase()} in a correlated subquery`);
    }
  }

  private domain(): Keyed {
    const plan = renewIds(this.values);
    return { plan, keys: outputOf(plan) };
  }

  private join(plan: Join): Keyed {
    if (!isCorrelated(plan.right) && plan.joinType !== "rightOuter" && plan.joinType !== "fullOuter") {
      const { plan: left, keys } = this.rewrite(plan.left);
      return { plan: { ...withKeys(plan, keys), left }, keys };
    }
    if (plan.joinType === "fullOuter") throw new Unsupported("a full join in a correlated subquery");
    const [left, right] = [this.rewrite(plan.left), this.rewrite(plan.right)];
    const { condition } = withKeys(plan, left.keys);
    const joined = { ...plan, left: left.plan, right: right.plan };
    const conditions = [...sameKeys(left.keys, right.keys), ...(condition ? [condition] : [])];
    return {
      plan: { ...joined, condition: allOf(conditions) },
      keys: plan.joinType === "rightOuter" ? right.keys : left.keys,
    };
  }

  /** Without GROUP BY there is a row even for outer values that select nothing, in which a count is zero. */
  private aggregate(node: Aggregate, keys: readonly Attribute[]): Keyed {
    if (node.groupingSets) throw new Unsupported("grouping sets in a correlated subquery");
    if (node.groupBy.length > 0) {
      return { plan: { ...node, groupBy: [...node.groupBy, ...keys], list: [...node.list, ...keys] }, keys };
    }

    const calls = distinctExpressions(node.list.flatMap((item) => findAll(item, isAggregateCall)));
    const results = calls.map((call) => alias(call, call.name));
    const groups: LogicalPlan = { ...node, groupBy: keys, list: [...results, ...keys] };
    const domain = this.domain();
    const condition = allOf(sameKeys(domain.keys, keys));
    const padded: LogicalPlan = { kind: "join", joinType: "leftOuter", left: domain.plan, right: groups, condition };
    const read = (part: Expression): Expression | undefined => {
      if (part.kind === "attribute") return domain.keys[keys.findIndex(({ id }) => id === part.id)];
      if (!isAggregateCall(part)) return undefined;
      const result = { ...toAttribute(results[calls.findIndex((call) => sameExpression(call, part))]), nullable: true };
      return orResultOfNoRows(part, result);
    };
    return {
      plan: project([...node.list.map((item) => replace(item, read)), ...domain.keys], padded),
      keys: domain.keys,
    };
  }
}

/** `outer` are the expressions over `enclosing` that the subquery reads. Its own columns come first in the result. */
export function decorrelate(subquery: LogicalPlan, outer: readonly Expression[], enclosing: LogicalPlan): Keyed {
  if (outer.length === 0) return { plan: subquery, keys: [] };
  const list = outer.map((value) => alias(value, "_outer"));
  const values: LogicalPlan = { kind: "distinct", child: project(list, enclosing) };
  const { plan, keys } = new Decorrelation(values).rewrite(subquery);
  return { plan: project([...outputOf(subquery), ...keys], plan), keys };
}
