// UDFs as plans hold them: each binds, in the task that runs it, to code over SQL values.
import { bound } from "../../../engine/bound";
import { SparkException } from "../../../engine/exceptions";
import { asThrowable } from "../../../runtime/exceptions";
import { stringOf } from "../../../runtime/reflection";
import { ScalaObject, staticsOf } from "../../../runtime/scala-object";
import { registerStatics } from "../../../runtime/statics";
import type { TypeTag } from "../../../runtime/type-tag";
import type { UserAggregate, UserFunction, UserScalar } from "../../../sql/plans/expression";
import type { DataType } from "../../../sql/types/data-type";
import { containsType } from "../../../sql/types/nested-types";
import type { Value } from "../../../sql/types/value";
import { activeZone } from "./active-session";
import { Column, expressionsOf } from "./column";
import { ExpressionEncoder } from "./encoder";
import { externalFromSql, fromSql } from "./from-sql";
import { ROW_CLASS, type Shape, isPrimitive, shapeOf, sqlTypeOf } from "./shape";
import { toSql } from "./to-sql";
import type { Code } from "./typed-steps";

export function callOf(user: UserFunction, columns: readonly Column[], distinct?: boolean): Column {
  return new Column({ kind: "unresolvedFunction", name: user.name, args: expressionsOf(columns), user, distinct });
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

registerStatics("spark.sql", { bindScalar });

export type BoundAggregate = ReturnType<UserAggregate["bind"]>;

export function simpleNameOf(instance: object): string {
  const parts = staticsOf(instance).className.split(/[.$](?=.)/);
  return parts[parts.length - 1];
}
