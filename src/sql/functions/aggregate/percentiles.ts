// Exact percentiles count each distinct value. Approximate ones keep a summary of bounded size.
import { SparkException } from "../../../engine/exceptions";
import { INT_MAX } from "../../../runtime/arithmetic";
import type { Long } from "../../../runtime/long";
import { doubleToString } from "../../../runtime/number-text";
import {
  ArrayType,
  BooleanType,
  type DataType,
  DayTimeIntervalType,
  DoubleType,
  LongType,
  YearMonthIntervalType,
  isAnsiInterval,
} from "../../types/data-type";
import { compareDoubles } from "../../types/ordering";
import type { Value } from "../../types/value";
import type { Aggregator, Family } from "../entry";
import { outOfRange, unexpectedNull } from "../mismatches";
import { DAY_TIME, INTEGRAL, NUMERIC, YEAR_MONTH, describedAs, foldable, oneOf } from "../parameters";
import { type Binding, applicationText } from "../signature";
import { APPROXIMATE_INPUT, type Aggregation, aggregate, fromDouble, toDouble } from "./definition";
import { type QuantileSummary, addToSummary, emptySummary, mergeSummaries, quantiles } from "./quantile-summary";

const FRACTIONS = oneOf(DoubleType, new ArrayType(DoubleType, false));
const EXACT_INPUT = oneOf(NUMERIC, DAY_TIME, YEAR_MONTH);
const DEFAULT_ACCURACY = 10_000;

/** One fraction gives one value, and an array of them an array. */
function answering<State>(
  binding: Binding,
  element: DataType,
  aggregator: Omit<Aggregator<State>, "result">,
  answer: (state: State, fractions: readonly number[]) => number[],
): Aggregation {
  const written = binding.args.length === 1 ? 0.5 : foldable(binding, 1, binding.types[1], "percentage");
  if (written === null) throw unexpectedNull("percentage");
  const many = Array.isArray(written);
  const fractions = [written].flat() as number[];
  if (fractions.some((fraction) => fraction < 0 || fraction > 1)) {
    throw outOfRange("percentage", "[0.0, 1.0]", fractions.map((fraction) => `${doubleToString(fraction)}D`).join(","));
  }
  const convert = fromDouble(element);
  const result = (state: State): Value => {
    const values = answer(state, fractions).map((value) => convert(value));
    if (values.length === 0) return null;
    return many ? values : values[0];
  };
  return {
    type: many ? new ArrayType(element, false) : element,
    buffer: "object",
    aggregator: { ...aggregator, result },
  };
}

type Counts = Map<number, number>;

function tally(counts: Counts, value: number, times: number): Counts {
  return times === 0 ? counts : counts.set(value, (counts.get(value) ?? 0) + times);
}

interface Ranking {
  /** Whether the answer is one of the values, rather than between two. */
  readonly discrete?: boolean;
  readonly descending?: boolean;
}

function valuesAt(counts: Counts, fractions: readonly number[], { discrete, descending }: Ranking): number[] {
  const sorted = [...counts].sort(([a], [b]) => (descending ? compareDoubles(b, a) : compareDoubles(a, b)));
  const total = sorted.reduce((sum, [, count]) => sum + count, 0);
  const valueAt = (position: number): number => {
    let seen = 0;
    return sorted.find(([, count]) => (seen += count) > position)?.[0] ?? NaN;
  };
  return (total === 0 ? [] : fractions).map((fraction) => {
    const position = discrete ? Math.max(0, Math.ceil(total * fraction) - 1) : (total - 1) * fraction;
    const [below, above] = [Math.floor(position), Math.ceil(position)];
    const [low, high] = [valueAt(below), valueAt(above)];
    return low === high ? low : (above - position) * low + (position - below) * high;
  });
}

function exact(binding: Binding, ranking?: Ranking): Aggregation {
  const [from] = binding.types;
  const read = toDouble(from);
  const aggregator: Omit<Aggregator<Counts>, "result"> = {
    skipsNulls: true,
    initial: () => new Map(),
    update(counts, value: Value, _, frequency: Long = 1) {
      if (ranking) return tally(counts, read(value), 1);
      if (frequency < 0) throw new SparkException(`Negative values found in ${binding.args[2].text}`);
      return tally(counts, read(value), Number(frequency));
    },
    merge: (counts, later) => [...later].reduce((all, [value, times]) => tally(all, value, times), counts),
  };
  const interval = from.kind === "dayTimeInterval" ? DayTimeIntervalType.DEFAULT : YearMonthIntervalType.DEFAULT;
  return answering(binding, isAnsiInterval(from) ? interval : DoubleType, aggregator, (counts, fractions) =>
    valuesAt(counts, fractions, ranking ?? {}),
  );
}

/** `f(fraction) WITHIN GROUP (ORDER BY value)`, which the parser gives as (value, fraction, descending). */
function withinGroup(discrete: boolean): Family[string] {
  const bind = (binding: Binding): Aggregation =>
    exact(binding, { discrete, descending: binding.args[2].constant === true });
  return aggregate([EXACT_INPUT, DoubleType, BooleanType], bind, {
    text: ({ name, args: [value, fraction, descending] }) =>
      `${name}(${fraction.text}) WITHIN GROUP (ORDER BY ${value.text}${descending.text === "true" ? " DESC" : ""})`,
  });
}

function approximate(binding: Binding): Aggregation {
  const [type] = binding.types;
  const accuracy = foldable(binding, 2, LongType, "accuracy") as Long | null | undefined;
  if (accuracy === null) throw unexpectedNull("accuracy");
  if (accuracy !== undefined && (accuracy <= 0 || accuracy > INT_MAX)) {
    throw outOfRange("accuracy", `(0, ${INT_MAX}]`, `${accuracy}L`);
  }
  const read = toDouble(type);
  const aggregator: Omit<Aggregator<QuantileSummary>, "result"> = {
    skipsNulls: true,
    initial: () => emptySummary(1 / Number(accuracy ?? DEFAULT_ACCURACY)),
    update: (summary, value: Value) => addToSummary(summary, read(value)),
    merge: mergeSummaries,
  };
  return answering(binding, type, aggregator, quantiles);
}

const percentileApprox = aggregate([APPROXIMATE_INPUT, FRACTIONS, INTEGRAL], approximate, {
  optional: 1,
  text: (call) => applicationText(call.name, call, call.args.length === 2 ? [String(DEFAULT_ACCURACY)] : []),
});

export const percentiles: Family = {
  percentile: aggregate([EXACT_INPUT, describedAs('"DOUBLE"', FRACTIONS), INTEGRAL], exact, {
    optional: 1,
    text: (call) => applicationText(call.name, call, call.args.length === 2 ? ["1"] : []),
  }),
  percentile_cont: withinGroup(false),
  percentile_disc: withinGroup(true),
  median: aggregate([EXACT_INPUT], exact),
  percentile_approx: percentileApprox,
  approx_percentile: percentileApprox,
};
