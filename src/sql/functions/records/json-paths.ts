// Looking into JSON text without a schema. Text that is not JSON gives null.
import { JsonObject, type JsonValue, MalformedJson, jsonText, tryParseJson } from "../../formats/json/syntax";
import { ArrayType, IntegerType, StringType, StructField } from "../../types/data-type";
import { type BoundGenerator, type Call, type Family, TypeMismatch } from "../entry";
import { typesOf } from "../mismatches";
import { exactly } from "../parameters";
import { NULLABLE, prepared, remembering, scalar } from "../signature";

/** A field's name, an index, or `[*]`. */
type Step = string | number | typeof EVERY;

/** How a match is written: a string bare or in quotes, and an array whole or as its elements. */
type Style = "raw" | "quoted" | "flat";

const EVERY = Symbol("every element");

function treeOf(text: string | null): JsonValue | undefined {
  const tree = text === null ? undefined : tryParseJson(text, { singleQuotes: true, controlCharacters: true });
  return tree instanceof MalformedJson ? undefined : tree;
}

function stepsOf(path: string): Step[] | undefined {
  const matches = [...path.slice(1).matchAll(/\.([^.[]+)|\['([^'?]+)'\]|\[(\d+|\*)\]/gy)];
  if (`$${matches.map(([text]) => text).join("")}` !== path) return undefined;
  return matches.map(([, name, quoted, index]) => name ?? quoted ?? (index === "*" ? EVERY : Number(index)));
}

function bracketed(texts: readonly string[]): string[] {
  return texts.length === 0 ? [] : [`[${texts.join(",")}]`];
}

function selectEach(elements: JsonValue[], steps: readonly Step[], style: Style): string[] {
  if (steps[0] === EVERY) return bracketed(elements.flatMap((element) => select(element, steps.slice(1), "flat")));
  const matches = elements.map((element) => select(element, steps, style === "flat" ? style : "quoted"));
  // A lone match loses its brackets.
  const lone = style !== "quoted" && matches.filter((texts) => texts.length > 0).length === 1;
  return lone ? [matches.flat().join(",")] : bracketed(matches.flat());
}

function select(value: JsonValue, steps: readonly Step[], style: Style): string[] {
  const [step, ...rest] = steps;
  if (step === undefined) {
    if (style === "flat" && Array.isArray(value)) return value.flatMap((element) => select(element, steps, style));
    return [style === "raw" && typeof value === "string" ? value : jsonText(value)];
  }
  if (typeof step === "string") {
    const field = value instanceof JsonObject ? (value.values[value.keys.indexOf(step)] ?? null) : null;
    return field === null ? [] : select(field, rest, style);
  }
  if (!Array.isArray(value)) return [];
  if (step === EVERY) return selectEach(value, rest, style);
  return step < value.length ? select(value[step], rest, rest[0] === EVERY ? "quoted" : style) : [];
}

function pathReader(): (text: string, path: string) => string | null {
  const parsed = remembering(stepsOf);
  return (text, path) => {
    const [tree, steps] = [treeOf(text), parsed(path)];
    return tree === undefined || !steps ? null : (select(tree, steps, "raw")[0] ?? null);
  };
}

function fieldText(tree: JsonValue | undefined, name: string | null): string | null {
  const value = tree instanceof JsonObject && name !== null ? (tree.values[tree.keys.lastIndexOf(name)] ?? null) : null;
  return value === null ? null : select(value, [], "raw")[0];
}

function bindTuple({ args }: Call): BoundGenerator {
  if (args.some(({ type }) => type.kind !== "string")) {
    throw new TypeMismatch("NON_STRING_TYPE", "all arguments must be strings.");
  }
  return {
    argumentTypes: typesOf(args),
    fields: args.slice(1).map((_, i) => new StructField(`c${i}`, StringType)),
    outer: false,
    generate(text: string | null, ...names: (string | null)[]) {
      const tree = treeOf(text);
      return [names.map((name) => fieldText(tree, name))];
    },
  };
}

function arrayLength(text: string): number | null {
  const tree = treeOf(text);
  return Array.isArray(tree) ? tree.length : null;
}

function objectKeys(text: string): string[] | null {
  const tree = treeOf(text);
  return tree instanceof JsonObject ? tree.keys : null;
}

const TEXT = exactly(StringType);

export const jsonPaths: Family = {
  get_json_object: prepared([TEXT, TEXT], StringType, pathReader, NULLABLE),
  json_tuple: { kind: "generator", arity: { atLeast: 2 }, bind: bindTuple },
  json_array_length: scalar([TEXT], IntegerType, arrayLength, NULLABLE),
  json_object_keys: scalar([TEXT], new ArrayType(StringType), objectKeys, NULLABLE),
};
