// Counts, sums, averages, extremes, and the first or last value.
import { divideAndRound, tenToThe } from "../../../runtime/big-decimal";
import { type Long, longAdd, longAnd, longOr, longXor } from "../../../runtime/long";
import { AnalysisException } from "../../analysis-exception";
import { fitterOf } from "../../types/cast";
import {
  BooleanType,
  type DataType,
  DayTimeIntervalType,
  DoubleType,
  LongType,
  YearMonthIntervalType,
  isAnsiInterval,
  isFloatingPoint,
  isNumeric,
} from "../../types/data-type";
import { boundedDecimal, fitDecimal } from "../../types/decimal";
import { comparatorOf } from "../../types/ordering";
import type { Value } from "../../types/value";
import { isAnsi } from "../cast";
import { type AggregateEntry, type Aggregator, type Family, InvalidCall } from "../entry";
import { checkOrderable } from "../mismatches";
import { overflow } from "../operators/numeric-operations";
import { ANY, INTEGRAL, NUMERIC, type TypeClass, exactly } from "../parameters";
import { type Binding, applicationText, isResolved } from "../signature";
import { type Aggregation, aggregate, bufferOf, over, reducing } from "./definition";

const SUMMABLE: TypeClass = {
  text: '"NUMERIC" or "ANSI INTERVAL"',
  accepts: (type) => isNumeric(type) || isAnsiInterval(type),
  castOf: (type) => (type.kind === "timestamp" ? DoubleType : NUMERIC.castOf(type)),
};

const counter: Aggregator<number> = {
  skipsNulls: true,
  initial: () => 0,
  update: (count) => count + 1,
  merge: (count, later) => count + later,
  result: (count) => count,
};

function count({ args }: Binding): Aggregation {
  if (args.length > 0) return { type: LongType, nullable: false, aggregator: counter };
  // Spark finds this mistake later than the others, when it has lost the call's position.
  throw new AnalysisException(
    "[WRONG_NUM_ARGS.WITH_SUGGESTION] The `count` requires  >= 1 parameters but the actual number is 0. If you have to call this function with 0 " +
      'parameters, set the legacy configuration "spark.sql.legacy.allowParameterlessCount" to "true".',
  );
}

/** Gives null for a total that the type cannot hold, or fails, as the function's name says. */
function checker({ name }: Binding, type: DataType): (total: Long) => Long | null {
  const fit = fitterOf(type);
  return (total) => {
    const fitted = fit(total);
    if (fitted === null && !name.startsWith("try_")) throw overflow(type, "try_add");
    return fitted;
  };
}

function sum(binding: Binding): Aggregation {
  const [from] = binding.types;
  if (isFloatingPoint(from)) {
    // Spark's sum starts from 0.0, so it is never -0.0.
    const fromZero = (total: number): number => total + 0;
    return { type: DoubleType, aggregator: reducing<number>((a, b) => a + b, fromZero) };
  }
  if (from.kind === "decimal") {
    const type = boundedDecimal(from.precision + 10, from.scale);
    const fitted = (total: bigint): Value => fitDecimal(total, from.scale, type);
    return { type, aggregator: reducing<bigint>((a, b) => a + b, fitted) };
  }
  const type = isAnsiInterval(from) ? from : LongType;
  if (type === LongType && binding.name === "sum" && !isAnsi(binding.session)) {
    return { type, aggregator: reducing(longAdd) };
  }
  return { type, aggregator: reducing<Long>((a, b) => BigInt(a) + BigInt(b), checker(binding, type)) };
}

interface Mean<Total> {
  total: Total;
  count: number;
}

function averaging<Total>(
  zero: Total,
  add: (total: Total, value: Long) => Total,
  divide: (total: Total, count: number) => Value,
): Aggregator<Mean<Total>> {
  return {
    skipsNulls: true,
    initial: () => ({ total: zero, count: 0 }),
    update(mean, value: Long) {
      mean.total = add(mean.total, value);
      mean.count++;
      return mean;
    },
    merge: (mean, later) => ({ total: add(mean.total, later.total as Long), count: mean.count + later.count }),
    result: ({ total, count }) => (count === 0 ? null : divide(total, count)),
  };
}

function average(binding: Binding, from: DataType = binding.types[0]): Aggregation {
  const addExactly = (total: bigint, value: Long): bigint => total + BigInt(value);
  if (from.kind === "decimal") {
    const type = boundedDecimal(from.precision + 4, from.scale + 4);
    const divide = (total: bigint, count: number): Value =>
      fitDecimal(divideAndRound(total * tenToThe(type.scale - from.scale), BigInt(count), "HALF_UP"), type.scale, type);
    return { type, aggregator: averaging(0n, addExactly, divide) };
  }
  if (isAnsiInterval(from)) {
    const check = checker(binding, from);
    const divide = (total: bigint, count: number): Value =>
      check(total) === null ? null : check(divideAndRound(total, BigInt(count), "HALF_UP"));
    const type = from.kind === "dayTimeInterval" ? DayTimeIntervalType.DEFAULT : YearMonthIntervalType.DEFAULT;
    return { type, aggregator: averaging(0n, addExactly, divide) };
  }
  const add = (total: number, value: Long): number => total + Number(value);
  return { type: DoubleType, aggregator: averaging(0, add, (total, count) => total / count) };
}

