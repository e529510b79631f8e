// Walks over expressions and plans. Two tables say which fields of each kind hold children; a rewrite that changes
// nothing returns the very node it was given.
import type { Attribute, Expression } from "./expression";
import type { LogicalPlan } from "./logical-plan";

type FieldsByKind<N extends { kind: string }> = {
  readonly [K in N["kind"]]?: readonly (keyof Extract<N, { kind: K }>)[];
};
type Nested<N> = N | undefined | readonly Nested<N>[];

const OPERANDS: FieldsByKind<Expression> = {
  unresolvedFunction: ["args", "filter"],
  unresolvedExtract: ["child", "extraction"],
  updateField: ["child", "value"],
  multiAlias: ["child"],
  unresolvedLambda: ["body"],
  alias: ["child"],
  cast: ["child"],
  call: ["args", "filter"],
  getField: ["child"],
  lambda: ["body"],
  sortOrder: ["child"],
  window: ["child", "partitionBy", "orderBy"],
  subquery: ["values", "outer"],
};

const EXPRESSIONS: FieldsByKind<LogicalPlan> = {
  inlineTable: ["rows"],
  tableFunction: ["args"],
  having: ["condition"],
  pivot: ["groupBy", "column", "values", "aggregates"],
  lateralView: ["generator"],
  project: ["list"],
  filter: ["condition"],
  aggregate: ["groupBy", "list"],
  sort: ["order"],
  limit: ["count"],
  offset: ["count"],
  distinct: ["keys"],
  join: ["condition"],
  generate: ["generator"],
  expand: ["projections"],
  window: ["functions"],
  repartition: ["by"],
  mapPartitions: ["input"],
};

const INPUTS = ["child", "left", "right"];

function gather<N>(node: object, fields: readonly string[] = []): N[] {
  const values = fields.map((field) => (node as Record<string, unknown>)[field]);
  return values.flat(2).filter((value) => value !== undefined) as N[];
}

function mapNested<N>(value: Nested<N>, rewrite: (node: N) => N): Nested<N> {
  if (value === undefined) return value;
  if (!Array.isArray(value)) return rewrite(value as N);
  const mapped = value.map((item: Nested<N>) => mapNested(item, rewrite));
  return mapped.every((item, index) => item === value[index]) ? value : mapped;
}

function mapFields<T extends object, N>(node: T, fields: readonly string[] | undefined, rewrite: (child: N) => N): T {
  let result = node;
  for (const field of fields ?? []) {
    const before = (node as Record<string, Nested<N>>)[field];
    const after = mapNested(before, rewrite);
    if (after !== before) result = { ...result, [field]: after };
  }
  return result;
}

export function operandsOf(expression: Expression): Expression[] {
  return gather(expression, OPERANDS[expression.kind]);
}

export function mapOperands<E extends Expression>(expression: E, rewrite: (operand: Expression) => Expression): E {
  return mapFields(expression, OPERANDS[expression.kind], rewrite);
}

export function transformUp(expression: Expression, rule: (node: Expression) => Expression): Expression {
  return rule(mapOperands(expression, (operand) => transformUp(operand, rule)));
}

/** Replaces the outermost nodes for which `replacement` gives a result. */
export function replace(expression: Expression, replacement: (node: Expression) => Expression | undefined): Expression {
  return replacement(expression) ?? mapOperands(expression, (operand) => replace(operand, replacement));
}

/** The outermost nodes that pass the test, from left to right. A subquery's plan is not entered. */
export function findAll<E extends Expression>(expression: Expression, test: (node: Expression) => node is E): E[];
export function findAll(expression: Expression, test: (node: Expression) => boolean): Expression[];
export function findAll(expression: Expression, test: (node: Expression) => boolean): Expression[] {
  return test(expression) ? [expression] : operandsOf(expression).flatMap((operand) => findAll(operand, test));
}

export function contains(expression: Expression, test: (node: Expression) => boolean): boolean {
  return test(expression) || operandsOf(expression).some((operand) => contains(operand, test));
}

export function referencesOf(expression: Expression): Attribute[] {
  return findAll(expression, (node) => node.kind === "attribute");
}

export function childrenOf(plan: LogicalPlan): LogicalPlan[] {
  return gather(plan, INPUTS);
}

export function mapChildren<P extends LogicalPlan>(plan: P, rewrite: (child: LogicalPlan) => LogicalPlan): P {
  return mapFields(plan, INPUTS, rewrite);
}

export function expressionsOf(plan: LogicalPlan): Expression[] {
  return gather(plan, EXPRESSIONS[plan.kind]);
}

export function mapExpressions<P extends LogicalPlan>(plan: P, rewrite: (expression: Expression) => Expression): P {
  return mapFields(plan, EXPRESSIONS[plan.kind], rewrite);
}

export function transformPlanUp(plan: LogicalPlan, rule: (node: LogicalPlan) => LogicalPlan): LogicalPlan {
  return rule(mapChildren(plan, (child) => transformPlanUp(child, rule)));
}

/** Every node, parents first, with those of subqueries and of WITH definitions. */
export function nodesOf(plan: LogicalPlan): LogicalPlan[] {
  const subqueries = expressionsOf(plan).flatMap((item) => findAll(item, (node) => node.kind === "subquery"));
  const definitions = plan.kind === "with" ? plan.definitions : [];
  const nested = [...definitions, ...subqueries].map((holder) => holder.plan);
  return [plan, ...[...nested, ...childrenOf(plan)].flatMap(nodesOf)];
}
