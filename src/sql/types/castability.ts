// Which casts exist, and which of them can turn a value into null.
import {
  type DataType,
  isAnsiInterval,
  isAtomic,
  isDatetime,
  isFloatingPoint,
  isIntegral,
  isNumeric,
  isTimestamp,
} from "./data-type";
import { decimalFor, decimalHolds } from "./decimal";

export const NUMERIC_PRECEDENCE: readonly DataType["kind"][] = ["byte", "short", "int", "long", "float", "double"];

type Rule = (from: DataType, to: DataType) => boolean;

/** Applies a rule to the parts of two nested types. A part that can be null must be allowed to. */
function partsAllow(from: DataType, to: DataType, rule: Rule, makesNull: Rule = castIsNullable): boolean {
  const part = (a: DataType, aNullable: boolean, b: DataType, bNullable: boolean): boolean =>
    rule(a, b) && (bNullable || !(aNullable || makesNull(a, b)));
  if (from.kind === "array" && to.kind === "array") {
    return part(from.elementType, from.containsNull, to.elementType, to.containsNull);
  }
  if (from.kind === "map" && to.kind === "map") {
    const keys = part(from.keyType, false, to.keyType, false);
    return keys && part(from.valueType, from.valueContainsNull, to.valueType, to.valueContainsNull);
  }
  if (from.kind !== "struct" || to.kind !== "struct" || from.fields.length !== to.fields.length) return false;
  return from.fields.every((a, i) => part(a.dataType, a.nullable, to.fields[i].dataType, to.fields[i].nullable));
}

const never: Rule = () => false;

function isExact(type: DataType): boolean {
  return isIntegral(type) || type.kind === "decimal";
}

/** The casts that exist with and without ANSI mode. */
function isPlainCast(from: DataType, to: DataType): boolean {
  if (from.equals(to) || from.kind === "null" || to.kind === "string") return true;
  if (from.kind === "string") return isAtomic(to) || to.kind === "calendarInterval";
  if (isDatetime(from) && isDatetime(to)) return true;
  if (isAnsiInterval(from)) return from.kind === to.kind || isExact(to);
  if (isNumeric(from)) {
    return isNumeric(to) || to.kind === "boolean" || to.kind === "timestamp" || (isAnsiInterval(to) && isExact(from));
  }
  return isNumeric(to) && (from.kind === "boolean" || from.kind === "timestamp");
}

export function canCast(from: DataType, to: DataType): boolean {
  if (isPlainCast(from, to)) return true;
  if (to.kind === "binary") return isIntegral(from);
  if (to.kind === "boolean") return from.kind === "date" || from.kind === "timestamp";
  if (to.kind === "timestamp") return from.kind === "boolean";
  return isNumeric(to) ? from.kind === "date" : partsAllow(from, to, canCast);
}

/** Under ANSI mode, and in `try_cast`. */
export function canAnsiCast(from: DataType, to: DataType): boolean {
  return isPlainCast(from, to) || partsAllow(from, to, canAnsiCast, never);
}

/** Whether nothing is lost, which `as[T]` demands. */
export function canUpCast(from: DataType, to: DataType): boolean {
  if (from.equals(to) || from.kind === "null") return true;
  if (to.kind === "decimal") return isExact(from) && decimalHolds(to, decimalFor(from));
  if (from.kind === "decimal" && isIntegral(to)) return from.scale === 0 && from.precision < decimalFor(to).precision;
  if (to.kind === "string") return isAtomic(from) || from.kind === "calendarInterval";
  if (isTimestamp(to)) return isDatetime(from) || (from.kind === "long" && to.kind === "timestamp");
  if (from.kind === "timestamp") return to.kind === "long";
  if (isAnsiInterval(from)) return from.kind === to.kind;
  const rank = NUMERIC_PRECEDENCE.indexOf(from.kind);
  return rank >= 0 ? rank < NUMERIC_PRECEDENCE.indexOf(to.kind) : partsAllow(from, to, canUpCast, never);
}

/** Whether INSERT may put a value of one type in a column of the other. */
export function canStoreAssign(from: DataType, to: DataType): boolean {
  if (from.equals(to) || from.kind === "null") return true;
  if (to.kind === "string") return isAtomic(from) || from.kind === "calendarInterval";
  if (isAnsiInterval(from)) return from.kind === to.kind;
  if ((isNumeric(from) && isNumeric(to)) || (isDatetime(from) && isDatetime(to))) return true;
  return partsAllow(from, to, canStoreAssign, never);
}

/** Whether the cast can give null for a value that is not. */
export function castIsNullable(from: DataType, to: DataType): boolean {
  if (from.kind === "null" || from.equals(to) || to.kind === "string") return false;
  if (from.kind === "string") return to.kind !== "binary";
  if (to.kind === "date") return from.kind !== "timestamp";
  if (from.kind === "date") return to.kind !== "timestamp";
  if (to.kind === "timestamp") return isFloatingPoint(from);
  if (to.kind === "decimal") {
    if (from.kind === "boolean") return to.precision - to.scale < 1;
    if (!isExact(from)) return true;
    const source = decimalFor(from);
    return !decimalHolds(to, source) && to.precision - to.scale <= source.precision - source.scale;
  }
  return to.kind === "calendarInterval" || (isIntegral(to) && isNumeric(from) && !isIntegral(from));
}
