// Functions that take lambdas.
import { SparkException } from "../../../engine/exceptions";
import { sameType, widerType } from "../../types/coercion";
import { ArrayType, BooleanType, type DataType, IntegerType, MapType } from "../../types/data-type";
import { type Key, comparatorOf, keyOf } from "../../types/ordering";
import type { MapValue, Value } from "../../types/value";
import {
  type Argument,
  type BoundScalar,
  type Call,
  type Evaluate,
  type Family,
  type ScalarEntry,
  TypeMismatch,
  type Typed,
  type WrittenCall,
} from "../entry";
import { checkOrderable, typeList } from "../mismatches";
import { ANY, ARRAY, MAP, type Parameter, coerce, exactly, only, typeText, unexpectedInput } from "../parameters";
import { type Binding, type Options, type Result, SAME, applicationText, prepared, scalar } from "../signature";
import { type Values, arrayType, unzip, zip } from "./elements";
import { mapBuilder } from "./maps";

type Lambda = (...values: Value[]) => Value;
type ParametersOf = NonNullable<ScalarEntry["lambdaParameters"]>;

const VARIABLE = "namedlambdavariable()";
const CONDITION = exactly(BooleanType);

/** `collections` are checked first, since the lambda's parameters come from them. */
function higherOrder(entry: ScalarEntry, collections: readonly Parameter[], parametersOf: ParametersOf): ScalarEntry {
  return {
    ...entry,
    firstLambda: collections.length,
    lambdaParameters(args, position, count) {
      coerce(args.slice(0, collections.length), collections.map(only));
      return parametersOf(args, position, count);
    },
  };
}

function elementOf({ type }: Argument): Typed {
  const { elementType, containsNull } = type as ArrayType;
  return { type: elementType, nullable: containsNull };
}

function entryOf({ type }: Argument): Typed[] {
  const { keyType, valueType, valueContainsNull } = type as MapType;
  return [
    { type: keyType, nullable: false },
    { type: valueType, nullable: valueContainsNull },
  ];
}

const ifCollectionIs: Options = { nullable: ({ args }) => args.slice(0, -1).some(({ nullable }) => nullable) };

/** The lambda takes an element, and may also take its index. */
function overElements(body: Parameter, result: Result, evaluate: Evaluate): ScalarEntry {
  return higherOrder(scalar([ARRAY, body], result, evaluate, ifCollectionIs), [ARRAY], ([array], _, count) =>
    count === 2 ? [elementOf(array), { type: IntegerType, nullable: false }] : [elementOf(array)],
  );
}

/** `exists`, which one true decides, or `forall`, which one false decides. */
function quantifier(decisive: boolean): ScalarEntry {
  const evaluate = (values: Values, test: Lambda): boolean | null => {
    let result: boolean | null = !decisive;
    for (const value of values) {
      const holds = test(value);
      if (holds === decisive) return decisive;
      if (holds === null) result = null;
    }
    return result;
  };
  return higherOrder(scalar([ARRAY, CONDITION], BooleanType, evaluate), [ARRAY], ([array]) => [elementOf(array)]);
}

function overEntries(body: Parameter, result: Result, prepare: (binding: Binding) => Evaluate): ScalarEntry {
  return higherOrder(prepared([MAP, body], result, prepare, ifCollectionIs), [MAP], ([map]) => entryOf(map));
}

function bindAggregate({ args }: Call): BoundScalar {
  const argumentTypes = coerce(args, [ARRAY, ANY]);
  const [array, zero, merge, finish] = args;
  if (merge.type.kind !== "null" && !sameType(zero.type, merge.type)) {
    throw unexpectedInput(2, typeText(zero.type), merge);
  }
  return {
    argumentTypes,
    type: (finish ?? zero).type,
    nullable: array.nullable || (finish?.nullable ?? true),
    passing: "nullable",
    evaluate(values: Values | null, initial: Value, step: Lambda, last?: Lambda) {
      if (values === null) return null;
      const state = values.reduce((sofar, value) => step(sofar, value), initial);
      return last ? last(state) : state;
    },
  };
}

const aggregate = higherOrder(
  {
    kind: "scalar",
    arity: [3, 4],
    text: (call) =>
      applicationText(call.name, call, call.args.length === 3 ? [`lambdafunction(${VARIABLE}, ${VARIABLE})`] : []),
    bind: bindAggregate,
  },
  [ARRAY, ANY],
  ([array, { type }], position) =>
    position === 2 ? [{ type, nullable: true }, elementOf(array)] : [{ type, nullable: true }],
);

function sortText(call: WrittenCall): string {
  const isNull = `(${VARIABLE} IS NULL)`;
  const cases = [
    `(${isNull} AND ${isNull}), 0`,
    `${isNull}, 1`,
    `${isNull}, -1`,
    `(${VARIABLE} < ${VARIABLE}), -1`,
    `(${VARIABLE} > ${VARIABLE}), 1`,
  ];
  const comparator = cases.reduceRight((otherwise, branch) => `(IF(${branch}, ${otherwise}))`, "0");
  const lambda = `lambdafunction(${comparator}, ${VARIABLE}, ${VARIABLE})`;
  return applicationText(call.name, call, call.args.length === 1 ? [lambda] : []);
}

