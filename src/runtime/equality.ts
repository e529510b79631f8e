// Equality and hash codes of any Scala value. Scala's `==` and `##` treat equal numbers of different types alike, and
// its collections use them. Java's `equals` and `hashCode` do not, and Spark's partitioners use those.
import { Box, ScalaNumber } from "./boxes";
import { NullPointerException } from "./exceptions";
import { type ScalaObject, identityHashCode } from "./scala-object";

/** Whether the value has `equals`, `hashCode` and `toString` of its own. */
export function isObject(value: unknown): value is ScalaObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Scala's `==`. */
export function equals(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a === "number") return equalsNumber(a, a, b);
  if (!isObject(a)) return false;
  return a instanceof Box ? equalsNumber(a, a.value, b) : a.equals(b);
}

function equalsNumber(boxed: unknown, value: number | bigint, that: unknown): boolean {
  if (typeof that === "number") return value === that;
  if (that instanceof Box) {
    return typeof value === typeof that.value ? value === that.value : Number(value) === Number(that.value);
  }
  return that instanceof ScalaNumber && that.equals(boxed);
}

/** Java's `a.equals(b)`, where null equals only null. */
export function javaEquals(a: unknown, b: unknown): boolean {
  return a === b || (isObject(a) && a.equals(b));
}

export function stringHashCode(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  return hash;
}

/** Java's `value.hashCode()`. */
export function hashCode(value: unknown): number {
  if (typeof value === "number") return value;
  if (typeof value === "string") return stringHashCode(value);
  if (isObject(value)) return value.hashCode();
  if (typeof value === "boolean") return value ? 1231 : 1237;
  if (value === undefined) return 0;
  if (value === null) throw new NullPointerException();
  return identityHashCode(value as object);
}

/** Scala's `##`. */
export function hash(value: unknown): number {
  if (typeof value === "number") return value;
  if (value === null) return 0;
  return value instanceof Box ? value.numericHash() : hashCode(value);
}

/** Java's `Objects.hashCode`. */
export function hashCodeOrZero(value: unknown): number {
  return value === null ? 0 : hashCode(value);
}
