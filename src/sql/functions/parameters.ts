// What a parameter accepts, and the cast that makes an argument fit it.
import { castIsNullable, caster } from "../types/cast";
import { implicitCastType, sameType } from "../types/coercion";
import {
  ArrayType,
  type DataType,
  DayTimeIntervalType,
  DoubleType,
  IntegerType,
  MapType,
  NullType,
  StructType,
  TimestampType,
  YearMonthIntervalType,
  isIntegral,
  isNumeric,
  isTimestamp,
} from "../types/data-type";
import { decimalFor } from "../types/decimal";
import type { Value } from "../types/value";
import { type Argument, type Call, TypeMismatch } from "./entry";

/** A set of types, such as the numeric ones. */
export interface TypeClass {
  /** As messages name it, with quotes. */
  readonly text: string;
  accepts(type: DataType): boolean;
  /** The member that a type outside the class is cast to. */
  castOf(type: DataType): DataType | undefined;
}

export type Parameter = DataType | TypeClass;

export function typeText(type: DataType): string {
  return `"${type.sql()}"`;
}

export function classOf(parameter: Parameter): TypeClass {
  if (!("kind" in parameter)) return parameter;
  return {
    text: typeText(parameter),
    accepts: (type) => sameType(type, parameter),
    castOf: (type) => implicitCastType(type, parameter),
  };
}

/** `fallback` is what an untyped null becomes, and each type that passes `castsFrom`. */
function typeClass(
  name: string,
  accepts: TypeClass["accepts"],
  fallback?: DataType,
  castsFrom: TypeClass["accepts"] = () => false,
): TypeClass {
  return {
    text: `"${name}"`,
    accepts,
    castOf: (type) => (type.kind === "null" || castsFrom(type) ? fallback : undefined),
  };
}

const isString = (type: DataType): boolean => type.kind === "string";

export const ANY = typeClass("ANY", () => true);
export const NUMERIC = typeClass("NUMERIC", isNumeric, DoubleType, isString);
export const INTEGRAL = typeClass("INTEGRAL", isIntegral, IntegerType);
export const ARRAY = typeClass("ARRAY", ({ kind }) => kind === "array", new ArrayType(NullType));
export const MAP = typeClass("MAP", ({ kind }) => kind === "map", new MapType(NullType, NullType));
export const STRUCT = typeClass("STRUCT", ({ kind }) => kind === "struct", new StructType());
export const YEAR_MONTH = typeClass(
  "INTERVAL YEAR TO MONTH",
  ({ kind }) => kind === "yearMonthInterval",
  YearMonthIntervalType.DEFAULT,
);
export const DAY_TIME = typeClass(
  "INTERVAL DAY TO SECOND",
  ({ kind }) => kind === "dayTimeInterval",
  DayTimeIntervalType.DEFAULT,
);
export const ANY_TIMESTAMP = typeClass(
  "(TIMESTAMP OR TIMESTAMP WITHOUT TIME ZONE)",
  isTimestamp,
  TimestampType,
  (type) => isString(type) || type.kind === "date",
);
export const DECIMAL: TypeClass = {
  text: '"DECIMAL"',
  accepts: ({ kind }) => kind === "decimal",
  castOf: (type) => (isNumeric(type) || isString(type) || type.kind === "null" ? decimalFor(type) : undefined),
};

/** An argument that is none of them is cast to the first that it can be. */
export function oneOf(...parameters: Parameter[]): TypeClass {
  const classes = parameters.map(classOf);
  return {
    text: `(${classes.map(({ text }) => text).join(" or ")})`,
    accepts: (type) => classes.some((each) => each.accepts(type)),
    castOf: (type) => classes.map((each) => each.castOf(type)).find((cast) => cast !== undefined),
  };
}

/** Casts nothing but an untyped null. */
export function exactly(parameter: Parameter): TypeClass {
  const wanted = classOf(parameter);
  return { ...wanted, castOf: (type) => (type.kind === "null" ? wanted.castOf(type) : undefined) };
}

/** Casts nothing at all. */
export function only(parameter: Parameter): TypeClass {
  return { ...classOf(parameter), castOf: () => undefined };
}

export function describedAs(text: string, parameter: Parameter): TypeClass {
  return { ...classOf(parameter), text };
}

export function unexpectedInput(position: number, wanted: string, argument: Argument, subject?: string): TypeMismatch {
  const found = `"${argument.text}" has the type ${typeText(argument.type)}`;
  const reason = `Parameter ${position + 1} requires the ${wanted} type, however ${found}.`;
  return new TypeMismatch("UNEXPECTED_INPUT_TYPE", reason, subject);
}

export function fit(type: DataType, parameter: Parameter): DataType | undefined {
  const wanted = classOf(parameter);
  return wanted.accepts(type) ? type : wanted.castOf(type);
}

/** The type to cast each argument to. The last parameter stands for all further arguments. */
export function coerce(args: readonly Argument[], parameters: readonly Parameter[], subject?: string): DataType[] {
  return args.map((argument, position) => {
    const parameter = parameters[Math.min(position, parameters.length - 1)];
    const type = fit(argument.type, parameter);
    if (!type) throw unexpectedInput(position, classOf(parameter).text, argument, subject);
    return type;
  });
}

export function nullableAs(argument: Argument, type: DataType): boolean {
  return argument.nullable || castIsNullable(argument.type, type);
}

export function anyNullable(args: readonly Argument[], argumentTypes: readonly DataType[]): boolean {
  return args.some((argument, position) => nullableAs(argument, argumentTypes[position]));
}

/** The value of a foldable argument once it is cast. Undefined if the argument is missing or not foldable. */
export function constantAs(call: Call, position: number, type: DataType): Value | undefined {
  const argument = call.args.at(position);
  if (argument?.constant === undefined || argument.constant === null) return argument?.constant;
  return caster(argument.type, type, call.session.timeZone)(argument.constant);
}

/** As `constantAs`, for an argument that has to be foldable. */
export function foldable(call: Call, position: number, type: DataType, name: string): Value | undefined {
  const argument = call.args.at(position);
  if (argument && argument.constant === undefined) {
    const reason = `the input ${name} should be a foldable ${typeText(type)} expression; however, got "${argument.text}".`;
    throw new TypeMismatch("NON_FOLDABLE_INPUT", reason);
  }
  return constantAs(call, position, type);
}
