// Short ways to make and take apart resolved nodes.
import { sameType } from "../types/coercion";
import { BooleanType, type DataType, IntegerType, StringType, type StructType } from "../types/data-type";
import {
  type Attribute,
  type Call,
  type Expression,
  type GetField,
  type Literal,
  type WindowExpression,
  alias,
  cast,
  literal,
} from "./expression";
import type { LogicalPlan, Project } from "./logical-plan";
import { idsOf, isNullable, outputOf, typeOf } from "./output";
import { contains, referencesOf } from "./traversal";

export const TRUE = literal(true, BooleanType);

export function intLiteral(value: number): Literal {
  return literal(value, IntegerType);
}

export function stringLiteral(value: string): Literal {
  return literal(value, StringType);
}

/** A call whose arguments have the types that it needs. */
export function predicate(name: string, ...args: Expression[]): Call {
  return { kind: "call", role: "scalar", name, args, type: BooleanType, nullable: args.some(isNullable) };
}

export function structField(child: Expression, ordinal: number): GetField {
  const { name, dataType, nullable } = (typeOf(child) as StructType).fields[ordinal];
  return { kind: "getField", child, ordinal, name, type: dataType, nullable: nullable || isNullable(child) };
}

export function castIfNeeded(expression: Expression, type: DataType): Expression {
  return sameType(typeOf(expression), type) ? expression : cast(expression, type, "implicit");
}

export function isCallOf(
  expression: Expression,
  ...names: string[]
): expression is Call & { readonly user: undefined } {
  return expression.kind === "call" && !expression.user && names.includes(expression.name);
}

export function conjunctsOf(condition: Expression | undefined): Expression[] {
  if (!condition) return [];
  return isCallOf(condition, "and") ? condition.args.flatMap(conjunctsOf) : [condition];
}

export function allOf(conditions: readonly Expression[]): Expression | undefined {
  return conditions.length === 0 ? undefined : conditions.reduce((left, right) => predicate("and", left, right));
}

export function withoutAlias(expression: Expression): Expression {
  return expression.kind === "alias" ? withoutAlias(expression.child) : expression;
}

export function isAggregateCall(expression: Expression): expression is Call & { readonly role: "aggregate" } {
  return expression.kind === "call" && expression.role === "aggregate";
}

export function isGeneratorCall(expression: Expression): expression is Call & { readonly role: "generator" } {
  return expression.kind === "call" && expression.role === "generator";
}

export function isVolatile(expression: Expression): boolean {
  return contains(expression, (node) => node.kind === "call" && node.volatile === true);
}

export function readsOnly(expression: Expression, columns: readonly Attribute[]): boolean {
  const ids = idsOf(columns);
  return referencesOf(expression).every((column) => ids.has(column.id));
}

export function project(list: readonly Expression[], child: LogicalPlan): Project {
  return { kind: "project", list, child };
}

export function renamedColumns(plan: LogicalPlan, names: readonly string[]): Project {
  const list = outputOf(plan).map((column, index) => alias(column, names[index]));
  return project(list, plan);
}

/** The plan with exactly these of its columns. */
export function narrowed(plan: LogicalPlan, columns: readonly Attribute[]): LogicalPlan {
  const output = outputOf(plan);
  const same = output.length === columns.length && output.every((column, index) => column.id === columns[index].id);
  return same ? plan : project(columns, plan);
}

export function filtered(child: LogicalPlan, conditions: readonly Expression[]): LogicalPlan {
  const condition = allOf(conditions);
  return condition ? { kind: "filter", condition, child } : child;
}

export function isWindow(expression: Expression): expression is WindowExpression {
  return expression.kind === "window";
}
