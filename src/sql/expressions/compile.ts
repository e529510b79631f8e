// Compiles resolved expressions to JavaScript. Each becomes one JavaScript expression over the variables of a function,
// with temporaries where a value is tested before use: `upper(name)` is `((t0 = row[1]) === null ? null : k0(t0))`.
// Literals and functions enter as the constants `k0`, `k1`..., so no text of the user's is ever part of the source.
import { Throwable } from "../../runtime/exceptions";
import { bindCast, isAnsi } from "../functions/cast";
import type {
  Argument,
  BoundScalar,
  Call as CallView,
  Evaluate,
  FunctionEntry,
  SessionContext,
  TaskView,
} from "../functions/entry";
import { bindFunction, lookUpFunction } from "../functions/registry";
import type { Row } from "../plans/data-source";
import type { Attribute, Call, CallModifiers, Cast, Expression, GetField } from "../plans/expression";
import { expressionText, fieldNameOf } from "../plans/expression-text";
import { isNullable, typeOf } from "../plans/output";
import { operandsOf } from "../plans/traversal";
import { queryContext } from "../query-context";
import type { DataType } from "../types/data-type";
import type { Value } from "../types/value";

const LOCATED_ERRORS =
  /^\[(?:DIVIDE_BY_ZERO|CAST_INVALID_INPUT|ARITHMETIC_OVERFLOW|NUMERIC_VALUE_OUT_OF_RANGE|INVALID_ARRAY_INDEX)/;
const DRIVER: TaskView = { partition: 0, inputFile: () => "" };

export function isFoldable(expression: Expression): boolean {
  switch (expression.kind) {
    case "literal":
      return true;
    case "call":
      return (
        expression.role === "scalar" && !expression.volatile && !expression.user && expression.args.every(isFoldable)
      );
    case "cast":
    case "alias":
    case "getField":
      return operandsOf(expression).every(isFoldable);
    default:
      return false;
  }
}

/** The value of an expression that reads no column. */
export function evaluate(expression: Expression, context: SessionContext): Value {
  if (expression.kind === "literal") return expression.value;
  const code = new Code(context, DRIVER, []);
  return code.build<() => Value>([], `return ${code.unfolded(expression)};`)();
}

const folded = new WeakMap<Expression, { readonly context: SessionContext; readonly value: Value | undefined }>();

/** Undefined also where evaluation fails: the failure belongs to the row that reaches it, if any does. */
export function constantOf(expression: Expression, context: SessionContext): Value | undefined {
  if (expression.kind === "literal") return expression.value;
  if (!isFoldable(expression)) return undefined;
  const known = folded.get(expression);
  if (known?.context === context) return known.value;
  let value: Value | undefined;
  try {
    value = evaluate(expression, context);
  } catch (thrown) {
    if (!(thrown instanceof Throwable)) throw thrown;
  }
  folded.set(expression, { context, value });
  return value;
}

/** An expression as a function's entry sees it. */
class Operand implements Argument {
  readonly type: DataType;
  readonly nullable: boolean;
  readonly literal: boolean;
  readonly fieldName: string | undefined;

  constructor(
    private readonly expression: Expression,
    private readonly context: SessionContext,
  ) {
    this.type = typeOf(expression);
    this.nullable = isNullable(expression);
    this.literal = expression.kind === "literal";
    this.fieldName = fieldNameOf(expression);
  }

  get text(): string {
    return expressionText(this.expression, "name", this.context.timeZone);
  }

  get constant(): Value | undefined {
    return constantOf(this.expression, this.context);
  }
}

export function argumentsOf(args: readonly Expression[], context: SessionContext): Argument[] {
  return args.map((arg) => new Operand(arg, context));
}

export function callView(call: CallModifiers & Pick<Call, "name" | "args">, session: SessionContext): CallView {
  const { name, distinct, ignoreNulls, seed } = call;
  return { name, args: argumentsOf(call.args, session), distinct, ignoreNulls, seed, session };
}

/** Binds a resolved call again, where it is to run. The caller knows its role. */
export function rebind<Entry extends FunctionEntry>(call: Call, context: SessionContext): ReturnType<Entry["bind"]> {
  return bindFunction(lookUpFunction(call.name) as Entry, callView(call, context));
}

export function boundCast({ child, type, mode }: Cast, context: SessionContext): BoundScalar {
  const session =
    mode === "ansi" ? { ...context, conf: new Map(context.conf).set("spark.sql.ansi.enabled", "true") } : context;
  return bindCast(new Operand(child, context), type, session, mode === "try" ? "try" : "cast");
}

function fieldOfEach(structs: readonly (Row | null)[], ordinal: number): Value {
  return structs.map((struct) => (struct === null ? null : struct[ordinal]));
}

/** One JavaScript function under construction. */
export class Code {
  private readonly constants: unknown[] = [];
  private readonly temporaries: string[] = [];
  private readonly places = new Map<number, string>();

  /** `inputs` names each parameter that is a row, with its columns. */
  constructor(
    private readonly context: SessionContext,
    private readonly task: TaskView,
    inputs: readonly (readonly [parameter: string, columns: readonly Attribute[]])[],
  ) {
    for (const [parameter, columns] of inputs) {
      columns.forEach((column, index) => this.places.set(column.id, `${parameter}[${index}]`));
    }
  }

  constant(value: unknown): string {
    if (value === null || typeof value === "boolean") return String(value);
    return `k${this.constants.push(value) - 1}`;
  }

  temporary(): string {
    const name = `t${this.temporaries.length}`;
    this.temporaries.push(name);
    return name;
  }

  of(expression: Expression): string {
    const constant = constantOf(expression, this.context);
    return constant === undefined ? this.unfolded(expression) : this.constant(constant);
  }

  array(expressions: readonly Expression[]): string {
    return `[${expressions.map((expression) => this.of(expression)).join(", ")}]`;
  }

  unfolded(expression: Expression): string {
    switch (expression.kind) {
      case "literal":
        return this.constant(expression.value);
      case "attribute": {
        const place = this.places.get(expression.id);
        if (!place) throw new Error(`no input has the column ${expression.name}#${expression.id}`);
        return place;
      }
      case "alias":
      case "sortOrder":
        return this.of(expression.child);
      case "cast":
        return this.scalar(this.located(boundCast(expression, this.context), expression), [expression.child]);
      case "call":
        return this.call(expression);
      case "getField":
        return this.field(expression);
      case "lambdaVariable":
        return `v${expression.id}`;
      case "lambda":
        return `((${expression.parameters.map(({ id }) => `v${id}`).join(", ")}) => ${this.of(expression.body)})`;
      default:
        throw new Error(`an expression of kind ${expression.kind} cannot be evaluated`);
    }
  }

  build<F>(parameters: readonly string[], body: string): F {
    const constants = this.constants.map((_, index) => `k${index}`);
    const declarations = this.temporaries.length > 0 ? `let ${this.temporaries.join(", ")};` : "";
    const source = `"use strict"; const [${constants.join(", ")}] = constants;
      return (${parameters.join(", ")}) => { ${declarations} ${body} };`;
    return new Function("constants", source)(this.constants) as F;
  }

  private call(call: Call): string {
    if (call.user?.role !== "scalar") {
      return this.scalar(this.located(rebind(call, this.context) as BoundScalar, call), call.args);
    }
    const run = this.constant(call.user.bind(call.args.map(typeOf)));
    return `${run}(${call.args.map((arg) => this.of(arg)).join(", ")})`;
  }

  /** The errors of ANSI mode show the SQL text that raised them. */
  private located(bound: BoundScalar, { origin }: Expression): BoundScalar {
    if (!origin?.fragment || bound.passing === "lazy" || bound.start || !isAnsi(this.context)) return bound;
    const evaluate: Evaluate = (...values) => {
      try {
        return bound.evaluate(...values);
      } catch (thrown) {
        if (!(thrown instanceof Throwable) || !LOCATED_ERRORS.test(thrown.getMessage() ?? "")) throw thrown;
        throw new (thrown.constructor as typeof Throwable)(thrown.getMessage() + queryContext(origin));
      }
    };
    return { ...bound, evaluate, inline: undefined };
  }

  private scalar(bound: BoundScalar, args: readonly Expression[]): string {
    const operands = args.slice(0, bound.reads).map((arg) => this.of(arg));
    const run = (): string => this.constant(bound.start ? bound.start(this.task) : bound.evaluate);
    const inline = bound.inline?.bind(bound);
    if (bound.passing === "lazy") {
      if (inline) return `(${inline(operands, () => this.temporary())})`;
      const thunks = operands.map((operand, index) => (args[index].kind === "lambda" ? operand : `() => ${operand}`));
      return `${run()}(${thunks.join(", ")})`;
    }
    if (bound.passing === "nullable" && !inline) return `${run()}(${operands.join(", ")})`;

    const variables = operands.map((operand) => (/^k\d+$/.test(operand) ? operand : this.temporary()));
    const assignments = variables.flatMap((name, index) =>
      name === operands[index] ? [] : [`(${name} = ${operands[index]})`],
    );
    const result = inline ? `(${inline(variables, () => this.temporary())})` : `${run()}(${variables.join(", ")})`;
    if (assignments.length === 0) return result;
    if (bound.passing === "nullable") return `(${assignments.join(", ")}, ${result})`;
    return `(${assignments.map((assignment) => `${assignment} === null`).join(" || ")} ? null : ${result})`;
  }

  private field({ child, ordinal }: GetField): string {
    const base = this.temporary();
    const value =
      typeOf(child).kind === "array" ? `${this.constant(fieldOfEach)}(${base}, ${ordinal})` : `${base}[${ordinal}]`;
    return `((${base} = ${this.of(child)}) === null ? null : ${value})`;
  }
}

/** Compiles functions of a row, for one task. */
export class RowCompiler {
  constructor(
    readonly context: SessionContext,
    private readonly task: TaskView = DRIVER,
  ) {}

  code(input: readonly Attribute[]): Code {
    return new Code(this.context, this.task, [["row", input]]);
  }

  value(expression: Expression, input: readonly Attribute[]): (row: Row) => Value {
    const code = this.code(input);
    return code.build(["row"], `return ${code.of(expression)};`);
  }

  projection(list: readonly Expression[], input: readonly Attribute[]): (row: Row) => Value[] {
    const code = this.code(input);
    return code.build(["row"], `return ${code.array(list)};`);
  }

  test(condition: Expression, input: readonly Attribute[]): (row: Row) => boolean {
    const code = this.code(input);
    return code.build(["row"], `return ${code.of(condition)} === true;`);
  }

  pairCode(left: readonly Attribute[], right: readonly Attribute[]): Code {
    return new Code(this.context, this.task, [
      ["left", left],
      ["right", right],
    ]);
  }
}
