// Building, searching and rearranging arrays.
import { concatBytes } from "../../../runtime/concat-bytes";
import { widerCommonType, widerTypeWithoutStrings } from "../../types/coercion";
import {
  ArrayType,
  BinaryType,
  BooleanType,
  IntegerType,
  LongType,
  NullType,
  StringType,
  StructField,
  StructType,
} from "../../types/data-type";
import { SparkRuntimeException } from "../../types/exceptions";
import { comparatorOf, nullsFirst } from "../../types/ordering";
import type { MapValue, Value } from "../../types/value";
import { isAnsi } from "../cast";
import type { BoundScalar, Call, Evaluate, Family, ScalarEntry } from "../entry";
import { checkOrderable, commonType, differentTypes, indexOfZero, typeAlternatives, typesOf } from "../mismatches";
import {
  ANY,
  ARRAY,
  MAP,
  coerce,
  describedAs,
  exactly,
  fit,
  nullableAs,
  oneOf,
  only,
  unexpectedInput,
} from "../parameters";
import { type Binding, SAME, prepared, scalar, strict, strictOver } from "../signature";
import { type Values, arrayType, elementKey, meetElement, positionOf, untypedNull, zip } from "./elements";

function bindArray({ args }: Call): BoundScalar {
  const element = args.length === 0 ? NullType : commonType("array", typesOf(args));
  const containsNull = args.some((argument) => nullableAs(argument, element));
  return {
    argumentTypes: args.map(() => element),
    type: new ArrayType(element, containsNull),
    nullable: false,
    passing: "nullable",
    evaluate: (...values: Value[]) => values,
    inline: (values) => `[${values.join(", ")}]`,
  };
}

function bindConcat(call: Call): BoundScalar {
  const types = typesOf(call.args);
  const all = (kind: string): boolean => types.length > 0 && types.every((type) => type.kind === kind);
  if (all("binary")) return strict(call, types, BinaryType, (...parts: Uint8Array[]) => concatBytes(parts));
  const array = all("array") && widerCommonType(types);
  if (array) return strictOver(call, array, array, (...parts: Values[]) => parts.flat());
  const accepted = coerce(call.args, [oneOf(StringType, only(BinaryType), ARRAY)]);
  const strings = accepted.map((type) => fit(type, StringType) ?? type);
  if (strings.some(({ kind }) => kind === "array")) throw differentTypes("concat", typeAlternatives(strings));
  const inline = (parts: readonly string[]): string => ['""', ...parts].join(" + ");
  return { ...strict(call, strings, StringType, (...parts: string[]) => parts.join("")), inline };
}

/** Null has the size -1, unless a setting or `array_size` says otherwise. */
function size(parameter = oneOf(ARRAY, MAP), legacy = true): ScalarEntry {
  const minusOne = ({ session }: Binding): boolean =>
    legacy && !isAnsi(session) && session.conf.get("spark.sql.legacy.sizeOfNull") !== "false";
  const prepare = (binding: Binding): Evaluate => {
    const ofNull = minusOne(binding) ? -1 : null;
    if (binding.types[0].kind === "map") return (map: MapValue | null) => map?.[0].length ?? ofNull;
    return (values: Values | null) => values?.length ?? ofNull;
  };
  const nullable = (binding: Binding): boolean => !minusOne(binding) && binding.args[0].nullable;
  return prepared([parameter], IntegerType, prepare, { passing: "nullable", nullable });
}

function bindContains(call: Call): BoundScalar {
  const [array, value] = call.args;
  if (array.type.kind === "null" || value.type.kind === "null") throw untypedNull(call.name);
  coerce([array], [ARRAY]);
  const type = meetElement(call.name, array, value, widerTypeWithoutStrings);
  const key = elementKey(call, type);
  const evaluate = (values: Values, wanted: Value): Value =>
    positionOf(values, wanted, key) >= 0 || (values.includes(null) ? null : false);
  return strict(call, [type, type.elementType], BooleanType, evaluate, type.containsNull);
}

function bindPosition(call: Call): BoundScalar {
  const [array, value] = call.args;
  if (array.type.kind === "null") throw untypedNull(call.name);
  coerce([array], [ARRAY]);
  const type = meetElement(call.name, array, value);
  const key = elementKey(call, type);
  const evaluate = (values: Values, wanted: Value): number => positionOf(values, wanted, key) + 1;
  return strict(call, [type, type.elementType], LongType, evaluate);
}

function bindRemove(call: Call): BoundScalar {
  const type = meetElement(call.name, call.args[0], call.args[1]);
  const key = elementKey(call, type);
  const evaluate = (values: Values, unwanted: Value): Values =>
    values.filter((value) => positionOf([value], unwanted, key) < 0);
  return strict(call, [type, type.elementType], type, evaluate);
}

function extension(extend: (values: Values, value: Value) => Values): ScalarEntry {
  return {
    kind: "scalar",
    arity: [2],
    bind({ name, args: [array, value] }) {
      if (array.type.kind !== "array") throw unexpectedInput(-1, ARRAY.text, array);
      const type = meetElement(name, array, value);
      return {
        argumentTypes: [type, type.elementType],
        type: new ArrayType(type.elementType, type.containsNull || value.nullable || name === "array_prepend"),
        nullable: array.nullable,
        passing: "nullable",
        evaluate: (values: Values | null, added: Value) => values && extend(values, added),
      };
    },
  };
}

