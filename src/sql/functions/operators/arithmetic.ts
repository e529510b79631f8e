// The arithmetic operators. This file chooses the operands' types; `numeric-operations.ts` and `datetime-arithmetic.ts`
// compute.
import { bigAbs } from "../../../runtime/big-decimal";
import { Throwable } from "../../../runtime/exceptions";
import { type Long, longDivide, longNegate, longOf } from "../../../runtime/long";
import { type CastMode, fitterOf, wrapperOf } from "../../types/cast";
import {
  CalendarIntervalType,
  type DataType,
  DoubleType,
  LongType,
  MAX_PRECISION,
  StringType,
  isAnsiInterval,
  isFloatingPoint,
  isIntegral,
  isNumeric,
} from "../../types/data-type";
import { digitCount } from "../../types/decimal";
import { SparkArithmeticException } from "../../types/exceptions";
import type { CalendarInterval, Value } from "../../types/value";
import { isAnsi } from "../cast";
import type { Argument, BoundScalar, Call, Evaluate, Family, ScalarEntry, WrittenCall } from "../entry";
import { typesOf } from "../mismatches";
import { DAY_TIME, DECIMAL, NUMERIC, type Parameter, YEAR_MONTH, oneOf } from "../parameters";
import { type Binding, SAME, applicationText, infix, overloaded, prepared, strict } from "../signature";
import * as datetime from "./datetime-arithmetic";
import {
  ADD,
  DIVIDE,
  MULTIPLY,
  type Operation,
  POSITIVE_REMAINDER,
  REMAINDER,
  SUBTRACT,
  atCommonScale,
  decimalEvaluation,
  dividedByZero,
  overflow,
  primitiveEvaluation,
} from "./numeric-operations";
import { type Operands, ansiStringType, operandType, withDecimals } from "./operands";

const SIGNED = oneOf(NUMERIC, DAY_TIME, YEAR_MONTH, CalendarIntervalType);

function modeOf({ name, session }: Call): CastMode {
  if (name.startsWith("try_")) return "try";
  return isAnsi(session) ? "ansi" : "legacy";
}

/** In arithmetic a string is a double. */
function asNumber(argument: Argument): Argument {
  return argument.type.kind === "string" ? { text: argument.text, nullable: true, type: DoubleType } : argument;
}

function operandsOf({ args, session }: Call): Operands {
  const types = typesOf(args);
  const other = types.find(({ kind }) => kind !== "string") ?? StringType;
  if (isAnsi(session) && types.some(({ kind }) => kind === "string")) {
    return [ansiStringType(other), ansiStringType(other)];
  }
  return withDecimals(asNumber(args[0]), asNumber(args[1]));
}

/** A string is a double beside a date too, which is what the complaint about it says. */
function besideDate(call: Call): Call {
  const [left, right] = typesOf(call.args);
  const counts = (left.kind === "date" && right.kind === "string") || (call.name === "+" && right.kind === "date");
  return counts ? { ...call, args: call.args.map(asNumber) } : call;
}

function intervalSum(operation: Operation, type: DataType): Evaluate {
  if (type.kind === "calendarInterval") {
    return (a: CalendarInterval, b: CalendarInterval) =>
      datetime.addCalendarIntervals(a, operation === ADD ? b : datetime.negateInterval(b));
  }
  const fit = fitterOf(type);
  return (a: Long, b: Long) => {
    const sum = fit(operation.exact(BigInt(a), BigInt(b)));
    if (sum !== null) return sum;
    const advice = `Use '${operation.lenient}' to tolerate overflow and return NULL instead.`;
    const width = type.kind === "dayTimeInterval" ? "long" : "integer";
    throw new SparkArithmeticException(`[INTERVAL_ARITHMETIC_OVERFLOW] ${width} overflow. ${advice}`);
  };
}

function bindArithmetic(operation: Operation, parameter: Parameter, call: Call): BoundScalar {
  const mode = modeOf(call);
  let [left, right] = operandsOf(call);
  if (left.kind === "decimal" && right.kind === "decimal") {
    const { evaluate } = decimalEvaluation(operation, left, right, mode);
    const nullable = operation.divides || mode !== "ansi";
    return strict(call, [left, right], operation.decimalType(left, right), evaluate, nullable);
  }
  if (operation === DIVIDE && [left, right].every((type) => isNumeric(type) || type.kind === "null")) {
    left = right = DoubleType;
  }
  const type = operandType([left, right], parameter, mode === "try" ? infix(operation.symbol)(call) : undefined);
  if (!isNumeric(type)) return strict(call, [type, type], type, intervalSum(operation, type));
  const { evaluate, inline } = primitiveEvaluation(operation, type, mode);
  return { ...strict(call, [type, type], type, evaluate, operation.divides), inline };
}

