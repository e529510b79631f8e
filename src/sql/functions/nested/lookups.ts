// One element of an array, or one value of a map.
import type { Long } from "../../../runtime/long";
import { tightestCommonType, widerTypeWithoutStrings } from "../../types/coercion";
import { type ArrayType, BooleanType, IntegerType, MapType, isIntegral } from "../../types/data-type";
import { ANSI_HINT, SparkArrayIndexOutOfBoundsException } from "../../types/exceptions";
import { keyOf } from "../../types/ordering";
import type { MapValue, Value } from "../../types/value";
import { isAnsi } from "../cast";
import {
  type Argument,
  type BoundScalar,
  type Call,
  type Family,
  InvalidCall,
  type ScalarEntry,
  TypeMismatch,
} from "../entry";
import { indexOfZero, typeList, typesOf } from "../mismatches";
import { ARRAY, INTEGRAL, MAP, coerce, oneOf, only, typeText, unexpectedInput } from "../parameters";
import { strict } from "../signature";
import { type Values, positionOf, untypedNull } from "./elements";

/** Whether the lookup can give null. In a constant array, a constant index shows whether it does. */
function canMiss(
  [array, index]: readonly Argument[],
  at: (values: Values, index: number) => Value | undefined,
): boolean {
  if (!Array.isArray(array.constant) || typeof index.constant !== "number") return true;
  return (at(array.constant, index.constant) ?? null) === null;
}

function outOfBounds(errorClass: string, remedy: string, values: Values, index: number): never {
  throw new SparkArrayIndexOutOfBoundsException(
    `[${errorClass}] The index ${index} is out of bounds. The array has ${values.length} elements. Use ${remedy} to ` +
      `tolerate accessing element at invalid index and return NULL instead. ${ANSI_HINT}`,
  );
}

function bindIndex(call: Call, type: ArrayType, failing: boolean): BoundScalar {
  const [, indexType] = coerce(call.args, [ARRAY, INTEGRAL], `${call.args[0].text}[${call.args[1].text}]`);
  const at = (values: Values, index: Long): Value | undefined => values[Number(index)];
  const evaluate = (values: Values, index: number): Value => {
    if (failing && at(values, index) === undefined) {
      outOfBounds("INVALID_ARRAY_INDEX", "the SQL function `get()`", values, index);
    }
    return at(values, index) ?? null;
  };
  return strict(call, [type, indexType], type.elementType, evaluate, canMiss(call.args, at));
}

function bindKey(call: Call, type: MapType): BoundScalar {
  const key = keyOf(type.keyType);
  const evaluate = ([keys, values]: MapValue, wanted: Value): Value => values[positionOf(keys, wanted, key)] ?? null;
  return strict(call, [type, type.keyType], type.valueType, evaluate, true);
}

function bindSubscript(call: Call): BoundScalar {
  const [base, key] = call.args;
  if (base.type.kind === "array") return bindIndex(call, base.type, call.name === "[]" && isAnsi(call.session));
  if (base.type.kind !== "map") {
    const need = `Need a complex type [STRUCT, ARRAY, MAP] but got ${typeText(base.type)}.`;
    throw new InvalidCall("INVALID_EXTRACT_BASE_FIELD_TYPE", `Can't extract a value from "${base.text}". ${need}`);
  }
  coerce([base, key], [MAP, base.type.keyType]);
  return bindKey(call, base.type);
}

/** The type of a map once it is cast to meet a key. */
function meetKey({ name, args }: Call, merge = tightestCommonType): MapType {
  const [map, key] = typesOf(args);
  const keyType = map.kind === "map" && merge(map.keyType, key);
  if (keyType) return new MapType(keyType, map.valueType, map.valueContainsNull);
  const wanted = `Input to \`${name.replace("try_", "")}\` should have been "MAP" followed by a value with same key type`;
  throw new TypeMismatch("MAP_FUNCTION_DIFF_TYPES", `${wanted}, but it's ${typeList([map, key])}.`);
}

function bindElementAt(call: Call): BoundScalar {
  const [type] = coerce(call.args.slice(0, 1), [only(oneOf(ARRAY, MAP))]);
  if (type.kind !== "array") return bindKey(call, meetKey(call));
  const index = call.args[1];
  if (!isIntegral(index.type) || index.type.kind === "long") throw unexpectedInput(1, '"INT"', index);
  const failing = call.name === "element_at" && isAnsi(call.session);
  const at = (values: Values, position: number): Value | undefined =>
    position === 0 ? undefined : values.at(position > 0 ? position - 1 : position);
  const evaluate = (values: Values, position: number): Value => {
    if (position === 0) indexOfZero();
    if (failing && at(values, position) === undefined) {
      outOfBounds("INVALID_ARRAY_INDEX_IN_ELEMENT_AT", "`try_element_at`", values, position);
    }
    return at(values, position) ?? null;
  };
  return strict(call, [type, IntegerType], type.elementType, evaluate, canMiss(call.args, at));
}

function bindContainsKey(call: Call): BoundScalar {
  if (call.args[1].type.kind === "null") throw untypedNull(call.name);
  const type = meetKey(call, widerTypeWithoutStrings);
  const key = keyOf(type.keyType);
  const evaluate = ([keys]: MapValue, wanted: Value): boolean => positionOf(keys, wanted, key) >= 0;
  return strict(call, [type, type.keyType], BooleanType, evaluate, true);
}

const elementAt: ScalarEntry = { kind: "scalar", arity: [2], bind: bindElementAt };

export const lookups: Family = {
  "[]": { kind: "scalar", arity: [2], text: ({ args }) => `${args[0].text}[${args[1].text}]`, bind: bindSubscript },
  get: {
    kind: "scalar",
    arity: [2],
    bind: (call) => bindIndex(call, coerce(call.args.slice(0, 1), [ARRAY])[0] as ArrayType, false),
  },
  element_at: elementAt,
  try_element_at: elementAt,
  map_contains_key: { kind: "scalar", arity: [2], bind: bindContainsKey },
};
