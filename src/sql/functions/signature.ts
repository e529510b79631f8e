// Entries for the many functions that a list of parameters and a result type describe.
import { type DataType, NullType } from "../types/data-type";
import { literalText } from "../types/text";
import type { Value } from "../types/value";
import type { BoundScalar, Call, Evaluate, ScalarEntry, WrittenCall } from "./entry";
import { type Parameter, anyNullable, coerce, fit } from "./parameters";

/** A call, with the types that its arguments are cast to. */
export interface Binding extends Call {
  readonly types: readonly DataType[];
}

export interface Options {
  /** What a column's name calls the function. */
  readonly name?: string;
  readonly text?: ScalarEntry["text"];
  /** The values of the last parameters where they are left out. A column's name shows them. */
  readonly defaults?: readonly Value[];
  /** How many of the last parameters may be left out without a default. */
  readonly optional?: number;
  /** The last parameter takes any number of arguments, so that there are at least this many in all. */
  readonly atLeast?: number;
  /** By default, the result is nullable if an argument is. */
  readonly nullable?: boolean | ((binding: Binding) => boolean);
  readonly passing?: BoundScalar["passing"];
}

export type Result = DataType | ((binding: Binding) => DataType);

export const NULLABLE: Options = { nullable: true };

/** The result type of a function that keeps its first argument's. */
export const SAME: Result = ({ types }) => types[0];

export function applicationText(name: string, { args, distinct }: WrittenCall, more: readonly string[] = []): string {
  return `${name}(${distinct ? "DISTINCT " : ""}${[...args.map(({ text }) => text), ...more].join(", ")})`;
}

/** Whether analysis has seen the call. Until then, Spark prints a few functions in another way. */
export function isResolved({ args }: WrittenCall): boolean {
  return args.every(({ type }) => type !== undefined);
}

export function infix(symbol: string): (call: WrittenCall) => string {
  return ({ args }) => `(${args.map(({ text }) => text).join(` ${symbol} `)})`;
}

export function arityBetween(least: number, most: number): number[] {
  return Array.from({ length: most - least + 1 }, (_, i) => least + i);
}

/** A function whose evaluation depends on its arguments' types, their constant values or the session. */
export function prepared(
  parameters: readonly Parameter[],
  result: Result,
  prepare: (binding: Binding) => Evaluate,
  options: Options = {},
): ScalarEntry {
  const { defaults = [], optional = defaults.length, atLeast, nullable, passing = "strict" } = options;
  const missing = ({ args }: WrittenCall): Value[] => defaults.slice(args.length - (parameters.length - optional));
  const missingText = (call: WrittenCall): string[] =>
    missing(call).map((value, i) =>
      literalText(value, fit(NullType, parameters[call.args.length + i]) ?? NullType, "UTC"),
    );

  return {
    kind: "scalar",
    arity: atLeast === undefined ? arityBetween(parameters.length - optional, parameters.length) : { atLeast },
    text: options.text ?? ((call) => applicationText(options.name ?? call.name, call, missingText(call))),
    bind(call) {
      const binding = { ...call, types: coerce(call.args, parameters) };
      const evaluate = prepare(binding);
      const rest = missing(call);
      return {
        argumentTypes: binding.types,
        type: typeof result === "function" ? result(binding) : result,
        nullable:
          typeof nullable === "function" ? nullable(binding) : (nullable ?? anyNullable(call.args, binding.types)),
        passing,
        evaluate: rest.length === 0 ? evaluate : (...values) => evaluate(...values, ...rest),
      };
    },
  };
}

/** A function whose result follows from the call alone. */
export function constant(
  parameters: readonly Parameter[],
  result: Result,
  valueOf: (binding: Binding) => Value,
  options?: Options,
): ScalarEntry {
  return prepared(parameters, result, (binding) => () => valueOf(binding), options);
}

export function scalar(
  parameters: readonly Parameter[],
  result: Result,
  evaluate: Evaluate,
  options?: Options,
): ScalarEntry {
  return prepared(parameters, result, () => evaluate, options);
}

/** One name for several functions, chosen by the call. */
export function overloaded(arity: ScalarEntry["arity"], choose: (call: WrittenCall) => ScalarEntry): ScalarEntry {
  return {
    kind: "scalar",
    arity,
    text: (call) => choose(call).text?.(call) ?? applicationText(call.name, call),
    bind: (call) => choose(call).bind(call),
  };
}

/** A function that gives null for a null argument, and is nullable only then unless `nullable` says otherwise. */
export function strict(
  call: Call,
  argumentTypes: readonly DataType[],
  type: DataType,
  evaluate: Evaluate,
  nullable: boolean = false,
): BoundScalar {
  return {
    argumentTypes,
    type,
    nullable: nullable || anyNullable(call.args, argumentTypes),
    passing: "strict",
    evaluate,
  };
}

/** `strict`, where all the arguments are cast to one type. */
export function strictOver(call: Call, argumentType: DataType, type: DataType, evaluate: Evaluate): BoundScalar {
  const argumentTypes = call.args.map(() => argumentType);
  return strict(call, argumentTypes, type, evaluate);
}

/** Builds again only when the key changes: a pattern is usually the same on every row. */
export function remembering<Built>(build: (key: string) => Built): (key: string) => Built {
  let last: { key: string; built: Built } | undefined;
  return (key) => {
    if (last?.key !== key) last = { key, built: build(key) };
    return last.built;
  };
}