/** A position beyond either end pads the array with nulls. */
function insert(values: Values | null, position: number | null, value: Value): Value {
  if (values === null || position === null) return null;
  if (position === 0) indexOfZero();
  const gap = new Array<Value>(Math.max(Math.abs(position) - values.length - 1, 0)).fill(null);
  if (position > 0) return [...values, ...gap].toSpliced(position - 1, 0, value);
  return [...gap, ...values].toSpliced(gap.length + values.length + position + 1, 0, value);
}

function bindInsert({ name, args: [array, position, value] }: Call): BoundScalar {
  const fitsInt = ["byte", "short", "int"].includes(position.type.kind);
  if (array.type.kind === "array" && !fitsInt) throw unexpectedInput(1, '"INT"', position);
  const type = meetElement(name, array, value);
  return {
    argumentTypes: [type, IntegerType, type.elementType],
    type: new ArrayType(type.elementType),
    nullable: array.nullable || position.nullable,
    passing: "nullable",
    evaluate: insert,
  };
}

function slice(values: Values, start: number, length: number): Values {
  if (start === 0) {
    throw new SparkRuntimeException("Unexpected value for start in function slice: SQL array indices start at 1.");
  }
  if (length < 0) {
    throw new SparkRuntimeException(
      "Unexpected value for length in function slice: length must be greater than or equal to 0.",
    );
  }
  const from = start < 0 ? values.length + start : start - 1;
  return from < 0 ? [] : values.slice(from, from + length);
}

function elementOrder(binding: Binding): (a: Value, b: Value) => number {
  checkOrderable(binding.name, arrayType(binding).elementType);
  return comparatorOf(arrayType(binding).elementType);
}

function sorter(binding: Binding): Evaluate {
  const flag = binding.args.at(1);
  if (flag && (!flag.literal || flag.type.kind !== "boolean")) throw unexpectedInput(1, '"BOOLEAN"', flag);
  const compare = nullsFirst(elementOrder(binding));
  return (values: Values, ascending: boolean) => values.toSorted(ascending ? compare : (a, b) => compare(b, a));
}

function extreme(sign: number): ScalarEntry {
  const prepare = (binding: Binding): Evaluate => {
    const compare = elementOrder(binding);
    const better = (best: Value, value: Value): Value =>
      value !== null && (best === null || sign * compare(value, best) > 0) ? value : best;
    return (values: Values) => values.reduce(better, null);
  };
  return prepared([ARRAY], (binding) => arrayType(binding).elementType, prepare, { nullable: true });
}

function join(values: readonly (string | null)[], separator: string, forNull?: string): string {
  return values.flatMap((value) => value ?? forNull ?? []).join(separator);
}

function zippedType(binding: Binding): ArrayType {
  const field = ({ fieldName }: Call["args"][number], i: number): StructField =>
    new StructField(fieldName ?? String(i), arrayType(binding, i).elementType);
  return new ArrayType(new StructType(binding.args.map(field)), false);
}

const NESTED_ARRAY = describedAs('"ARRAY" of "ARRAY"', {
  ...only(ARRAY),
  accepts: (type) => type.kind === "array" && type.elementType.kind === "array",
});

export const arrays: Family = {
  array: { kind: "scalar", arity: { atLeast: 0 }, bind: bindArray },
  array_repeat: scalar(
    [ANY, exactly(IntegerType)],
    ({ args }) => new ArrayType(args[0].type, args[0].nullable),
    (value: Value, count: number | null) => (count === null ? null : new Array<Value>(Math.max(count, 0)).fill(value)),
    { passing: "nullable", nullable: ({ args }) => args[1].nullable },
  ),
  concat: { kind: "scalar", arity: { atLeast: 0 }, bind: bindConcat },
  array_append: extension((values, value) => [...values, value]),
  array_prepend: extension((values, value) => [value, ...values]),
  array_insert: { kind: "scalar", arity: [3], bind: bindInsert },
  arrays_zip: scalar([ARRAY], zippedType, zip, { atLeast: 0 }),
  flatten: scalar(
    [NESTED_ARRAY],
    (binding) => arrayType(binding).elementType,
    (parts: (Values | null)[]) => (parts.includes(null) ? null : parts.flat()),
    { nullable: (binding) => binding.args[0].nullable || arrayType(binding).containsNull },
  ),

  size: size(),
  cardinality: size(),
  array_size: size(ARRAY, false),
  array_contains: { kind: "scalar", arity: [2], bind: bindContains },
  array_position: { kind: "scalar", arity: [2], bind: bindPosition },
  array_min: extreme(-1),
  array_max: extreme(1),
  array_join: scalar([new ArrayType(StringType), exactly(StringType), exactly(StringType)], StringType, join, {
    optional: 1,
  }),

  slice: scalar([ARRAY, IntegerType, IntegerType], SAME, slice),
  array_remove: { kind: "scalar", arity: [2], bind: bindRemove },
  array_compact: scalar([ARRAY], SAME, (values: Values) => values.filter((value) => value !== null)),
  sort_array: prepared([ARRAY, ANY], SAME, sorter, { defaults: [true] }),
  reverse: scalar([oneOf(StringType, ARRAY)], SAME, (value: string | Values) =>
    typeof value === "string" ? Array.from(value).reverse().join("") : value.toReversed(),
  ),
};
