import { doubleToLong } from "../../../runtime/long";
import { caster } from "../../types/cast";
import {
  type DataType,
  DateType,
  DoubleType,
  TimestampNTZType,
  TimestampType,
  isFloatingPoint,
  isNested,
} from "../../types/data-type";
import type { Value } from "../../types/value";
import type { AggregateEntry, Aggregator, BoundAggregate } from "../entry";
import { DAY_TIME, NUMERIC, type Parameter, YEAR_MONTH, coerce, oneOf } from "../parameters";
import { type Binding, type Options, applicationText, arityBetween } from "../signature";

export interface Aggregation extends Partial<Pick<BoundAggregate, "nullable" | "buffer">> {
  readonly type: DataType;
  readonly aggregator: Aggregator;
}

/** Unless it says otherwise, an aggregate is nullable and keeps a state of fixed size. */
export function aggregate(
  parameters: readonly Parameter[],
  plan: (binding: Binding) => Aggregation,
  { name, text, optional = 0, atLeast }: Pick<Options, "name" | "text" | "optional" | "atLeast"> = {},
): AggregateEntry {
  return {
    kind: "aggregate",
    arity: atLeast === undefined ? arityBetween(parameters.length - optional, parameters.length) : { atLeast },
    text: text ?? ((call) => applicationText(name ?? call.name, call)),
    bind(call) {
      const types = coerce(call.args, parameters);
      return { argumentTypes: types, nullable: true, buffer: "fixed", ...plan({ ...call, types }) };
    },
  };
}

/** For a state that holds values of these types. */
export function bufferOf(...types: DataType[]): BoundAggregate["buffer"] {
  return types.some((type) => isNested(type) || type.kind === "string" || type.kind === "binary")
    ? "variable"
    : "fixed";
}

/** Folds the values that are not null with one associative operation. */
export function reducing<T extends Value>(
  combine: (a: T, b: T) => T,
  finish = (state: T): Value => state,
): Aggregator<T | null> {
  const step = (state: T | null, value: T): T => (state === null ? value : combine(state, value));
  return {
    skipsNulls: true,
    initial: () => null,
    update: step,
    merge: (state, later) => (later === null ? state : step(state, later)),
    result: (state) => (state === null ? null : finish(state)),
  };
}

/** The same aggregator over other arguments. */
export function over<State>(
  aggregator: Aggregator<State>,
  pick: (first: Value, second: Value) => Value,
): Aggregator<State> {
  return {
    ...aggregator,
    update: (state, first: Value, second: Value) => aggregator.update(state, pick(first, second)),
  };
}

export const APPROXIMATE_INPUT = oneOf(NUMERIC, DateType, TimestampType, TimestampNTZType, YEAR_MONTH, DAY_TIME);

export function toDouble(type: DataType): (value: Value) => number {
  return type.kind === "decimal" ? (caster(type, DoubleType, "UTC") as (value: Value) => number) : Number;
}

export function fromDouble(type: DataType): (value: number) => Value {
  if (type.kind === "decimal") return caster(DoubleType, type, "UTC");
  return isFloatingPoint(type) ? (value) => value : doubleToLong;
}
