// The types of resolved expressions, and the columns of resolved plans.
import { canUpCast, castIsNullable } from "../types/cast";
import { tightestCommonType, widerTypeWithoutStrings } from "../types/coercion";
import { BooleanType, type DataType, NullType, StructField, StructType } from "../types/data-type";
import { withoutCharTypes } from "../types/nested-types";
import { type Attribute, type Expression, attribute } from "./expression";
import type { Join, LogicalPlan, SetOperation } from "./logical-plan";

export function typeOf(expression: Expression): DataType {
  if ("type" in expression) return expression.type;
  switch (expression.kind) {
    case "alias":
    case "sortOrder":
    case "window":
      return typeOf(expression.child);
    case "lambda":
      return typeOf(expression.body);
    case "subquery":
      return expression.form === "scalar" ? outputOf(expression.plan)[0].type : BooleanType;
    default:
      throw new Error(`an expression of kind ${expression.kind} has no type`);
  }
}

export function isNullable(expression: Expression): boolean {
  if ("nullable" in expression) return expression.nullable;
  switch (expression.kind) {
    case "literal":
      return expression.value === null;
    case "cast": {
      const { child, type, mode } = expression;
      return (
        isNullable(child) || castIsNullable(typeOf(child), type) || (mode === "try" && !canUpCast(typeOf(child), type))
      );
    }
    case "alias":
    case "sortOrder":
    case "window":
      return isNullable(expression.child);
    case "lambda":
      return isNullable(expression.body);
    case "subquery":
      if (expression.form !== "in") return expression.form === "scalar";
      return [...expression.values, ...outputOf(expression.plan)].some(isNullable);
    default:
      return true;
  }
}

/** The column that an item of an analysed select list makes. */
export function toAttribute(item: Expression): Attribute {
  if (item.kind === "attribute") return item;
  if (item.kind !== "alias") throw new Error(`an expression of kind ${item.kind} has no name`);
  const { id, name, child } = item;
  const inherited = child.kind === "attribute" || child.kind === "alias" ? toAttribute(child).metadata : undefined;
  const metadata = item.metadata ?? inherited;
  return { kind: "attribute", id, name, type: typeOf(child), nullable: isNullable(child), qualifier: [], metadata };
}

export function withNullability(column: Attribute, nullable: boolean): Attribute {
  return column.nullable === nullable ? column : { ...column, nullable };
}

export function madeNullable(columns: readonly Attribute[]): Attribute[] {
  return columns.map((column) => withNullability(column, true));
}

function joinOutput({ left, right, joinType, exists }: Join): readonly Attribute[] {
  if (joinType === "leftSemi" || joinType === "leftAnti") return exists ? [...outputOf(left), exists] : outputOf(left);
  const padsLeft = joinType === "rightOuter" || joinType === "fullOuter";
  const padsRight = joinType === "leftOuter" || joinType === "fullOuter";
  return [
    ...(padsLeft ? madeNullable(outputOf(left)) : outputOf(left)),
    ...(padsRight ? madeNullable(outputOf(right)) : outputOf(right)),
  ];
}

function setOutput({ operator, left, right }: SetOperation): readonly Attribute[] {
  if (operator === "except") return outputOf(left);
  return outputOf(left).map((column, index) => {
    const other = outputOf(right)[index];
    if (operator === "intersect") return withNullability(column, column.nullable && other.nullable);
    // The two types differ at most in which of their parts may be null.
    const type = tightestCommonType(column.type, other.type) ?? column.type;
    return { ...column, type, nullable: column.nullable || other.nullable };
  });
}

function computeOutput(plan: LogicalPlan): readonly Attribute[] {
  if ("output" in plan) return plan.output;
  switch (plan.kind) {
    case "project":
    case "aggregate":
      return plan.list.map(toAttribute);
    case "join":
      return joinOutput(plan);
    case "setOperation":
      return setOutput(plan);
    case "subqueryAlias":
      return outputOf(plan.child).map((column) => ({ ...column, qualifier: plan.qualifier }));
    case "generate":
      return [...outputOf(plan.child), ...plan.generated];
    case "window":
      return [...outputOf(plan.child), ...plan.functions.map(toAttribute)];
    default:
      return "child" in plan ? outputOf(plan.child) : [];
  }
}

const outputs = new WeakMap<LogicalPlan, readonly Attribute[]>();

export function outputOf(plan: LogicalPlan): readonly Attribute[] {
  let output = outputs.get(plan);
  if (!output) outputs.set(plan, (output = computeOutput(plan)));
  return output;
}

export function idsOf(columns: readonly Attribute[]): Set<number> {
  return new Set(columns.map((column) => column.id));
}

export function distinctColumns(columns: readonly Attribute[]): Attribute[] {
  const seen = new Set<number>();
  return columns.filter(({ id }) => !seen.has(id) && seen.add(id));
}

export function structOf(columns: readonly Attribute[]): StructType {
  return new StructType(
    columns.map(({ name, type, nullable, metadata }) => new StructField(name, type, nullable, metadata)),
  );
}

export function schemaOf(plan: LogicalPlan): StructType {
  return structOf(outputOf(plan));
}

/** New columns for the fields. */
export function attributesOf({ fields }: StructType): Attribute[] {
  return fields.map((field) => attribute(field.name, withoutCharTypes(field.dataType), field.nullable, field.metadata));
}

/** The type that all the values widen to without becoming strings, if there is one. */
export function commonTypeOf(values: readonly Expression[]): DataType | undefined {
  return values.reduce<DataType | undefined>(
    (common, value) => common && widerTypeWithoutStrings(common, typeOf(value)),
    NullType,
  );
}
