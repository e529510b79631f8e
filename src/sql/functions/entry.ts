// What a function is. An entry names a call and binds it: from the arguments' types and constant values it decides the
// casts, the result type and the evaluation. Binding again over the cast arguments gives the same result, so a plan can
// hold only the function's name, and bind it wherever it runs.
import type { Long } from "../../runtime/long";
import type { DataType, StructField } from "../types/data-type";
import type { Value } from "../types/value";

export interface Typed {
  readonly type: DataType;
  readonly nullable: boolean;
}

export interface Argument extends Typed {
  /** As a column's name shows it: strings without quotes, and no implicit casts. */
  readonly text: string;
  /** The value of a foldable argument; undefined for any other. */
  readonly constant?: Value;
  /** Whether it is a bare literal. An integer literal meets a decimal with only as many digits as it has. */
  readonly literal?: boolean;
  /** The name of a column, field or alias. `struct` and `arrays_zip` name their fields by it. */
  readonly fieldName?: string;
}

/** What a function may read of the session. It is plain data, fixed for the length of a query. */
export interface SessionContext {
  readonly timeZone: string;
  /** When the query started, in microseconds. */
  readonly now: Long;
  readonly database: string;
  readonly user: string;
  /** The settings that the user has set. */
  readonly conf: ReadonlyMap<string, string>;
}

/** A call as written, which is enough to name it. Types, where they are known, can change the name: `date_add(d, 1)`. */
export interface WrittenCall {
  /** In lower case. */
  readonly name: string;
  readonly args: readonly (Partial<Argument> & Pick<Argument, "text">)[];
  readonly distinct?: boolean;
  /** `IGNORE NULLS`. */
  readonly ignoreNulls?: boolean;
}

export interface Call extends WrittenCall {
  /** A lambda has the type and nullability of its body. */
  readonly args: readonly Argument[];
  readonly session: SessionContext;
  /** For random values, where the call names no seed of its own. */
  readonly seed?: Long;
}

/** A value, a function for a lambda or a lazy argument, or nothing for an argument that was left out. */
type Passed = Value | ((...values: Value[]) => Value) | undefined;

/**
 * An entry declares the values that it takes by the narrower JavaScript types that its `argumentTypes` guarantee.
 * TypeScript allows that only of a method, so this is a method's type.
 */
export type Evaluate<Result = Value> = { evaluate(...values: Passed[]): Result }["evaluate"];

interface Bound extends Typed {
  /** The type to cast each argument to, if it has another. For a lambda, the type to cast its body to. */
  readonly argumentTypes: readonly DataType[];
}

/** The task in which an expression runs. */
export interface TaskView {
  readonly partition: number;
  /** The URI of the file being read, or "". */
  inputFile(): string;
}

export interface BoundScalar extends Bound {
  /**
   * How `evaluate` takes its arguments. A lambda always comes as a JavaScript function of values.
   * - `strict`: the caller gives null, without a call, as soon as an argument is null.
   * - `nullable`: as values, null included.
   * - `lazy`: as functions of no arguments.
   */
  readonly passing: "strict" | "nullable" | "lazy";
  readonly evaluate: Evaluate;
  /** How many arguments it takes, where the rest are constants that it holds already. */
  readonly reads?: number;
  /** Replaces `evaluate` in a function that is not deterministic. It is called once for each task. */
  readonly start?: (task: TaskView) => Evaluate;
  /**
   * The same as a JavaScript expression, which the caller puts in parentheses. For `lazy` the operands are expressions,
   * each to be used at most once, and `temporary` declares a variable. Otherwise they are variables.
   */
  readonly inline?: (operands: readonly string[], temporary: () => string) => string;
}

/**
 * A state is what `structuredClone` can copy. `update` and `merge` may change their first state and return it; `result`
 * leaves it fit for more updates. DISTINCT and FILTER are the caller's to apply.
 */
export interface Aggregator<State = unknown> {
  /** Whether the caller drops a row in which any argument is null. */
  readonly skipsNulls: boolean;
  initial(): State;
  update(state: State, ...values: (Value | undefined)[]): State;
  merge(state: State, later: State): State;
  result(state: State): Value;
}

