// The methods that combine two Datasets.
import { type Elements, elementsOf } from "../../../runtime/collection/iterable";
import { IllegalArgumentException } from "../../../runtime/exceptions";
import { AnalysisException, quoted } from "../../../sql/analysis-exception";
import { apartFrom } from "../../../sql/analysis/analyzer";
import { sameColumnComparison } from "../../../sql/analysis/detect-ambiguous-self-join";
import { project, structField } from "../../../sql/plans/builders";
import { type Expression, alias, unresolvedFunction } from "../../../sql/plans/expression";
import type { Join, JoinType, LogicalPlan, SetOperation } from "../../../sql/plans/logical-plan";
import { outputOf } from "../../../sql/plans/output";
import { replace } from "../../../sql/plans/traversal";
import { Column } from "./column";
import { Dataset as Value } from "./dataset";
import type { ExpressionEncoder } from "./encoder";
import { tupleEncoder } from "./encoders";
import { unionByName } from "./union-by-name";

const JOIN_TYPES: Record<JoinType, readonly string[]> = {
  inner: ["inner"],
  fullOuter: ["outer", "full", "fullouter", "full_outer"],
  leftOuter: ["leftouter", "left", "left_outer"],
  rightOuter: ["rightouter", "right", "right_outer"],
  leftSemi: ["leftsemi", "left_semi", "semi"],
  leftAnti: ["leftanti", "left_anti", "anti"],
  cross: ["cross"],
};

function joinTypeNamed(name: string): JoinType {
  const found = Object.entries(JOIN_TYPES).find(([, names]) => names.includes(name.toLowerCase().replaceAll("_", "")));
  if (found) return found[0] as JoinType;
  const supported = Object.values(JOIN_TYPES).flatMap((names) => names.map((each) => `'${each}'`));
  throw new IllegalArgumentException(
    `Unsupported join type '${name}'. Supported join types include: ${supported.join(", ")}.`,
  );
}

/** `a("id") === a("id")` would always hold, so it is read as one column from each side. */
function conditionOn(left: Value, right: Value, { expr }: Column): Expression {
  return replace(expr, (node) => {
    const [column] = sameColumnComparison(node) ?? [];
    if (!column || node.kind !== "unresolvedFunction") return undefined;
    const args = [left, right].map((side) => side.col(quoted(column.name)).expr);
    return { ...node, args: args.map((arg) => (arg.kind === "attribute" ? { ...arg, dataset: undefined } : arg)) };
  });
}

function join(self: Value, other: Value, on?: Column | string | Elements<string>, type: string = "inner"): Value {
  const right = other.frame(apartFrom(self.plan, other.plan));
  const plan: Join = { kind: "join", left: self.plan, right: right.plan, joinType: joinTypeNamed(type) };
  if (on instanceof Column) return self.frame({ ...plan, condition: conditionOn(self, right, on) });
  return self.frame({ ...plan, using: typeof on === "string" ? [on] : on && elementsOf(on) });
}

/** Each side is packed into one column before the join, so that an outer join pads it with a single null. */
function joinWith(self: Value, other: Value, on: Column, type: string = "inner"): Value {
  const joined = join(self, other, on, type).plan as Join;
  if (joined.joinType === "leftSemi" || joined.joinType === "leftAnti") {
    const words = joined.joinType === "leftSemi" ? "LEFT SEMI" : "LEFT ANTI";
    throw new AnalysisException(`Invalid join type in joinWith: ${words}.`);
  }
  const fields = new Map<number, Expression>();
  const packed = (side: LogicalPlan, { isFlat }: ExpressionEncoder, name: string): LogicalPlan => {
    const columns = outputOf(side);
    const whole = isFlat ? columns[0] : unresolvedFunction("struct", ...columns);
    const { plan, output } = self.frame(project([alias(whole, name)], side));
    columns.forEach(({ id }, index) => fields.set(id, isFlat ? output[0] : structField(output[0], index)));
    return plan;
  };
  const [left, right] = [packed(joined.left, self.encoder, "_1"), packed(joined.right, other.encoder, "_2")];
  const condition = replace(joined.condition as Expression, (node) =>
    node.kind === "attribute" ? fields.get(node.id) : undefined,
  );
  return new Value(self.sparkSession, { ...joined, left, right, condition }, tupleEncoder(self.encoder, other.encoder));
}

function setOperation(operator: SetOperation["operator"], all: boolean): (self: Value, other: Value) => Value {
  return (self, other) => self.withPlan({ kind: "setOperation", operator, all, left: self.plan, right: other.plan });
}

export const Dataset = {
  join,
  crossJoin: (self: Value, other: Value): Value => join(self, other, undefined, "cross"),
  joinWith,
  union: setOperation("union", true),
  unionByName,
  intersect: setOperation("intersect", false),
  intersectAll: setOperation("intersect", true),
  except: setOperation("except", false),
  exceptAll: setOperation("except", true),
};
