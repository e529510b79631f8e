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
import { aggregateRows } from "./aggregate-step";
import { clustered } from "./exchange";
import { type AggregateFunction, type AggregatePass, boundAggregate } from "./groups";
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
  if (leaders.length <= 1 && !leaders[0]?.filter) {
    return { child, calls, distinct: leaders.flatMap(distinctArgumentsOf) };
  }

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

/** What a pass groups by, and the columns in which it gives those values. */
interface Keys {
  readonly values: readonly Expression[];
  readonly columns: readonly Attribute[];
}

function keysOf(values: readonly Expression[]): Keys {
  return { values, columns: values.map(columnFor) };
}

/** The keys as the pass after reads them. */
function carried({ columns }: Keys): Keys {
  return { values: columns, columns };
}

function merging(functions: readonly AggregateFunction[]): AggregateFunction[] {
  return functions.map((each) => ({ ...each, merges: true }));
}

class Passes {
  constructor(
    private readonly buffer: AggregatePass["buffer"],
    private readonly query: Query,
  ) {}

  partial(child: Operator, keys: Keys, functions: readonly AggregateFunction[]): Operator {
    return this.pass("partial", child, keys, functions);
  }

  /** Brings equal keys together, and merges their states. */
  complete(phase: "merge" | "final", partial: Operator, keys: Keys, functions: readonly AggregateFunction[]): Operator {
    return this.pass(phase, clustered(keys.columns, partial, this.query), carried(keys), merging(functions));
  }

  /** A partial pass in which the DISTINCT functions meet each combination of the values once. */
  partialOfDistinct(
    child: Operator,
    keys: Keys,
    distinct: readonly Expression[],
    functions: readonly AggregateFunction[],
  ): Operator {
    const extra = keysOf(distinct.filter((value) => indexOf(keys.values, value) < 0));
    const fine = { values: [...keys.values, ...extra.values], columns: [...keys.columns, ...extra.columns] };
    const regular = functions.filter(({ call }) => !call.distinct);
    const unique = this.complete("merge", this.partial(child, fine, regular), fine, regular);
    const read = (arg: Expression): Expression => (isFoldable(arg) ? arg : fine.columns[indexOf(fine.values, arg)]);
    const overUnique = functions.map(({ call, state }) =>
      call.distinct
        ? { call: { ...call, args: call.args.map(read) }, state, merges: false }
        : { call, state, merges: true },
    );
    return this.partial(unique, carried(keys), overUnique);
  }

  private pass(
    phase: AggregatePass["phase"],
    child: Operator,
    keys: Keys,
    functions: readonly AggregateFunction[],
  ): Operator {
    const { buffer } = this;
    const text = (): string => {
      const names = functions.map(({ call }) => (phase === "final" ? "" : `${phase}_`) + expressionText(call, "plan"));
      return `${OPERATOR_NAMES[buffer]}(keys=${listText(keys.values)}, functions=[${names.join(", ")}])`;
    };
    const renamed = child.clusterings.map((clustering) =>
      clustering.map((part) => keys.columns[indexOf(keys.values, part)]),
    );
    const clusterings = renamed.filter((clustering) => clustering.every(Boolean));
    const output = [...keys.columns, ...functions.map(({ state }) => state)];
    const pass = { keys: keys.values, functions, input: child.output, buffer, phase };
    return stepOperator(child, this.query, aggregateRows, pass, { text, output, clusterings });
  }
}

export function aggregation(plan: Aggregate, input: Operator, query: Query): Operator {
  const written = distinctExpressions(plan.list.flatMap((item) => findAll(item, isAggregateCall)));
  const buffers = written.map((call) => boundAggregate(call, query.context).buffer);
  const passes = new Passes((["object", "variable"] as const).find((kind) => buffers.includes(kind)) ?? "fixed", query);
  const { child, calls, distinct } = separated(written, input, query);
  const functions = calls.map((call, index) => ({ call, state: columnFor(written[index]), merges: false }));
  const keys = keysOf(plan.groupBy);

  const partial =
    distinct.length === 0
      ? passes.partial(child, keys, functions)
      : passes.partialOfDistinct(child, keys, distinct, functions);
  const groups = passes.complete("final", partial, keys, functions);
  const overGroups = (node: Expression): Expression | undefined => {
    if (node.kind === "alias" || node.kind === "literal") return undefined;
    return isAggregateCall(node) ? functions[indexOf(written, node)].state : keys.columns[indexOf(keys.values, node)];
  };
  const list = plan.list.map((item) => replace(item, overGroups));
  return projection(list, groups, query, outputOf(plan));
}
