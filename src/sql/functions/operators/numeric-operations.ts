// Arithmetic on two numbers of one type, or on two decimals.
import { divideAndRound, tenToThe } from "../../../runtime/big-decimal";
import type { Throwable } from "../../../runtime/exceptions";
import { type Long, longAdd, longMultiply, longOf, longRemainder, longSubtract } from "../../../runtime/long";
import { type CastMode, decimalOverflow, fitterOf, wrapperOf } from "../../types/cast";
import type { DataType, DecimalType } from "../../types/data-type";
import { type Scaled, adjustedDecimal, decimalToString, fitDecimal, rescale } from "../../types/decimal";
import { ANSI_HINT, SparkArithmeticException } from "../../types/exceptions";
import { literalSql } from "../../types/text";
import type { BoundScalar, Evaluate } from "../entry";

export interface Operation {
  readonly symbol: string;
  /** The function that gives null where this fails in ANSI mode. */
  readonly lenient?: string;
  readonly divides?: boolean;
  double(a: number, b: number): number;
  long(a: Long, b: Long): Long;
  exact(a: bigint, b: bigint): bigint;
  /** The JavaScript for two Ints, where there is a short one. */
  inlineInt?(a: string, b: string): string;
  decimalType(a: DecimalType, b: DecimalType): DecimalType;
  /** Where it is not `exact` at the larger scale. */
  decimal?(a: Scaled, b: Scaled, resultScale: number): Scaled;
}

export type Evaluation = Pick<BoundScalar, "evaluate" | "inline">;

const wholeDigits = ({ precision, scale }: DecimalType): number => precision - scale;

function sumType(a: DecimalType, b: DecimalType): DecimalType {
  const scale = Math.max(a.scale, b.scale);
  return adjustedDecimal(Math.max(wholeDigits(a), wholeDigits(b)) + scale + 1, scale);
}

function remainderType(a: DecimalType, b: DecimalType): DecimalType {
  const scale = Math.max(a.scale, b.scale);
  return adjustedDecimal(Math.min(wholeDigits(a), wholeDigits(b)) + scale, scale);
}

export const ADD: Operation = {
  symbol: "+",
  lenient: "try_add",
  double: (a, b) => a + b,
  long: longAdd,
  exact: (a, b) => a + b,
  inlineInt: (a, b) => `(${a} + ${b}) | 0`,
  decimalType: sumType,
};

export const SUBTRACT: Operation = {
  symbol: "-",
  lenient: "try_subtract",
  double: (a, b) => a - b,
  long: longSubtract,
  exact: (a, b) => a - b,
  inlineInt: (a, b) => `(${a} - ${b}) | 0`,
  decimalType: sumType,
};

export const MULTIPLY: Operation = {
  symbol: "*",
  lenient: "try_multiply",
  double: (a, b) => a * b,
  long: longMultiply,
  exact: (a, b) => a * b,
  inlineInt: (a, b) => `Math.imul(${a}, ${b})`,
  decimalType: (a, b) => adjustedDecimal(a.precision + b.precision + 1, a.scale + b.scale),
  decimal: (a, b) => ({ unscaled: a.unscaled * b.unscaled, scale: a.scale + b.scale }),
};

export const DIVIDE: Operation = {
  symbol: "/",
  divides: true,
  double: (a, b) => a / b,
  long: (a, b) => longOf(BigInt(a) / BigInt(b)),
  exact: (a, b) => a / b,
  decimalType(a, b) {
    const scale = Math.max(6, a.scale + b.precision + 1);
    return adjustedDecimal(wholeDigits(a) + b.scale + scale, scale);
  },
  decimal(a, b, scale) {
    const dividend = a.unscaled * tenToThe(b.scale + scale);
    return { unscaled: divideAndRound(dividend, b.unscaled * tenToThe(a.scale), "HALF_UP"), scale };
  },
};

export const REMAINDER: Operation = {
  symbol: "%",
  divides: true,
  double: (a, b) => a % b,
  long: longRemainder,
  exact: (a, b) => a % b,
  inlineInt: (a, b) => `${b} === 0 ? null : (${a} % ${b}) | 0`,
  decimalType: remainderType,
};

