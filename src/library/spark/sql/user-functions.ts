// Functions written in Scala, as plans hold them: each binds, in the task that runs it, to code over SQL values.
import { bound } from "../../../engine/bound";
import { SparkException } from "../../../engine/exceptions";
import { arraySet } from "../../../runtime/arrays";
import { asThrowable } from "../../../runtime/exceptions";
import { stringOf } from "../../../runtime/reflection";
import { ScalaObject, staticsOf } from "../../../runtime/scala-object";
import { registerStatics } from "../../../runtime/statics";
import type { TypeTag } from "../../../runtime/type-tag";
import {
  type Attribute,
  type Expression,
  type UserAggregate,
  type UserFunction,
  type UserScalar,
  alias,
} from "../../../sql/plans/expression";
import { structOf } from "../../../sql/plans/output";
import { replace } from "../../../sql/plans/traversal";
import { containsType } from "../../../sql/types/coercion";
import { type DataType, StructType } from "../../../sql/types/data-type";
import type { Value } from "../../../sql/types/value";
import { activeZone } from "./active-session";
import { Column, TypedColumn, expressionsOf } from "./column";
import { ExpressionEncoder, rowEncoder } from "./encoder";
import { externalFromSql, fromSql } from "./from-sql";
import { GenericRow } from "./generic-row";
import { ROW_CLASS, type Shape, externalShape, isPrimitive, shapeOf, sqlTypeOf } from "./shape";
import { toSql } from "./to-sql";
import { type Code, type Decoding, decoderOf } from "./typed-steps";

type BoundAggregate = ReturnType<UserAggregate["bind"]>;

function callOf(user: UserFunction, columns: readonly Column[], distinct?: boolean): Column {
  return new Column({ kind: "unresolvedFunction", name: user.name, args: expressionsOf(columns), user, distinct });
}

function simpleNameOf(instance: object): string {
  return staticsOf(instance).className.replace(/\$$/, "").split(/[.$]/).at(-1) ?? "";
}

export class UserDefinedFunction extends ScalaObject {
  static override readonly className = "org.apache.spark.sql.expressions.SparkUserDefinedFunction";

  /** `parts` are the first fields that it prints. */
  constructor(
    private readonly user: UserFunction,
    private readonly parts: readonly unknown[],
    private readonly givenName?: string,
  ) {
    super();
  }

  definition(): UserFunction {
    return this.user;
  }

  apply(columns: readonly Column[]): Column {
    return callOf(this.user, columns);
  }

  nullable(): boolean {
    return this.user.nullable;
  }

  deterministic(): boolean {
    return this.user.role !== "scalar" || this.user.deterministic;
  }

  withName(name: string): UserDefinedFunction {
    return new UserDefinedFunction({ ...this.user, name }, this.parts, name);
  }

  asNonNullable(): UserDefinedFunction {
    return new UserDefinedFunction({ ...this.user, nullable: false }, this.parts, this.givenName);
  }

  asNondeterministic(): UserDefinedFunction {
    return new UserDefinedFunction({ ...this.user, deterministic: false } as UserScalar, this.parts, this.givenName);
  }

  override toString(): string {
    const name = this.givenName === undefined ? "None" : `Some(${this.givenName})`;
    const fields = [...this.parts.map(stringOf), name, this.nullable(), this.deterministic()];
    return `${this.user.role === "scalar" ? "SparkUserDefinedFunction" : "UserDefinedAggregator"}(${fields.join()})`;
  }
}

/** A null for a primitive parameter gives null without a call. A parameter without a shape takes what a Row would hold. */
function bindScalar(
  f: Code,
  parameters: readonly (Shape | undefined)[],
  result: Shape,
  zone: string,
  types: readonly DataType[],
): (...args: Value[]) => Value {
  const decoders = parameters.map((shape, index) =>
    shape
      ? fromSql(shape, types[index], { path: [`- root class: "${shape.className}"`], column: "input", zone })
      : externalFromSql(types[index]),
  );
  const primitives = parameters.flatMap((shape, index) => (shape && isPrimitive(shape) ? [index] : []));
  const encode = toSql(result);
  return (...args) => {
    for (const index of primitives) if (args[index] === null) return null;
    try {
      return encode(
        decoders.length === 1 ? f(decoders[0](args[0])) : f(...decoders.map((decode, index) => decode(args[index]))),
      );
    } catch (thrown) {
      const cause = asThrowable(thrown);
      if (!cause) throw thrown;
      const signature = `(${types.map((type) => type.catalogString()).join(", ")}) => ${sqlTypeOf(result).catalogString()}`;
      throw new SparkException(
        `[FAILED_EXECUTE_UDF] Failed to execute user defined function (\`${stringOf(f).split("@")[0]}\`: ${signature}).`,
        cause,
      );
    }
  };
}

