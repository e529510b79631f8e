// Arrays as sets. Each result keeps its elements in the order of their first appearance.
import { tightestCommonType } from "../../types/coercion";
import { ArrayType, BooleanType, type DataType } from "../../types/data-type";
import type { Key } from "../../types/ordering";
import type { Value } from "../../types/value";
import { type Family, type ScalarEntry, TypeMismatch } from "../entry";
import { typeList, typesOf } from "../mismatches";
import { ARRAY } from "../parameters";
import { SAME, prepared, strict } from "../signature";
import { type Values, arrayType, elementKey, withElementType } from "./elements";

type KeyOf = (value: Value) => Key;

function distinct(values: Values, key: KeyOf): Values {
  const seen = new Set<Key>();
  return values.filter((value) => seen.size < seen.add(key(value)).size);
}

function membership(values: Values, key: KeyOf): (value: Value) => boolean {
  const keys = new Set(values.map(key));
  return (value) => keys.has(key(value));
}

function ofTwoArrays(
  result: (left: ArrayType, right: ArrayType) => DataType,
  evaluate: (left: Values, right: Values, key: KeyOf) => Value,
): ScalarEntry {
  return {
    kind: "scalar",
    arity: [2],
    bind(call) {
      const [a, b] = typesOf(call.args);
      const element = a.kind === "array" && b.kind === "array" && tightestCommonType(a.elementType, b.elementType);
      if (!element) {
        const wanted = `Input to function \`${call.name}\` should have been two "ARRAY" with same element type`;
        throw new TypeMismatch("BINARY_ARRAY_DIFF_TYPES", `${wanted}, but it's ${typeList([a, b])}.`);
      }
      const [left, right] = [withElementType(a, element), withElementType(b, element)];
      const key = elementKey(call, left);
      const type = result(left, right);
      const undecided = type.kind === "boolean" && (left.containsNull || right.containsNull);
      return strict(call, [left, right], type, (x: Values, y: Values) => evaluate(x, y, key), undecided);
    },
  };
}

function overlap(left: Values, right: Values, key: KeyOf): boolean | null {
  const inRight = membership(right, key);
  if (left.some((value) => value !== null && inRight(value))) return true;
  return left.length > 0 && right.length > 0 && (left.includes(null) || right.includes(null)) ? null : false;
}

export const arraySets: Family = {
  array_distinct: prepared([ARRAY], SAME, (binding) => {
    const key = elementKey(binding, arrayType(binding));
    return (values: Values) => distinct(values, key);
  }),
  array_union: ofTwoArrays(
    (left, right) => new ArrayType(left.elementType, left.containsNull || right.containsNull),
    (left, right, key) => distinct([...left, ...right], key),
  ),
  array_intersect: ofTwoArrays(
    (left, right) => new ArrayType(left.elementType, left.containsNull && right.containsNull),
    (left, right, key) => distinct(left, key).filter(membership(right, key)),
  ),
  array_except: ofTwoArrays(
    (left) => left,
    (left, right, key) => {
      const inRight = membership(right, key);
      return distinct(left, key).filter((value) => !inRight(value));
    },
  ),
  arrays_overlap: ofTwoArrays(() => BooleanType, overlap),
};
