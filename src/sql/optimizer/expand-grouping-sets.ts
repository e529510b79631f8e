import { builtIn } from "../analysis/resolve-function";
import type { SessionContext } from "../functions/entry";
import { intLiteral, isAggregateCall, isCallOf } from "../plans/builders";
import { type Attribute, type Expression, alias, attribute, cast, literal } from "../plans/expression";
import { expressionText } from "../plans/expression-text";
import type { Aggregate, LogicalPlan } from "../plans/logical-plan";
import { outputOf, toAttribute, typeOf } from "../plans/output";
import { sameExpression } from "../plans/signature";
import { replace } from "../plans/traversal";
import { ByteType, IntegerType, LongType } from "../types/data-type";

/** Each row is repeated for each set, with null for the keys outside it and a bit for each of those. */
export function expandGroupingSets(
  plan: Aggregate,
  sets: readonly (readonly number[])[],
  context: SessionContext,
): LogicalPlan {
  const { groupBy, child } = plan;
  const long = (value: number): Expression => literal(value, LongType);
  const keys = groupBy.map((key) => attribute(expressionText(key), typeOf(key)));
  const bits = sets.map((set) => groupBy.reduce((mask, _, index) => 2 * mask + Number(!set.includes(index)), 0));
  const groupingId = attribute("spark_grouping_id", LongType, false);
  const position: Attribute[] =
    new Set(bits).size < bits.length ? [attribute("_gen_grouping_pos", IntegerType, false)] : [];
  const projections = sets.map((set, at) => [
    ...outputOf(child),
    ...groupBy.map((key, index) => (set.includes(index) ? key : literal(null, typeOf(key)))),
    long(bits[at]),
    ...position.map(() => intLiteral(at)),
  ]);

  const indexOf = (expression: Expression): number => groupBy.findIndex((key) => sameExpression(key, expression));
  const overKeys = (node: Expression): Expression | undefined => {
    if (isCallOf(node, "grouping_id")) return groupingId;
    if (isCallOf(node, "grouping")) {
      const bit = groupBy.length - 1 - indexOf(node.args[0]);
      const shifted = builtIn(context, "shiftright", groupingId, intLiteral(bit));
      return cast(builtIn(context, "&", shifted, long(1)), ByteType);
    }
    if (isAggregateCall(node)) return node;
    return node.kind === "alias" ? undefined : keys[indexOf(node)];
  };
  const list = plan.list.map((item) => {
    const { id, name } = toAttribute(item);
    return { ...alias(replace(item.kind === "alias" ? item.child : item, overKeys), name), id };
  });
  const added = [...keys, groupingId, ...position];
  return {
    kind: "aggregate",
    groupBy: added,
    list,
    child: { kind: "expand", projections, output: [...outputOf(child), ...added], child },
  };
}
