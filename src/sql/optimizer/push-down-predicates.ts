// Moves each condition of a filter as far down as it keeps its meaning: below projections and aggregates, into the
// sides or the condition of a join, and up to a source.
import { constantOf } from "../expressions/compile";
import type { SessionContext } from "../functions/entry";
import {
  allOf,
  conjunctsOf,
  filtered,
  isAggregateCall,
  isCallOf,
  isVolatile,
  narrowed,
  predicate,
  readsOnly,
  withoutAlias,
} from "../plans/builders";
import { type Attribute, type Expression, type WindowExpression, literal } from "../plans/expression";
import type { Join, LogicalPlan } from "../plans/logical-plan";
import { idsOf, outputOf, toAttribute } from "../plans/output";
import { distinctExpressions } from "../plans/signature";
import { contains, mapChildren, operandsOf, referencesOf, replace } from "../plans/traversal";

const COMPARISONS = ["=", "<", "<=", ">", ">="];

/** A condition can double with each projection that is substituted into it. */
const MAX_CONDITION_SIZE = 200;

type Conditions = readonly Expression[];

function sizeOf(expression: Expression): number {
  const operands = operandsOf(expression).filter((operand) => operand.kind !== "literal");
  return operands.reduce((size, operand) => size + sizeOf(operand), 1);
}

function partition(conditions: Conditions, test: (condition: Expression) => boolean): [Expression[], Expression[]] {
  return [conditions.filter(test), conditions.filter((condition) => !test(condition))];
}

function substituted(
  conditions: Conditions,
  columns: readonly Attribute[],
  values: readonly Expression[],
): Expression[] {
  const byId = new Map(columns.map(({ id }, index) => [id, withoutAlias(values[index])]));
  return conditions.map((condition) =>
    replace(condition, (node) => (node.kind === "attribute" ? byId.get(node.id) : undefined)),
  );
}

/** The columns that cannot be null in a row that passes. */
function requiredColumns(condition: Expression): Attribute[] {
  const through = (operand: Expression): Attribute[] => {
    if (operand.kind === "attribute") return [operand];
    if (operand.kind === "cast" || operand.kind === "getField") return through(operand.child);
    return isCallOf(operand, ...COMPARISONS, "not", "+", "-", "*", "/", "like", "upper", "lower")
      ? operand.args.flatMap(through)
      : [];
  };
  if (isCallOf(condition, "not") && isCallOf(condition.args[0], "isnull")) return through(condition.args[0].args[0]);
  return through(isCallOf(condition, "isnotnull", "in") ? condition.args[0] : condition);
}

function isInner({ joinType }: Join): boolean {
  return joinType === "inner" || joinType === "cross";
}

class Pusher {
  constructor(private readonly context: SessionContext) {}

  /** The plan, filtered by the conditions. */
  push(plan: LogicalPlan, conditions: Conditions): LogicalPlan {
    const through = (passing: Conditions, staying: Conditions): LogicalPlan => {
      const pushed = mapChildren(plan, (child) => this.push(child, passing));
      return filtered(pushed, staying);
    };
    switch (plan.kind) {
      case "filter":
        if (isVolatile(plan.condition)) return through([], conditions);
        return this.push(plan.child, distinctExpressions([...conjunctsOf(plan.condition), ...conditions]));
      case "project": {
        const below = substituted(conditions, outputOf(plan), plan.list);
        const passes =
          !plan.list.some(isVolatile) && below.every((condition) => sizeOf(condition) <= MAX_CONDITION_SIZE);
        return passes ? through(below, []) : through([], conditions);
      }
      case "aggregate": {
        const keys = plan.list.filter((item) => !contains(item, isAggregateCall) && !isVolatile(item)).map(toAttribute);
        const isOnKeys = (condition: Expression): boolean =>
          referencesOf(condition).length > 0 && readsOnly(condition, keys);
        const [passing, staying] = partition(conditions, isOnKeys);
        return through(substituted(passing, outputOf(plan), plan.list), staying);
      }
      case "window": {
        const { partitionBy } = plan.functions[0].child as WindowExpression;
        const keys = partitionBy.filter((key) => key.kind === "attribute");
        return through(...partition(conditions, (condition) => readsOnly(condition, keys)));
      }
      case "generate":
        return through(...partition(conditions, (condition) => readsOnly(condition, outputOf(plan.child))));
      case "sort":
      case "repartition":
      case "hint":
        return through(conditions, []);
      case "setOperation":
        return mapChildren(plan, (side) => this.push(side, substituted(conditions, outputOf(plan), outputOf(side))));
      case "join":
        return isInner(plan)
          ? this.innerJoins(plan, conditions)
          : this.join(this.withoutPadding(plan, conditions), conditions);
      default:
        return through([], conditions);
    }
  }

