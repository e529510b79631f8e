// Functions that make rows.
import { sameType } from "../types/coercion";
import { type DataType, IntegerType, NullType, StructField, type StructType } from "../types/data-type";
import type { MapValue, Value } from "../types/value";
import { type BoundGenerator, type Call, type Family, type GeneratorEntry, TypeMismatch } from "./entry";
import { outOfRange } from "./mismatches";
import { type Values, entryType, zip } from "./nested/elements";
import { ARRAY, MAP, coerce, describedAs, foldable, oneOf, only, typeText } from "./parameters";
import { applicationText, isResolved } from "./signature";

type Generation = Omit<BoundGenerator, "outer">;

function explosion({ args }: Call): Generation {
  const [type] = coerce(args, [only(oneOf(ARRAY, MAP))]);
  if (type.kind === "map") {
    return {
      argumentTypes: [type],
      fields: entryType(type).fields,
      generate: (map: MapValue | null) => (map ? zip(...map) : []),
    };
  }
  const { elementType, containsNull } = type as Extract<DataType, { kind: "array" }>;
  return {
    argumentTypes: [type],
    fields: [new StructField("col", elementType, containsNull)],
    generate: (values: Values | null) => values?.map((value) => [value]) ?? [],
  };
}

function numberedExplosion(call: Call): Generation {
  const { argumentTypes, fields, generate } = explosion(call);
  return {
    argumentTypes,
    fields: [new StructField("pos", IntegerType, false), ...fields],
    generate: (value) => generate(value).map((row, position) => [position, ...row]),
  };
}

const STRUCTS = describedAs('"ARRAY<STRUCT>"', {
  ...only(ARRAY),
  accepts: (type) => type.kind === "array" && type.elementType.kind === "struct",
});

function inlining({ args }: Call): Generation {
  const argumentTypes = coerce(args, [STRUCTS]);
  const { elementType, containsNull } = argumentTypes[0] as Extract<DataType, { kind: "array" }>;
  const { fields } = elementType as StructType;
  const blank = fields.map(() => null);
  return {
    argumentTypes,
    fields: containsNull ? fields.map((field) => field.withType(field.dataType, true)) : fields,
    generate: (rows: (Values | null)[] | null) => rows?.map((row) => row ?? blank) ?? [],
  };
}

function stacking(call: Call): Generation {
  const [count, ...cells] = call.args;
  coerce([count], [only(IntegerType)]);
  const height = (foldable(call, 0, IntegerType, "n") ?? 0) as number;
  if (height < 1) throw outOfRange("`n`", "(0, 2147483647]", String(height));
  const width = Math.ceil(cells.length / height);
  const columns = Array.from(
    { length: width },
    (_, column) => cells.find(({ type }, i) => i % width === column && type.kind !== "null")?.type ?? NullType,
  );
  for (const [i, { type }] of cells.entries()) {
    const column = i % width;
    if (type.kind === "null" || sameType(type, columns[column])) continue;
    const clash = `${typeText(columns[column])} (${column + 1}) <> ${typeText(type)} (${i + 1})`;
    throw new TypeMismatch(
      "STACK_COLUMN_DIFF_TYPES",
      `The data type of the column (${column}) do not have the same type: ${clash}.`,
    );
  }
  return {
    argumentTypes: [IntegerType, ...cells.map((_, i) => columns[i % width])],
    fields: columns.map((type, column) => new StructField(`col${column}`, type)),
    generate: (_, ...values: Value[]) =>
      Array.from({ length: height }, (_, row) => columns.map((_, column) => values[row * width + column] ?? null)),
  };
}

function generator(generation: (call: Call) => Generation, arity: GeneratorEntry["arity"] = [1]): GeneratorEntry {
  return {
    kind: "generator",
    arity,
    text(call) {
      const text = applicationText(call.name.replace("_outer", ""), call);
      return call.name.endsWith("_outer") && !isResolved(call) ? `generatorouter(${text})` : text;
    },
    bind: (call) => ({ ...generation(call), outer: call.name.endsWith("_outer") }),
  };
}

export const generators: Family = {
  explode: generator(explosion),
  explode_outer: generator(explosion),
  posexplode: generator(numberedExplosion),
  posexplode_outer: generator(numberedExplosion),
  inline: generator(inlining),
  inline_outer: generator(inlining),
  stack: generator(stacking, { atLeast: 2 }),
};