export const POSITIVE_REMAINDER: Operation = {
  symbol: "pmod",
  divides: true,
  double: (a, b) => (a % b < 0 ? ((a % b) + b) % b : a % b),
  long(a, b) {
    const remainder = longRemainder(a, b);
    return remainder < 0 ? longRemainder(longAdd(remainder, b), b) : remainder;
  },
  exact: (a, b) => (a % b < 0n ? ((a % b) + b) % b : a % b),
  decimalType: remainderType,
};

export function dividedByZero(mode: CastMode): null {
  if (mode !== "ansi") return null;
  throw new SparkArithmeticException(
    "[DIVIDE_BY_ZERO] Division by zero. Use `try_divide` to tolerate divisor being 0 and return NULL instead. " +
      ANSI_HINT,
  );
}

export function overflow(type: DataType, lenient?: string): Throwable {
  const advice = lenient ? ` Use '${lenient}' to tolerate overflow and return NULL instead.` : "";
  const message = `${type.kind === "long" ? "long" : "integer"} overflow`;
  return new SparkArithmeticException(`[ARITHMETIC_OVERFLOW] ${message}.${advice} ${ANSI_HINT}`);
}

function checkedIntegral(operation: Operation, type: DataType, mode: CastMode): (a: Long, b: Long) => Long | null {
  const fit = fitterOf(type);
  return (a, b) => {
    const result = fit(operation.exact(BigInt(a), BigInt(b)));
    if (result !== null || mode === "try") return result;
    if (type.kind === "int" || type.kind === "long") throw overflow(type, operation.lenient);
    const written = [a, b].map((value) => literalSql(value, type, "UTC")).join(` ${operation.symbol} `);
    throw new SparkArithmeticException(`[BINARY_ARITHMETIC_OVERFLOW] ${written} caused overflow.`);
  };
}

function unguarded(operation: Operation, type: DataType, mode: CastMode): Evaluate {
  if (type.kind === "double") return operation.double;
  if (type.kind === "float") return (a: number, b: number) => Math.fround(operation.double(a, b));
  if (mode !== "legacy") return checkedIntegral(operation, type, mode);
  if (type.kind === "long") return operation.long;
  const wrap = wrapperOf(type);
  return (a: Long, b: Long) => wrap(operation.long(a, b));
}

function inlineOf(operation: Operation, type: DataType): Evaluation["inline"] {
  const { symbol, divides, inlineInt } = operation;
  if (type.kind === "int") return inlineInt && (([a, b]) => inlineInt(a, b));
  if (type.kind !== "double" || operation === POSITIVE_REMAINDER) return undefined;
  return ([a, b]) => `${divides ? `${b} === 0 ? null : ` : ""}${a} ${symbol} ${b}`;
}

export function primitiveEvaluation(operation: Operation, type: DataType, mode: CastMode): Evaluation {
  const compute = unguarded(operation, type, mode);
  return {
    evaluate: operation.divides ? (a, b) => (b === 0 ? dividedByZero(mode) : compute(a, b)) : compute,
    inline: mode === "legacy" ? inlineOf(operation, type) : undefined,
  };
}

export function atCommonScale(compute: Operation["exact"], a: Scaled, b: Scaled): Scaled {
  const scale = Math.max(a.scale, b.scale);
  return { unscaled: compute(rescale(a.unscaled, a.scale, scale), rescale(b.unscaled, b.scale, scale)), scale };
}

export function decimalEvaluation(
  operation: Operation,
  left: DecimalType,
  right: DecimalType,
  mode: CastMode,
): Evaluation {
  const type = operation.decimalType(left, right);
  const compute = operation.decimal ?? ((a, b) => atCommonScale(operation.exact, a, b));
  return {
    evaluate(a: bigint, b: bigint) {
      if (operation.divides && b === 0n) return dividedByZero(mode);
      const { unscaled, scale } = compute(
        { unscaled: a, scale: left.scale },
        { unscaled: b, scale: right.scale },
        type.scale,
      );
      const fitted = fitDecimal(unscaled, scale, type);
      if (fitted === null && mode === "ansi") throw decimalOverflow(decimalToString(unscaled, scale), type);
      return fitted;
    },
  };
}