function averageOf(position: number): AggregateEntry {
  return aggregate([NUMERIC, NUMERIC], (binding) => {
    const { type, aggregator } = average(binding, binding.types[position]);
    return { type, aggregator: over(aggregator, (y, x) => (position === 0 ? y : x)) };
  });
}

function extreme(sign: number): AggregateEntry {
  return aggregate([ANY], ({ name, types: [type] }) => {
    checkOrderable(name, type);
    const compare = comparatorOf(type);
    return { type, buffer: bufferOf(type), aggregator: reducing<Value>((a, b) => (sign * compare(b, a) > 0 ? b : a)) };
  });
}

type Ranked = readonly [value: Value, rank: Value];

/** `max_by` or `min_by`. Of rows that tie, the last wins. */
function extremeBy(sign: number): AggregateEntry {
  return aggregate([ANY, ANY], ({ name, types: [type, rankType] }) => {
    checkOrderable(name, rankType);
    const compare = comparatorOf(rankType);
    const best = reducing<Ranked>(
      (a, b) => (sign * compare(a[1], b[1]) > 0 ? a : b),
      ([value]) => value,
    );
    const aggregator: Aggregator<Ranked | null> = {
      ...best,
      skipsNulls: false,
      update: (state, value: Value, rank: Value) => (rank === null ? state : best.merge(state, [value, rank])),
    };
    return { type, buffer: bufferOf(type, rankType), aggregator };
  });
}

/** The state is the chosen value in an array, so that a null value differs from none. */
function picking(which: "first" | "last"): AggregateEntry {
  const plan = ({ name, args, types: [type], ignoreNulls }: Binding): Aggregation => {
    const flag = args.at(1);
    if (flag && typeof flag.constant !== "boolean") {
      throw new InvalidCall(
        undefined,
        `The second argument in ${name.replace(/(?<=st)_value/, "")} should be a boolean literal.`,
      );
    }
    const chosen = reducing<readonly [Value]>(
      (a, b) => (which === "first" ? a : b),
      ([value]) => value,
    );
    const aggregator = {
      ...over(chosen, (value) => [value]),
      skipsNulls: ignoreNulls === true || flag?.constant === true,
    };
    return { type, buffer: bufferOf(type), aggregator };
  };
  const text: AggregateEntry["text"] = (call) => applicationText(call.name, { ...call, args: call.args.slice(0, 1) });
  return aggregate([ANY, ANY], plan, { optional: 1, text });
}

function logical(combine: (a: boolean, b: boolean) => boolean): AggregateEntry {
  return aggregate([BooleanType], () => ({ type: BooleanType, aggregator: reducing(combine) }));
}

function bitwise(combine: (a: Long, b: Long) => Long): AggregateEntry {
  return aggregate([exactly(INTEGRAL)], ({ types: [type] }) => ({ type, aggregator: reducing(combine) }));
}

const avg = aggregate([SUMMABLE], (binding) => average(binding));
const total = aggregate([SUMMABLE], sum);
const every = logical((a, b) => a && b);
const some = logical((a, b) => a || b);

export const basicAggregates: Family = {
  count: aggregate([ANY], count, {
    atLeast: 0,
    text: (call) => applicationText("count", { ...call, distinct: call.distinct && isResolved(call) }),
  }),
  count_if: aggregate([BooleanType], () => ({
    type: LongType,
    nullable: false,
    aggregator: { ...counter, update: (count: number, holds: boolean) => count + Number(holds) },
  })),
  regr_count: aggregate([NUMERIC, NUMERIC], count),
  sum: total,
  try_sum: total,
  product: aggregate([DoubleType], () => ({ type: DoubleType, aggregator: reducing<number>((a, b) => a * b) })),
  avg,
  mean: avg,
  try_avg: avg,
  regr_avgy: averageOf(0),
  regr_avgx: averageOf(1),

  min: extreme(-1),
  max: extreme(1),
  min_by: extremeBy(-1),
  max_by: extremeBy(1),
  first: picking("first"),
  first_value: picking("first"),
  any_value: picking("first"),
  last: picking("last"),
  last_value: picking("last"),

  every,
  bool_and: every,
  some,
  any: some,
  bool_or: some,
  bit_and: bitwise(longAnd),
  bit_or: bitwise(longOr),
  bit_xor: bitwise(longXor),
};
