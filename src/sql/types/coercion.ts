// The type that two values are cast to where they meet. Each function gives undefined where there is none.
import { NUMERIC_PRECEDENCE, castIsNullable } from "./castability";
import {
  ArrayType,
  type DataType,
  DayTimeIntervalType,
  DoubleType,
  MapType,
  StringType,
  StructField,
  StructType,
  TimestampNTZType,
  TimestampType,
  YearMonthIntervalType,
  isAnsiInterval,
  isAtomic,
  isDatetime,
  isFloatingPoint,
  isIntegral,
  isNumeric,
} from "./data-type";
import { decimalFor, decimalHolds, widerDecimal } from "./decimal";

type Merge = (a: DataType, b: DataType) => DataType | undefined;

/** Equal but for nullability and the case of field names, so that no cast is needed between them. */
export function sameType(a: DataType, b: DataType): boolean {
  if (a.kind === "array" && b.kind === "array") return sameType(a.elementType, b.elementType);
  if (a.kind === "map" && b.kind === "map") return sameType(a.keyType, b.keyType) && sameType(a.valueType, b.valueType);
  if (a.kind !== "struct" || b.kind !== "struct") return a.equals(b);
  return sameNames(a, b) && a.fields.every((field, i) => sameType(field.dataType, b.fields[i].dataType));
}

function sameNames(a: StructType, b: StructType): boolean {
  if (a.fields.length !== b.fields.length) return false;
  return a.fields.every((field, i) => field.name.toLowerCase() === b.fields[i].name.toLowerCase());
}

function mergeParts(a: DataType, b: DataType, merge: Merge): DataType | undefined {
  const part = (x: DataType, y: DataType, nullable: boolean): { type: DataType; nullable: boolean } | undefined => {
    const type = merge(x, y);
    return type && { type, nullable: nullable || castIsNullable(x, type) || castIsNullable(y, type) };
  };
  if (a.kind === "array" && b.kind === "array") {
    const element = part(a.elementType, b.elementType, a.containsNull || b.containsNull);
    return element && new ArrayType(element.type, element.nullable);
  }
  if (a.kind === "map" && b.kind === "map") {
    const key = part(a.keyType, b.keyType, false);
    const value = part(a.valueType, b.valueType, a.valueContainsNull || b.valueContainsNull);
    return key && value && !key.nullable ? new MapType(key.type, value.type, value.nullable) : undefined;
  }
  if (a.kind !== "struct" || b.kind !== "struct" || !sameNames(a, b)) return undefined;
  const fields: StructField[] = [];
  for (const [i, { name, dataType, nullable }] of a.fields.entries()) {
    const field = part(dataType, b.fields[i].dataType, nullable || b.fields[i].nullable);
    if (!field) return undefined;
    fields.push(new StructField(name, field.type, field.nullable));
  }
  return new StructType(fields);
}

/** Widens without making a new decimal type and without turning to strings. */
export function tightestCommonType(a: DataType, b: DataType): DataType | undefined {
  if (a.equals(b) || b.kind === "null") return a;
  if (a.kind === "null") return b;
  if (a.kind === "decimal" && isIntegral(b)) return decimalHolds(a, decimalFor(b)) ? a : undefined;
  if (b.kind === "decimal" && isIntegral(a)) return tightestCommonType(b, a);
  const [rankA, rankB] = [NUMERIC_PRECEDENCE.indexOf(a.kind), NUMERIC_PRECEDENCE.indexOf(b.kind)];
  if (rankA >= 0 && rankB >= 0) return rankA > rankB ? a : b;
  if (isDatetime(a) && isDatetime(b)) {
    return a.kind === "timestamp" || b.kind === "timestamp" ? TimestampType : TimestampNTZType;
  }
  if (isAnsiInterval(a) && isAnsiInterval(b) && a.kind === b.kind) {
    const Interval = a.kind === "dayTimeInterval" ? DayTimeIntervalType : YearMonthIntervalType;
    return new Interval(Math.min(a.startField, b.startField), Math.max(a.endField, b.endField));
  }
  return mergeParts(a, b, tightestCommonType);
}

export function widerTypeWithoutStrings(a: DataType, b: DataType): DataType | undefined {
  const tightest = tightestCommonType(a, b);
  if (tightest) return tightest;
  if (!isNumeric(a) || !isNumeric(b)) return mergeParts(a, b, widerTypeWithoutStrings);
  return isFloatingPoint(a) || isFloatingPoint(b) ? DoubleType : widerDecimal(decimalFor(a), decimalFor(b));
}

function promotesToString(type: DataType): boolean {
  return isAtomic(type) && type.kind !== "binary" && type.kind !== "boolean";
}

export function widerType(a: DataType, b: DataType): DataType | undefined {
  if ((a.kind === "string" && promotesToString(b)) || (b.kind === "string" && promotesToString(a))) return StringType;
  return mergeParts(a, b, widerType) ?? widerTypeWithoutStrings(a, b);
}

export function mergeAll(types: readonly DataType[], merge: Merge): DataType | undefined {
  return types.slice(1).reduce<DataType | undefined>((merged, type) => merged && merge(merged, type), types[0]);
}

export function widerCommonType(types: readonly DataType[]): DataType | undefined {
  // Widening is not associative: a date and an int meet only by way of a string, so strings go first.
  const isText = (type: DataType): boolean =>
    type.kind === "array" ? isText(type.elementType) : type.kind === "string";
  return mergeAll([...types.filter(isText), ...types.filter((type) => !isText(type))], widerType);
}

/** A string that is compared takes the other side's type. */
export function comparisonType(a: DataType, b: DataType): DataType | undefined {
  if (b.kind === "string" && a.kind !== "string") return comparisonType(b, a);
  if (a.kind === "string" && b.kind === "decimal") return DoubleType;
  if (a.kind === "string" && isAtomic(b) && !isAnsiInterval(b)) return b;
  return isNumeric(a) && isNumeric(b) ? widerTypeWithoutStrings(a, b) : tightestCommonType(a, b);
}

/** The type that an argument is cast to for a parameter of type `to`. */
export function implicitCastType(from: DataType, to: DataType): DataType | undefined {
  if (sameType(from, to)) return from;
  if (from.kind === "null") return to;
  if (from.kind === "string") return isNumeric(to) || isDatetime(to) || to.kind === "binary" ? to : undefined;
  if (to.kind === "string") return isAtomic(from) ? to : undefined;
  if ((isNumeric(from) && isNumeric(to)) || (isDatetime(from) && isDatetime(to))) return to;
  if (isAnsiInterval(from) && from.kind === to.kind) return to;
  if (from.kind === "array" && to.kind === "array") {
    const element = implicitCastType(from.elementType, to.elementType);
    const nullable = from.containsNull || castIsNullable(from.elementType, to.elementType);
    return element && (to.containsNull || !nullable) ? new ArrayType(element, to.containsNull) : undefined;
  }
  if (from.kind !== "map" || to.kind !== "map" || castIsNullable(from.keyType, to.keyType)) return undefined;
  const key = implicitCastType(from.keyType, to.keyType);
  const value = implicitCastType(from.valueType, to.valueType);
  const nullable = from.valueContainsNull || castIsNullable(from.valueType, to.valueType);
  return key && value && (to.valueContainsNull || !nullable)
    ? new MapType(key, value, to.valueContainsNull)
    : undefined;
}