function sorter(binding: Binding): Evaluate {
  const comparator = binding.args.at(1);
  if (!comparator) {
    checkOrderable("<", arrayType(binding).elementType, `(${VARIABLE} < ${VARIABLE})`);
    const compare = comparatorOf(arrayType(binding).elementType);
    const nullsLast = (a: Value, b: Value): number =>
      a === null || b === null ? Number(a === null) - Number(b === null) : compare(a, b);
    return (values: Values) => values.toSorted(nullsLast);
  }
  if (comparator.type.kind !== "int") {
    const reason = `The \`lambdafunction\` requires return "INT" type, but the actual is ${typeText(comparator.type)} type.`;
    throw new TypeMismatch("UNEXPECTED_RETURN_TYPE", reason);
  }
  return (values: Values, compare: Lambda) =>
    values.toSorted((a, b) => (compare(a, b) as number | null) ?? nullOrder(a, b));
}

function nullOrder(a: Value, b: Value): never {
  throw new SparkException(
    `[COMPARATOR_RETURNS_NULL] The comparator has returned a NULL for a comparison between ${a} and ${b}. It should ` +
      'return a positive integer for "greater than", 0 for "equal" and a negative integer for "less than". To revert to ' +
      "deprecated behavior where NULL is treated as 0 (equal), you must set " +
      '"spark.sql.legacy.allowNullComparisonResultInArraySort" to "true".',
  );
}

function zippedKeyType(args: readonly Argument[]): DataType {
  const [left, right] = args.slice(0, 2).map((map) => entryOf(map)[0].type);
  const type = widerType(left, right);
  if (type) return type;
  const wanted = "Input to the `map_zip_with` should have been two maps with compatible key types";
  throw new TypeMismatch("MAP_ZIP_WITH_DIFF_TYPES", `${wanted}, but it's ${typeList([left, right])}.`);
}

function bindMapZip({ args }: Call): BoundScalar {
  const maps = coerce(args.slice(0, 2), [MAP]) as MapType[];
  const keyType = zippedKeyType(args);
  const keyFor = keyOf(keyType);
  return {
    argumentTypes: [...maps.map((map) => new MapType(keyType, map.valueType, map.valueContainsNull)), args[2].type],
    type: new MapType(keyType, args[2].type, args[2].nullable),
    nullable: args[0].nullable || args[1].nullable,
    passing: "strict",
    evaluate(left: MapValue, right: MapValue, merge: Lambda) {
      const rows = new Map<Key, Value[]>(zip(...left).map(([key, value]) => [keyFor(key), [key, value, null]]));
      for (const [key, value] of zip(...right)) rows.set(keyFor(key), [key, rows.get(keyFor(key))?.[1] ?? null, value]);
      return unzip([...rows.values()].map((row) => [row[0], merge(...row)]));
    },
  };
}

function arrayOfBody({ args }: Binding): ArrayType {
  const { type, nullable } = args[args.length - 1];
  return new ArrayType(type, nullable);
}

const optional = ({ type }: Typed): Typed => ({ type, nullable: true });
function apply(lambda: Lambda): (values: Values) => Value {
  return (values) => lambda(...values);
}

function zipWith(left: Values, right: Values, f: Lambda): Values {
  return zip(left, right).map(apply(f));
}

function filterEntries(map: MapValue, test: Lambda): MapValue {
  return unzip(zip(...map).filter(apply(test)));
}

export const higherOrderFunctions: Family = {
  transform: overElements(ANY, arrayOfBody, (values: Values, f: Lambda) => values.map((value, i) => f(value, i))),
  filter: overElements(CONDITION, SAME, (values: Values, test: Lambda) => values.filter((value, i) => test(value, i))),
  exists: quantifier(true),
  forall: quantifier(false),
  aggregate,
  reduce: aggregate,
  array_sort: higherOrder(
    prepared([ARRAY, ANY], SAME, sorter, { optional: 1, text: sortText, nullable: ({ args }) => args[0].nullable }),
    [ARRAY],
    ([array]) => [elementOf(array), elementOf(array)],
  ),
  zip_with: higherOrder(scalar([ARRAY, ARRAY, ANY], arrayOfBody, zipWith, ifCollectionIs), [ARRAY, ARRAY], (arrays) =>
    arrays.slice(0, 2).map(elementOf).map(optional),
  ),

  map_filter: overEntries(CONDITION, SAME, () => filterEntries),
  transform_keys: overEntries(
    ANY,
    ({ args: [map, key] }) => new MapType(key.type, entryOf(map)[1].type, entryOf(map)[1].nullable),
    (binding) => {
      const build = mapBuilder(binding.types[1], binding);
      return (map: MapValue, f: Lambda) => build(zip(...map).map(apply(f)), map[1]);
    },
  ),
  transform_values: overEntries(
    ANY,
    ({ args: [map, value] }) => new MapType(entryOf(map)[0].type, value.type, value.nullable),
    () => (map: MapValue, f: Lambda) => [map[0], zip(...map).map(apply(f))],
  ),
  map_zip_with: higherOrder({ kind: "scalar", arity: [3], bind: bindMapZip }, [MAP, MAP], (maps) => {
    const [left, right] = maps.slice(0, 2).map(entryOf);
    const key = widerType(left[0].type, right[0].type) ?? left[0].type;
    return [{ type: key, nullable: false }, optional(left[1]), optional(right[1])];
  }),
};
