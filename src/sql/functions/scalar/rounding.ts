import { BigDecimal, type RoundingMode } from "../../../runtime/big-decimal";
import { type Long, doubleToLong } from "../../../runtime/long";
import { wrapperOf } from "../../types/cast";
import {
  type DataType,
  DecimalType,
  DoubleType,
  IntegerType,
  LongType,
  MAX_PRECISION,
  isFloatingPoint,
} from "../../types/data-type";
import { boundedDecimal, decimalToDouble, fitDecimal, rescale } from "../../types/decimal";
import { type Evaluate, type Family, InvalidCall, type ScalarEntry, wrongArity } from "../entry";
import { DECIMAL, NUMERIC, foldable, oneOf } from "../parameters";
import { type Binding, applicationText, isResolved, overloaded, prepared } from "../signature";

/** No type has digits further than this from the point. */
const FURTHEST_DIGIT = 400;

/** Rounds the digits that the double prints as, so 1.005 becomes 1.01. */
export function roundDouble(x: number, scale: number, mode: RoundingMode = "HALF_UP"): number {
  if (!Number.isFinite(x)) return x;
  if (scale >= 0 && scale <= 15) {
    const unit = Number(`1e${scale}`);
    const scaled = x * unit;
    const nearest = Math.round(scaled);
    const clearOfTies = Math.abs(scaled) < 1e11 && Math.abs(scaled - nearest) < 0.499;
    if (clearOfTies) return nearest / unit + 0;
  }
  const printed = BigDecimal.ofDouble(x);
  return printed.scale <= scale ? x + 0 : decimalToDouble(rescale(printed.unscaled, printed.scale, scale, mode), scale);
}

function scaleOf(binding: Binding): number {
  const scale = (foldable(binding, 1, IntegerType, "scale") ?? 0) as number;
  return Math.max(-FURTHEST_DIGIT, Math.min(scale, FURTHEST_DIGIT));
}

/** Rounding can carry into one more whole digit. */
function roundedType(binding: Binding): DataType {
  const [type] = binding.types;
  if (type.kind !== "decimal") return type;
  const scale = scaleOf(binding);
  const wholeDigits = type.precision - type.scale + 1;
  if (scale < 0) return new DecimalType(Math.min(Math.max(wholeDigits, 1 - scale), MAX_PRECISION), 0);
  const kept = Math.min(type.scale, scale);
  return boundedDecimal(wholeDigits + kept, kept);
}

function rounder(binding: Binding, mode: RoundingMode): Evaluate {
  const [type] = binding.types;
  const scale = scaleOf(binding);
  if (type.kind === "double") return (x: number) => roundDouble(x, scale, mode);
  if (type.kind === "float") return (x: number) => Math.fround(roundDouble(x, scale, mode));
  if (type.kind === "decimal") {
    const result = roundedType(binding) as DecimalType;
    const kept = Math.min(scale, type.scale);
    return (value: bigint) => fitDecimal(rescale(value, type.scale, kept, mode), kept, result);
  }
  const wrap = wrapperOf(type);
  return (value: Long) => (scale >= 0 ? value : wrap(rescale(rescale(BigInt(value), 0, scale, mode), scale, 0)));
}

function round(mode: RoundingMode): ScalarEntry {
  return prepared([NUMERIC, IntegerType], roundedType, (binding) => rounder(binding, mode), {
    defaults: [0],
    nullable: true,
  });
}

function wholeType({ types: [type] }: Binding): DataType {
  if (type.kind !== "decimal") return LongType;
  return type.scale === 0 ? type : boundedDecimal(type.precision - type.scale + 1, 0);
}

/** `ceil` or `floor`: to a whole number, or with a second argument to a decimal of that scale. */
function directed(mode: "CEILING" | "FLOOR", name?: string): ScalarEntry {
  const roundWhole = mode === "FLOOR" ? Math.floor : Math.ceil;
  const whole = prepared(
    [oneOf(DoubleType, DECIMAL, LongType)],
    wholeType,
    ({ types: [type] }): Evaluate => {
      if (type.kind === "decimal") return (value: bigint) => rescale(value, type.scale, 0, mode);
      return isFloatingPoint(type) ? (x: number) => doubleToLong(roundWhole(x)) : (value: Long) => value;
    },
    { nullable: true, text: (call) => applicationText(name && isResolved(call) ? name : call.name, call) },
  );
  const scaled = prepared([DECIMAL, IntegerType], roundedType, (binding) => rounder(binding, mode), { nullable: true });
  const entry = overloaded({ atLeast: 0 }, ({ args }) => (args.length === 1 ? whole : scaled));
  return {
    ...entry,
    bind(call) {
      const { name: called, args } = call;
      if (args.length !== 1 && args.length !== 2) throw wrongArity(called, "2", args.length);
      if (args.length === 2 && (args[1].type.kind !== "int" || typeof args[1].constant !== "number")) {
        throw new InvalidCall(undefined, `The 'scale' parameter of function '${called}' needs to be a int literal.`);
      }
      return entry.bind(call);
    },
  };
}

export const rounding: Family = {
  round: round("HALF_UP"),
  bround: round("HALF_EVEN"),
  ceil: directed("CEILING", "CEIL"),
  ceiling: directed("CEILING"),
  floor: directed("FLOOR", "FLOOR"),
};
