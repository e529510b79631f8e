// What the functions on arrays and maps share.
import { castIsNullable } from "../../types/cast";
import { tightestCommonType } from "../../types/coercion";
import { ArrayType, type DataType, MapType, StructField, StructType } from "../../types/data-type";
import { type Key, keyOf } from "../../types/ordering";
import type { MapValue, Value } from "../../types/value";
import { type Argument, type Call, TypeMismatch, wrongArity } from "../entry";
import { checkOrderable, typeList } from "../mismatches";
import type { Binding } from "../signature";

export type Values = readonly Value[];

/** The type of an argument that its parameter guarantees to be an array. */
export function arrayType({ types }: Binding, position: number = 0): ArrayType {
  return types[position] as ArrayType;
}

export function withElementType(array: ArrayType, element: DataType): ArrayType {
  return new ArrayType(element, array.containsNull || castIsNullable(array.elementType, element));
}

/** The type of an array once it is cast to meet a value. */
export function meetElement(name: string, array: Argument, value: Argument, merge = tightestCommonType): ArrayType {
  const element = array.type.kind === "array" && merge(array.type.elementType, value.type);
  if (element) return withElementType(array.type as ArrayType, element);
  throw new TypeMismatch(
    "ARRAY_FUNCTION_DIFF_TYPES",
    `Input to \`${name}\` should have been "ARRAY" followed by a value with same element type, but it's ` +
      `${typeList([array.type, value.type])}.`,
  );
}

export function untypedNull(name: string): TypeMismatch {
  return new TypeMismatch("NULL_TYPE", `Null typed values cannot be used as arguments of \`${name}\`.`);
}

/** How a function tells equal elements. */
export function elementKey({ name }: Call, array: ArrayType): (value: Value) => Key {
  checkOrderable(name, array.elementType);
  return keyOf(array.elementType);
}

/** As `indexOf`, but NaN finds itself. */
export function positionOf(values: Values, wanted: Value, key: (value: Value) => Key): number {
  const target = key(wanted);
  return values.findIndex((value) => key(value) === target || Object.is(value, target));
}

export function zip(...arrays: Values[]): Values[] {
  const length = Math.max(0, ...arrays.map((values) => values.length));
  return Array.from({ length }, (_, i) => arrays.map((values) => values[i] ?? null));
}

export function unzip(entries: readonly Values[]): MapValue {
  return [entries.map(([key]) => key), entries.map(([, value]) => value)];
}

/** Those at even positions, and those at odd ones. */
export function alternate<T>(items: readonly T[]): readonly [T[], T[]] {
  return [items.filter((_, i) => i % 2 === 0), items.filter((_, i) => i % 2 === 1)];
}

export function pairsOf({ name, args }: Call): readonly [Argument[], Argument[]] {
  if (args.length % 2 === 1) throw wrongArity(name, "2n (n > 0)", args.length);
  return alternate(args);
}

export function entryType({ keyType, valueType, valueContainsNull }: MapType): StructType {
  return new StructType([
    new StructField("key", keyType, false),
    new StructField("value", valueType, valueContainsNull),
  ]);
}
