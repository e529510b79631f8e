// An aggregate is a partial pass, a shuffle by its keys, and a final pass. DISTINCT adds two passes before those, which
// group by the keys and the distinct arguments, so that each combination reaches the function once.
import { intLiteral, isAggregateCall, predicate } from "../plans/builders";
import { type Attribute, type Call, type Expression, attribute, literal } from "../plans/expression";
import { expressionText } from "../plans/expression-text";
import type { Aggregate } from "../plans/logical-plan";
import { isNullable, outputOf, typeOf } from "../plans/output";
import { listText } from "../plans/plan-text";
import { distinctExpressions, sameExpression, signatureOf } from "../plans/signature";
import { findAll, replace } from "../plans/traversal";
import { isFoldable } from "../expressions/compile";
import { BooleanType, IntegerType } from "../types/data-type";
import { type AggregatePass, aggregateRows, boundAggregate } from "./aggregate-step";
import { clustered } from "./exchange";
import { expand, projection } from "./narrow";
import { type Operator, type Query, stepOperator } from "./operator";

const OPERATOR_NAMES = { fixed: "HashAggregate", variable: "SortAggregate", object: "ObjectHashAggregate" };

function columnFor(expression: Expression): Attribute {
  return expression.kind === "attribute"
    ? expression
    : attribute(expressionText(expression), typeOf(expression), isNullable(expression));
}

function indexOf(expressions: readonly Expression[], wanted: Expression): number {
  return expressions.findIndex((expression) => sameExpression(expression, wanted));
}

function distinctArgumentsOf(call: Call): Expression[] {
  const variable = call.args.filter((arg) => !isFoldable(arg));
  return variable.length > 0 ? variable : call.args.slice(0, 1);
}

/** What the passes read: the calls, and the values that the DISTINCT ones among them are grouped by. */
interface Inputs {
  readonly child: Operator;
  readonly calls: readonly Call[];
  readonly distinct: readonly Expression[];
}

/** Where calls want different arguments distinct, each row is repeated for each of them, and tagged. */
function separated(calls: readonly Call[], child: Operator, query: Query): Inputs {
  const setOf = (call: Call): string =>
    [...distinctArgumentsOf(call), ...(call.filter ? [call.filter] : [])].map(signatureOf).join();
  const leaders = [...new Map(calls.filter((call) => call.distinct).map((call) => [setOf(call), call])).values()];
  if (leaders.length <= 1 && !leaders[0]?.filter)
    return { child, calls, distinct: leaders.flatMap(distinctArgumentsOf) };

  const values = distinctExpressions(leaders.flatMap(distinctArgumentsOf));
  const columns = values.map((value) => attribute(expressionText(value), typeOf(value)));
  const tag = attribute("gid", IntegerType);
  const tagOf = (leader: Call, at: number): Expression => {
    const args = [leader.filter ?? literal(true, BooleanType), intLiteral(at + 1)];
    return { kind: "call", role: "scalar", name: "when", args, type: IntegerType, nullable: true };
  };
  const copy = (own: readonly Expression[], id: Expression): Expression[] => [
    ...child.output,
    ...values.map((value) => (indexOf(own, value) >= 0 ? value : literal(null, typeOf(value)))),
    id,
  ];
  const projections = [
    copy([], intLiteral(0)),
    ...leaders.map((leader, at) => copy(distinctArgumentsOf(leader), tagOf(leader, at))),
  ];
  const tagged = calls.map((call): Call => {
    const isOwn = predicate("=", tag, intLiteral(call.distinct ? leaders.map(setOf).indexOf(setOf(call)) + 1 : 0));
    if (!call.distinct) return { ...call, filter: call.filter ? predicate("and", isOwn, call.filter) : isOwn };
    return {
      ...call,
      filter: isOwn,
      args: call.args.map((arg, at) => (at > 0 && isFoldable(arg) ? arg : (columns[indexOf(values, arg)] ?? arg))),
    };
  });
  return {
    child: expand({ projections, output: [...child.output, ...columns, tag] }, child, query),
    calls: tagged,
    distinct: [...columns, tag],
  };
}

export function aggregation(plan: Aggregate, input: Operator, query: Query): Operator {
  const written = distinctExpressions(plan.list.flatMap((item) => findAll(item, isAggregateCall)));
  const buffers = written.map((call) => boundAggregate(call, query.context).buffer);
  const buffer = (["object", "variable"] as const).find((kind) => buffers.includes(kind)) ?? "fixed";
  const { child, calls, distinct } = separated(written, input, query);
  const states = written.map(columnFor);
  const keyColumns = plan.groupBy.map(columnFor);

  const pass = (
    source: Operator,
    phase: AggregatePass["phase"],
    keys: readonly Expression[],
    columns: readonly Attribute[],
    functions: AggregatePass["functions"],
  ): Operator => {
    const names = functions.map(({ call }) => (phase === "final" ? "" : `${phase}_`) + expressionText(call, "plan"));
    const text = (): string => `${OPERATOR_NAMES[buffer]}(keys=${listText(keys)}, functions=[${names.join(", ")}])`;
    const renamed = source.clusterings.map((clustering) => clustering.map((part) => columns[indexOf(keys, part)]));
    const clusterings = renamed.filter((clustering) => clustering.every(Boolean));
    const output = [...columns, ...functions.map(({ call }) => states[ordinals.get(call) as number])];
    return stepOperator(
      source,
      query,
      aggregateRows,
      { keys, functions, input: source.output, buffer, phase },
      { text, output, clusterings },
    );
  };
  const ordinals = new Map(calls.map((call, index) => [call, index]));
  const merging = (call: Call): AggregatePass["functions"][number] => ({
    call,
    state: states[ordinals.get(call) as number],
  });

  let partial: Operator;
  if (distinct.length === 0) {
    partial = pass(
      child,
      "partial",
      plan.groupBy,
      keyColumns,
      calls.map((call) => ({ call })),
    );
  } else {
    const extra = distinct.filter((value) => indexOf(plan.groupBy, value) < 0);
    const [fineKeys, fineColumns] = [
      [...plan.groupBy, ...extra],
      [...keyColumns, ...extra.map(columnFor)],
    ];
    const regular = calls.filter((call) => !call.distinct);
    const first = pass(
      child,
      "partial",
      fineKeys,
      fineColumns,
      regular.map((call) => ({ call })),
    );
    const unique = pass(clustered(fineColumns, first, query), "merge", fineColumns, fineColumns, regular.map(merging));
    const functions = calls.map((call, index) => {
      if (!call.distinct) return merging(call);
      const overColumns = {
        ...call,
        args: call.args.map((arg) => (isFoldable(arg) ? arg : fineColumns[indexOf(fineKeys, arg)])),
      };
      ordinals.set(overColumns, index);
      return { call: overColumns };
    });
    partial = pass(unique, "partial", keyColumns, keyColumns, functions);
  }
  const groups = pass(clustered(keyColumns, partial, query), "final", keyColumns, keyColumns, calls.map(merging));

  const overGroups = (node: Expression): Expression | undefined => {
    if (node.kind === "alias" || node.kind === "literal") return undefined;
    return isAggregateCall(node) ? states[indexOf(written, node)] : keyColumns[indexOf(plan.groupBy, node)];
  };
  return projection(
    plan.list.map((item) => replace(item, overGroups)),
    groups,
    query,
    outputOf(plan),
  );
}
