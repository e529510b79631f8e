// Building maps, and taking them apart.
import { widerCommonType } from "../../types/coercion";
import { ArrayType, type DataType, MapType, NullType, StringType, StructType } from "../../types/data-type";
import { SparkRuntimeException } from "../../types/exceptions";
import { containsType } from "../../types/nested-types";
import { type Key, keyOf } from "../../types/ordering";
import { stringifierOf } from "../../types/text";
import type { MapValue, Value } from "../../types/value";
import { type Argument, type BoundScalar, type Call, type Evaluate, type Family, TypeMismatch } from "../entry";
import { commonType, typeList, typesOf } from "../mismatches";
import { ARRAY, MAP, describedAs, exactly, nullableAs, only, typeText } from "../parameters";
import { split } from "../scalar/patterns";
import { type Binding, prepared, scalar, strictOver } from "../signature";
import { type Values, alternate, arrayType, entryType, pairsOf, unzip, zip } from "./elements";

/** Makes a map of its keys and values, and rejects a null key or a repeated one. */
export function mapBuilder(keyType: DataType, { session }: Call): (keys: Values, values: Values) => MapValue {
  if (containsType(keyType, ({ kind }) => kind === "map")) {
    throw new TypeMismatch("INVALID_MAP_KEY_TYPE", `The key of map cannot be/contain ${typeText(keyType)}.`);
  }
  const keyFor = keyOf(keyType);
  const lastWins = session.conf.get("spark.sql.mapKeyDedupPolicy")?.toUpperCase() === "LAST_WIN";
  return (keys, values) => {
    const entries = new Map<Key, readonly [Value, Value]>();
    for (const [i, key] of keys.entries()) {
      if (key === null) throw new SparkRuntimeException("[NULL_MAP_KEY] Cannot use null as map key.");
      if (entries.has(keyFor(key)) && !lastWins) {
        throw new SparkRuntimeException(
          `[DUPLICATED_MAP_KEY] Duplicate map key ${stringifierOf(keyType, session.timeZone)(key)} was found, please ` +
            'check the input data. If you want to remove the duplicated keys, you can set "spark.sql.mapKeyDedupPolicy" ' +
            'to "LAST_WIN" so that the key inserted at last takes precedence.',
        );
      }
      entries.set(keyFor(key), [key, values[i]]);
    }
    return entries.size === keys.length ? [keys, values] : unzip([...entries.values()]);
  };
}

function mapPartType(part: "key" | "value", args: readonly Argument[]): DataType {
  const type = args.length === 0 ? NullType : widerCommonType(typesOf(args));
  if (type) return type;
  const reason = `The given ${part}s of function \`map\` should all be the same type, but they are ${typeList(typesOf(args))}.`;
  throw new TypeMismatch(`CREATE_MAP_${part.toUpperCase()}_DIFF_TYPES`, reason);
}

function bindMap(call: Call): BoundScalar {
  const [keys, values] = pairsOf(call);
  const [keyType, valueType] = [mapPartType("key", keys), mapPartType("value", values)];
  const build = mapBuilder(keyType, call);
  const valueContainsNull = values.some((value) => nullableAs(value, valueType));
  return {
    argumentTypes: keys.flatMap(() => [keyType, valueType]),
    type: new MapType(keyType, valueType, valueContainsNull),
    nullable: false,
    passing: "nullable",
    evaluate: (...items: Value[]) => build(...alternate(items)),
  };
}

function arraysMapType(binding: Binding): MapType {
  const [keys, values] = [arrayType(binding, 0), arrayType(binding, 1)];
  return new MapType(keys.elementType, values.elementType, values.containsNull);
}

function fromArrays(binding: Binding): Evaluate {
  const build = mapBuilder(arrayType(binding).elementType, binding);
  return (keys: Values, values: Values) => {
    if (keys.length === values.length) return build(keys, values);
    throw new SparkRuntimeException("The key array and value array of MapData must have the same length.");
  };
}

const ENTRIES = describedAs('"ARRAY" of pair "STRUCT"', {
  ...only(ARRAY),
  accepts: (type) =>
    type.kind === "array" && type.elementType.kind === "struct" && type.elementType.fields.length === 2,
});

function entriesMapType(binding: Binding): MapType {
  const [key, value] = (arrayType(binding).elementType as StructType).fields;
  return new MapType(key.dataType, value.dataType, value.nullable);
}

function fromEntries(binding: Binding): Evaluate {
  const build = mapBuilder(entriesMapType(binding).keyType, binding);
  return (entries: (Values | null)[]) => (entries.includes(null) ? null : build(...unzip(entries as Values[])));
}

function bindConcat(call: Call): BoundScalar {
  const types = typesOf(call.args);
  if (types.some(({ kind }) => kind !== "map")) {
    throw new TypeMismatch(
      "MAP_CONCAT_DIFF_TYPES",
      `The \`map_concat\` should all be of type map, but it's ${typeList(types)}.`,
    );
  }
  const type = types.length === 0 ? new MapType(StringType, StringType) : (commonType("map_concat", types) as MapType);
  const build = mapBuilder(type.keyType, call);
  return strictOver(call, type, type, (...maps: MapValue[]) => build(...unzip(maps.flatMap((map) => zip(...map)))));
}

function fromText(binding: Binding): Evaluate {
  const build = mapBuilder(StringType, binding);
  return (text: string, betweenPairs: string, withinPair: string) => {
    const pairs = split(text, betweenPairs, -1).map((pair) => [...split(pair, withinPair, 2), null]);
    return build(...unzip(pairs));
  };
}

const mapType = ({ types }: Binding): MapType => types[0] as MapType;
const keysType = (binding: Binding): ArrayType => new ArrayType(mapType(binding).keyType);
const valuesType = (binding: Binding): ArrayType => new ArrayType(mapType(binding).valueType);
const entriesType = (binding: Binding): ArrayType => new ArrayType(entryType(mapType(binding)), false);

const TEXT = exactly(StringType);

export const maps: Family = {
  map: { kind: "scalar", arity: { atLeast: 0 }, bind: bindMap },
  map_from_arrays: prepared([ARRAY, ARRAY], arraysMapType, fromArrays),
  map_from_entries: prepared([ENTRIES], entriesMapType, fromEntries, {
    nullable: (binding) => binding.args[0].nullable || arrayType(binding).containsNull,
  }),
  map_concat: { kind: "scalar", arity: { atLeast: 0 }, bind: bindConcat },
  str_to_map: prepared([TEXT, TEXT, TEXT], new MapType(StringType, StringType), fromText, { defaults: [",", ":"] }),

  map_keys: scalar([MAP], keysType, ([keys]: MapValue) => keys),
  map_values: scalar([MAP], valuesType, ([, values]: MapValue) => values),
  map_entries: scalar([MAP], entriesType, (map: MapValue) => zip(...map)),
};