  private rejectsNulls(condition: Expression, side: LogicalPlan): boolean {
    const ids = idsOf(outputOf(side));
    if (requiredColumns(condition).some(({ id }) => ids.has(id))) return true;
    const padded = replace(condition, (node) =>
      node.kind === "attribute" && ids.has(node.id) ? literal(null, node.type) : undefined,
    );
    const value = constantOf(padded, this.context);
    return value === false || value === null;
  }

  /** An outer join need not pad a side with nulls that a condition would then reject. */
  private withoutPadding(plan: Join, conditions: Conditions): Join {
    if (!plan.joinType.endsWith("Outer")) return plan;
    const survives = (side: LogicalPlan): boolean =>
      !conditions.some((condition) => this.rejectsNulls(condition, side));
    const keepsLeft = plan.joinType !== "rightOuter" && survives(plan.right);
    const keepsRight = plan.joinType !== "leftOuter" && survives(plan.left);
    if (keepsLeft) return { ...plan, joinType: keepsRight ? "fullOuter" : "leftOuter" };
    return { ...plan, joinType: keepsRight ? "rightOuter" : "inner" };
  }

  /** In `FROM a, b, c`, the next table to join is the first that a condition connects to those before. */
  private innerJoins(plan: Join, conditions: Conditions): LogicalPlan {
    const tables: LogicalPlan[] = [];
    let pending = [...conditions];
    let first: LogicalPlan = plan;
    while (first.kind === "join" && isInner(first) && !conjunctsOf(first.condition).some(isVolatile)) {
      tables.unshift(first.right);
      pending = [...conjunctsOf(first.condition), ...pending];
      first = first.left;
    }
    if (tables.length < 2) return this.join(plan, conditions);

    let joined = first;
    while (tables.length > 0) {
      const left = joined;
      const within = (condition: Expression, ...sides: LogicalPlan[]): boolean =>
        readsOnly(condition, sides.flatMap(outputOf));
      const connects = (table: LogicalPlan): boolean =>
        pending.some((part) => within(part, left, table) && !within(part, left) && !within(part, table));
      const [right] = tables.splice(Math.max(0, tables.findIndex(connects)), 1);
      const [own, rest] = partition(pending, (condition) => within(condition, left, right));
      joined = { kind: "join", joinType: "inner", left, right, condition: allOf(own) };
      pending = rest;
    }
    return narrowed(this.join(joined as Join, pending), outputOf(plan));
  }

  /**
   * A condition from above may go to a side whose rows are never padded. One of the join's own may go to a side whose
   * unmatched rows are dropped.
   */
  private join(plan: Join, conditions: Conditions): LogicalPlan {
    const { joinType } = plan;
    const inner = isInner(plan);
    let above = inner ? [] : [...conditions];
    let own = [...conjunctsOf(plan.condition), ...(inner ? conditions : [])];
    const required = own.flatMap(requiredColumns).filter((column) => column.nullable);
    const side = (child: LogicalPlan, neverPadded: boolean, dropsUnmatched: boolean): LogicalPlan => {
      const fits = (condition: Expression): boolean => readsOnly(condition, outputOf(child)) && !isVolatile(condition);
      const [fromAbove, stayAbove] = partition(above, (condition) => neverPadded && fits(condition));
      const [fromOwn, stayOwn] = partition(own, (condition) => dropsUnmatched && fits(condition));
      [above, own] = [stayAbove, stayOwn];
      const present = dropsUnmatched ? required.filter(fits).map((column) => predicate("isnotnull", column)) : [];
      return this.push(child, distinctExpressions([...fromOwn, ...fromAbove, ...present]));
    };
    const isSemi = joinType === "leftSemi" && !plan.exists;
    const left = side(plan.left, inner || joinType.startsWith("left"), inner || isSemi || joinType === "rightOuter");
    const right = side(plan.right, inner || joinType === "rightOuter", inner || joinType.startsWith("left"));
    return filtered({ ...plan, left, right, condition: allOf(own) }, above);
  }
}

export function pushDownPredicates(plan: LogicalPlan, context: SessionContext): LogicalPlan {
  return new Pusher(context).push(plan, []);
}