function parameterShape(tag: TypeTag): Shape | undefined {
  const mentionsRow = (type: TypeTag): boolean =>
    [ROW_CLASS, "scala.Any", "java.lang.Object", "scala.AnyRef"].includes(type.name) || type.args.some(mentionsRow);
  return mentionsRow(tag) ? undefined : shapeOf(tag);
}

export function scalaUdf(f: Code, ...tags: TypeTag[]): UserDefinedFunction {
  const result = shapeOf(tags[0]);
  const parameters = tags.slice(1).map(parameterShape);
  const inputTypes = parameters.map((shape) => {
    const type = shape && sqlTypeOf(shape);
    return type && !containsType(type, ({ kind }) => kind === "struct") ? type : undefined;
  });
  const type = sqlTypeOf(result);
  const bind = bound(bindScalar, f, parameters, result, activeZone());
  const nullIfNull = parameters.map((shape) => shape !== undefined && isPrimitive(shape));
  const user: UserScalar = {
    role: "scalar",
    name: "UDF",
    inputTypes,
    nullIfNull,
    type,
    nullable: !isPrimitive(result),
    deterministic: true,
    bind,
  };
  const optional = (shape: Shape | undefined): string => (shape ? `Some(${new ExpressionEncoder(shape)})` : "None");
  return new UserDefinedFunction(user, [f, type, `List(${parameters.map(optional).join(", ")})`, optional(result)]);
}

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
    name: simpleNameOf(aggregator),
    inputTypes,
    type: sqlTypeOf(shape),
    nullable: !isPrimitive(shape),
    bind,
  };
}

export function aggregatorUdf(aggregator: Aggregator, encoder: ExpressionEncoder): UserDefinedFunction {
  const user = aggregateOf(aggregator, { encoder, schema: encoder.schema(), zone: activeZone() });
  return new UserDefinedFunction({ ...user, name: user.name.toLowerCase(), nullable: true }, [aggregator, encoder]);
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
    return node === expression ? alias(call, `${user.name}(${encoder.shape.className})`) : call;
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

export class MutableAggregationBuffer extends GenericRow {
  static override readonly className = "org.apache.spark.sql.expressions.MutableAggregationBuffer";

  constructor(override readonly schema: StructType) {
    super(schema.fields.map(() => null));
  }

  update(index: number, value: unknown): void {
    arraySet(this.values, index, value);
  }
}

export abstract class UserDefinedAggregateFunction extends ScalaObject {
  static override readonly className: string = "org.apache.spark.sql.expressions.UserDefinedAggregateFunction";

  abstract inputSchema(): StructType;
  abstract bufferSchema(): StructType;
  abstract dataType(): DataType;
  abstract initialize(buffer: MutableAggregationBuffer): void;
  abstract update(buffer: MutableAggregationBuffer, input: GenericRow): void;
  abstract merge(buffer: MutableAggregationBuffer, other: GenericRow): void;
  abstract evaluate(buffer: GenericRow): unknown;

  definition(): UserFunction {
    const inputTypes = this.inputSchema().fields.map((field) => field.dataType);
    return {
      role: "aggregate",
      name: simpleNameOf(this).toLowerCase(),
      inputTypes,
      type: this.dataType(),
      nullable: true,
      bind: bound(bindUntyped, this as UserDefinedAggregateFunction),
    };
  }

  apply(columns: readonly Column[]): Column {
    return callOf(this.definition(), columns);
  }

  distinct(columns: readonly Column[]): Column {
    return callOf(this.definition(), columns, true);
  }
}

function bindUntyped(udaf: UserDefinedAggregateFunction): BoundAggregate {
  const [decode, encode] = [externalFromSql(udaf.inputSchema()), toSql(externalShape(udaf.dataType()))];
  const changed = (state: unknown, change: (buffer: MutableAggregationBuffer) => void): unknown => {
    change(state as MutableAggregationBuffer);
    return state;
  };
  return {
    zero: () => changed(new MutableAggregationBuffer(udaf.bufferSchema()), (buffer) => udaf.initialize(buffer)),
    update: (state, ...args) => changed(state, (buffer) => udaf.update(buffer, decode(args) as GenericRow)),
    merge: (state, other) => changed(state, (buffer) => udaf.merge(buffer, other as GenericRow)),
    result: (state) => encode(udaf.evaluate(state as GenericRow)),
  };
}

registerStatics("spark.sql", { MutableAggregationBuffer, ReduceAggregator, bindAggregator, bindScalar, bindUntyped });