export interface BoundAggregate extends Bound {
  readonly aggregator: Aggregator;
  /**
   * How Spark keeps the state, which decides its operator and so the order of the groups: `fixed` in a HashAggregate,
   * `variable` in a SortAggregate, `object` in an ObjectHashAggregate.
   */
  readonly buffer: "fixed" | "variable" | "object";
}

/** One partition of a window, sorted. Rows are numbered from 0, and every range is half-open. */
export interface WindowPartition {
  readonly size: number;
  argument(position: number, row: number): Value;
  /** The rows that tie with this one in the window's order. */
  peersStart(row: number): number;
  peersEnd(row: number): number;
  frameStart(row: number): number;
  frameEnd(row: number): number;
}

export interface BoundWindow extends Bound {
  /** The ROWS frame that the function imposes, as offsets from the current row; -Infinity is UNBOUNDED PRECEDING. */
  readonly frame?: { readonly lower: number; readonly upper: number };
  /** The result for each row of the partition. */
  compute(partition: WindowPartition): Value[];
}

export interface BoundGenerator {
  readonly argumentTypes: readonly DataType[];
  readonly fields: readonly StructField[];
  /** Whether the caller gives one row of nulls where there would be none, as for `explode_outer`. */
  readonly outer: boolean;
  /** Takes the values, null included, and gives the rows. */
  readonly generate: Evaluate<readonly (readonly Value[])[]>;
}

interface Entry<Kind extends string, Result> {
  readonly kind: Kind;
  /** The numbers of arguments that it takes, or the least of them. */
  readonly arity: readonly number[] | { readonly atLeast: number };
  /** The column's name, where it is not `name(a, b)`. */
  readonly text?: (call: WrittenCall) => string;
  readonly bind: (call: Call) => Result;
}

export interface ScalarEntry extends Entry<"scalar", BoundScalar> {
  /** In a higher-order function: the position from which on every argument is a lambda, or the body of one. */
  readonly firstLambda?: number;
  /**
   * In a higher-order function: the parameters of the lambda at `position`, which was written with `count` of them.
   * `args` are the arguments before the first lambda. May throw `TypeMismatch`.
   */
  readonly lambdaParameters?: (args: readonly Argument[], position: number, count: number) => readonly Typed[];
}

export type AggregateEntry = Entry<"aggregate", BoundAggregate>;
/** Needs an ordered window. */
export type WindowEntry = Entry<"window", BoundWindow>;
export type GeneratorEntry = Entry<"generator", BoundGenerator>;

export type FunctionEntry = ScalarEntry | AggregateEntry | WindowEntry | GeneratorEntry;

export type Family = Readonly<Record<string, FunctionEntry>>;

/** A call that analysis must reject. The analyser makes an AnalysisException of it, with the position and the plan. */
export class InvalidCall extends Error {
  constructor(
    /** Such as `WRONG_NUM_ARGS.WITHOUT_SUGGESTION`; undefined where Spark gives none. */
    readonly errorClass: string | undefined,
    text: string,
  ) {
    super(errorClass === undefined ? text : `[${errorClass}] ${text}`);
  }
}

/** What `bind` throws for a DATATYPE_MISMATCH. The registry adds the call's text. */
export class TypeMismatch extends Error {
  constructor(
    readonly subClass: string,
    reason: string,
    /** What the message calls the expression, where Spark has rewritten it by then. */
    private readonly subject?: string,
  ) {
    super(reason);
  }

  of(callText: string): InvalidCall {
    const text = `Cannot resolve "${this.subject ?? callText}" due to data type mismatch: ${this.message}`;
    return new InvalidCall(`DATATYPE_MISMATCH.${this.subClass}`, text);
  }
}

export function wrongArity(name: string, expected: string, actual: number): InvalidCall {
  return new InvalidCall(
    "WRONG_NUM_ARGS.WITHOUT_SUGGESTION",
    `The \`${name}\` requires ${expected} parameters but the actual number is ${actual}. Please, refer to ` +
      "'https://spark.apache.org/docs/latest/sql-ref-functions.html' for a fix.",
  );
}
