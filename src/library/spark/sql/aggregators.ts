// The typed Aggregator, as an aggregate function of a plan.
import { bound } from "../../../engine/bound";
import { ScalaObject } from "../../../runtime/scala-object";
import { registerStatics } from "../../../runtime/statics";
import {
  type Attribute,
  type Expression,
  type UserAggregate,
  type UserFunction,
  alias,
} from "../../../sql/plans/expression";
import { structOf } from "../../../sql/plans/output";
import { replace } from "../../../sql/plans/traversal";
import { StructType } from "../../../sql/types/data-type";
import { activeZone } from "./active-session";
import { TypedColumn } from "./column";
import { ExpressionEncoder, rowEncoder } from "./encoder";
import { isPrimitive, sqlTypeOf } from "./shape";
import { toSql } from "./to-sql";
import { type Code, type Decoding, decoderOf } from "./typed-steps";
import { type BoundAggregate, UserDefinedFunction, callOf, simpleNameOf } from "./user-functions";

export abstract class Aggregator extends ScalaObject {
  static override readonly className: string = "org.apache.spark.sql.expressions.Aggregator";

  abstract zero(): unknown;
  abstract reduce(buffer: unknown, element: unknown): unknown;
  abstract merge(first: unknown, second: unknown): unknown;
  abstract finish(buffer: unknown): unknown;
  abstract outputEncoder(): ExpressionEncoder;

  toColumn(): TypedColumn {
    return new TypedColumn(callOf(awaitingInput(this), []).expr, this.outputEncoder());
  }
}

function bindAggregator(aggregator: Aggregator, input: Decoding): BoundAggregate {
  const [decode, encode] = [decoderOf(input), toSql(aggregator.outputEncoder().shape)];
  return {
    zero: () => aggregator.zero(),
    update: (buffer, ...args) => aggregator.reduce(buffer, decode(args)),
    merge: (first, second) => aggregator.merge(first, second),
    result: (buffer) => encode(aggregator.finish(buffer)),
  };
}

function aggregateOf(aggregator: Aggregator, input: Decoding): UserAggregate {
  const { shape } = aggregator.outputEncoder();
  const inputTypes = input.schema.fields.map((field) => field.dataType);
  const bind = bound(bindAggregator, aggregator, input);
  return {
    role: "aggregate",
    name: simpleNameOf(aggregator).replace(/\$$/, ""),
    inputTypes,
    type: sqlTypeOf(shape),
    nullable: !isPrimitive(shape),
    bind,
  };
}

export function aggregatorUdf(aggregator: Aggregator, encoder: ExpressionEncoder): UserDefinedFunction {
  const user = aggregateOf(aggregator, { encoder, schema: encoder.schema(), zone: activeZone() });
  const name = simpleNameOf(aggregator).toLowerCase();
  return new UserDefinedFunction({ ...user, name, nullable: true }, [aggregator, encoder]);
}

/** An Aggregator's column learns what it reads only from the Dataset that it is used on. */
const waitingAggregators = new WeakMap<UserFunction, Aggregator>();

function awaitingInput(aggregator: Aggregator): UserFunction {
  const schema = new StructType();
  const user = aggregateOf(aggregator, { encoder: rowEncoder(schema), schema, zone: activeZone() });
  waitingAggregators.set(user, aggregator);
  return user;
}

export function withTypedInput(
  expression: Expression,
  encoder: ExpressionEncoder,
  columns: readonly Attribute[],
): Expression {
  return replace(expression, (node) => {
    const aggregator = node.kind === "unresolvedFunction" && node.user && waitingAggregators.get(node.user);
    if (!aggregator) return undefined;
    const user = aggregateOf(aggregator, { encoder, schema: structOf(columns), zone: activeZone() });
    const call = { ...node, user, args: columns };
    const input = isPrimitive(encoder.shape) ? sqlTypeOf(encoder.shape).simpleString() : encoder.shape.className;
    return node === expression ? alias(call, `${user.name}(${input})`) : call;
  });
}

/** Its buffer is an array of no element or one. */
class ReduceAggregator extends Aggregator {
  static override readonly className = "org.apache.spark.sql.expressions.ReduceAggregator";

  constructor(
    private readonly f: Code,
    private readonly encoder: ExpressionEncoder,
  ) {
    super();
  }

  zero(): unknown[] {
    return [];
  }

  reduce(buffer: unknown[], element: unknown): unknown[] {
    return [buffer.length === 0 ? element : this.f(buffer[0], element)];
  }

  merge(first: unknown[], second: unknown[]): unknown[] {
    return second.length === 0 ? first : this.reduce(first, second[0]);
  }

  finish(buffer: unknown[]): unknown {
    return buffer[0];
  }

  outputEncoder(): ExpressionEncoder {
    return this.encoder;
  }
}

export function reducerColumn(f: Code, encoder: ExpressionEncoder): TypedColumn {
  return new ReduceAggregator(f, encoder).toColumn();
}

registerStatics("spark.sql", { ReduceAggregator, bindAggregator });
