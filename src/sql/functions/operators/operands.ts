// The two sides of an operator.
import { sameType, tightestCommonType } from "../../types/coercion";
import { type DataType, DoubleType, LongType, isFloatingPoint, isIntegral, isNumeric } from "../../types/data-type";
import { decimalFor, decimalTypeOf } from "../../types/decimal";
import { type Argument, TypeMismatch } from "../entry";
import { type Parameter, classOf, typeText } from "../parameters";

export type Operands = readonly [DataType, DataType];

export function differentOperands(left: DataType, right: DataType, subject?: string): TypeMismatch {
  const reason = "the left and right operands of the binary operator have incompatible types";
  return new TypeMismatch("BINARY_OP_DIFF_TYPES", `${reason} (${typeText(left)} and ${typeText(right)}).`, subject);
}

/** What an operand becomes beside a decimal. An integer literal takes only the digits that it has. */
function besideDecimal({ type, literal, constant }: Argument, decimal: DataType): DataType {
  if (!isIntegral(type)) return type.kind === "null" ? decimal : type;
  const tight = literal && constant !== null && constant !== undefined && type.kind !== "byte";
  return tight ? decimalTypeOf({ unscaled: BigInt(constant as number), scale: 0 }) : decimalFor(type);
}

/** Two decimals keep their own types: the operator decides how they combine. */
export function withDecimals(left: Argument, right: Argument): Operands {
  if (left.type.kind !== "decimal" && right.type.kind !== "decimal") return [left.type, right.type];
  if (isFloatingPoint(left.type) || isFloatingPoint(right.type)) return [DoubleType, DoubleType];
  const decimals = [besideDecimal(left, right.type), besideDecimal(right, left.type)] as const;
  return decimals.every(({ kind }) => kind === "decimal") ? decimals : [left.type, right.type];
}

/** In ANSI mode, what a string becomes beside a number or another value. */
export function ansiStringType(other: DataType): DataType {
  if (isIntegral(other)) return LongType;
  return isNumeric(other) ? DoubleType : other;
}

/** The one type that both operands are cast to. */
export function operandType([left, right]: Operands, parameter: Parameter, subject?: string): DataType {
  const wanted = classOf(parameter);
  const common = tightestCommonType(left, right);
  const type = common?.kind === "null" ? (wanted.castOf(common) ?? common) : common;
  if (type && wanted.accepts(type)) return type;
  if (!sameType(left, right)) throw differentOperands(left, right, subject);
  const reason = `the binary operator requires the input type ${wanted.text}, not ${typeText(left)}.`;
  throw new TypeMismatch("BINARY_OP_WRONG_TYPE", reason, subject);
}