function binary(
  operation: Operation,
  parameter: Parameter,
  rewrite?: (call: WrittenCall) => ScalarEntry | undefined,
): ScalarEntry {
  const numeric: ScalarEntry = {
    kind: "scalar",
    arity: [2],
    text: (call) => (/^\w/.test(call.name) ? applicationText(call.name, call) : infix(call.name)(call)),
    bind: (call) => bindArithmetic(operation, parameter, call),
  };
  const entry = overloaded([2], (call) => rewrite?.(call) ?? numeric);
  return { ...entry, bind: (call) => entry.bind(besideDate(call)) };
}

/** The `try_` form: null in place of any failure. */
function lenient({ arity, bind }: ScalarEntry): ScalarEntry {
  return {
    kind: "scalar",
    arity,
    bind(call) {
      const bound = bind(call);
      const evaluate: Evaluate = (a, b) => {
        try {
          return bound.evaluate(a, b);
        } catch (thrown) {
          if (thrown instanceof Throwable) return null;
          throw thrown;
        }
      };
      return { ...bound, nullable: true, evaluate };
    },
  };
}

function bindIntegralDivide(call: Call): BoundScalar {
  const mode = modeOf(call);
  const [left, right] = operandsOf(call).map((type) => (isIntegral(type) ? LongType : type));
  if (left.kind === "decimal" && right.kind === "decimal") {
    const evaluate = (a: bigint, b: bigint): Long | null => {
      if (b === 0n) return dividedByZero(mode);
      const dividend = { unscaled: a, scale: left.scale };
      const divisor = { unscaled: b, scale: right.scale };
      const { unscaled } = atCommonScale(DIVIDE.exact, dividend, divisor);
      return digitCount(unscaled) > MAX_PRECISION ? null : longOf(unscaled);
    };
    return strict(call, [left, right], LongType, evaluate, true);
  }
  const type = operandType([left, right], oneOf(LongType, DECIMAL, YEAR_MONTH, DAY_TIME));
  const evaluate = (a: Long, b: Long): Long | null => (b === 0 ? dividedByZero(mode) : longDivide(a, b));
  return strict(call, [type, type], LongType, evaluate, true);
}

function negation({ types: [type], session }: Binding): Evaluate {
  if (isFloatingPoint(type) || type.kind === "decimal") return (value: number) => -value;
  if (type.kind === "calendarInterval") return datetime.negateInterval;
  if (isAnsiInterval(type)) return longNegate;
  const narrow = isAnsi(session) ? fitterOf(type) : wrapperOf(type);
  return (value: Long) => {
    const negated = narrow(typeof value === "number" ? 0 - value : -value);
    if (negated === null) throw overflow(type);
    return negated;
  };
}

function absolute(binding: Binding): Evaluate {
  const [type] = binding.types;
  if (isFloatingPoint(type)) return Math.abs;
  if (type.kind === "decimal") return bigAbs;
  const negate = negation(binding);
  return (value: Long) => (value < 0 ? negate(value) : value);
}

const plus = binary(ADD, SIGNED, datetime.datetimeSum);
const minus = binary(SUBTRACT, SIGNED, datetime.datetimeDifference);
const positive = prepared([SIGNED], SAME, () => (value: Value) => value, { text: ({ args }) => `(+ ${args[0].text})` });
const unaryMinus = prepared([SIGNED], SAME, negation, { text: ({ args }) => `(- ${args[0].text})` });
const times = binary(MULTIPLY, NUMERIC, datetime.intervalProduct);
const divide = binary(DIVIDE, oneOf(DoubleType, DECIMAL), datetime.intervalQuotient);
const remainder = binary(REMAINDER, NUMERIC);

export const arithmetic: Family = {
  "+": overloaded([1, 2], ({ args }) => (args.length === 1 ? positive : plus)),
  "-": overloaded([1, 2], ({ args }) => (args.length === 1 ? unaryMinus : minus)),
  "*": times,
  "/": divide,
  "%": remainder,
  mod: remainder,
  pmod: binary(POSITIVE_REMAINDER, NUMERIC),
  div: { kind: "scalar", arity: [2], text: infix("div"), bind: bindIntegralDivide },
  try_add: lenient(plus),
  try_subtract: lenient(minus),
  try_multiply: lenient(times),
  try_divide: lenient(divide),
  negative: prepared([SIGNED], SAME, negation),
  positive,
  abs: prepared([oneOf(NUMERIC, DAY_TIME, YEAR_MONTH)], SAME, absolute),
};
