// The checks and complaints that many functions share.
import type { Throwable } from "../../runtime/exceptions";
import { widerCommonType } from "../types/coercion";
import type { DataType } from "../types/data-type";
import { SparkRuntimeException } from "../types/exceptions";
import { isOrderable } from "../types/ordering";
import { TypeMismatch, type Typed } from "./entry";
import { typeText } from "./parameters";

export function typesOf(args: readonly Typed[]): DataType[] {
  return args.map(({ type }) => type);
}

/** `["INT", "DATE"]`. */
export function typeList(types: readonly DataType[]): string {
  return `[${types.map(typeText).join(", ")}]`;
}

/** `("INT" or "DATE")`. */
export function typeAlternatives(types: readonly DataType[]): string {
  return `(${types.map(typeText).join(" or ")})`;
}

export function differentTypes(name: string, shown: string, subject?: string): TypeMismatch {
  const reason = `Input to \`${name}\` should all be the same type, but it's ${shown}.`;
  return new TypeMismatch("DATA_DIFF_TYPES", reason, subject);
}

/** The type that all of them widen to, strings included. */
export function commonType(
  name: string,
  types: readonly DataType[],
  show = typeAlternatives,
  subject?: string,
): DataType {
  const common = widerCommonType(types);
  if (!common) throw differentTypes(name, show(types), subject);
  return common;
}

export function checkOrderable(name: string, type: DataType, subject?: string): void {
  if (isOrderable(type)) return;
  const reason = `The \`${name}\` does not support ordering on type ${typeText(type)}.`;
  throw new TypeMismatch("INVALID_ORDERING_TYPE", reason, subject);
}

export function outOfRange(name: string, range: string, value: string): TypeMismatch {
  return new TypeMismatch("VALUE_OUT_OF_RANGE", `The ${name} must be between ${range} (current value = ${value}).`);
}

export function unexpectedNull(name: string): TypeMismatch {
  return new TypeMismatch("UNEXPECTED_NULL", `The ${name} must not be null.`);
}

export function invalidParameterText(parameter: string, functionName: string, reason: string): string {
  return `The value of parameter(s) \`${parameter}\` in \`${functionName}\` is invalid: ${reason}`;
}

export function invalidParameter(subClass: string, parameter: string, functionName: string, reason: string): Throwable {
  const text = invalidParameterText(parameter, functionName, reason);
  return new SparkRuntimeException(`[INVALID_PARAMETER_VALUE.${subClass}] ${text}`);
}

export function indexOfZero(): never {
  throw new SparkRuntimeException(
    "[INVALID_INDEX_OF_ZERO] The index 0 is invalid. An index shall be either < 0 or > 0 (the first element has index 1).",
  );
}
