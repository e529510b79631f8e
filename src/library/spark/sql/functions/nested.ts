import { type Column, columnOf, lambdaColumn, literalColumn } from "../column";
import { type Member, members, overColumns, overLiterals } from "./calls";

type Lambda = (...parameters: Column[]) => Column;

/** `arities` are those of the lambdas, in order. */
function withLambdas(name: string, ...arities: number[]): Member {
  return (...args: (Column | Lambda)[]) => {
    const columns = args.filter((argument) => typeof argument !== "function");
    const lambdas = args.filter((argument) => typeof argument === "function");
    return columnOf(name, ...columns, ...lambdas.map((lambda, i) => lambdaColumn(arities[i], lambda)));
  };
}

export const functions$ = {
  ...members(
    overColumns,
    `array map named_struct map_from_arrays str_to_map struct stack arrays_overlap concat try_element_at get
     array_compact array_distinct array_intersect array_insert array_union array_except explode explode_outer
     posexplode posexplode_outer inline inline_outer size cardinality array_min array_max array_size shuffle
     reverse flatten sequence map_keys map_values map_entries map_from_entries arrays_zip map_concat`,
  ),
  ...members(
    overLiterals,
    `array_contains array_append slice array_join array_position element_at array_remove array_prepend sort_array
     array_repeat`,
  ),
  ...members((name) => withLambdas(name, 1), "transform filter exists forall"),
  ...members((name) => withLambdas(name, 2), "array_sort zip_with transform_keys transform_values map_filter"),
  ...members((name) => withLambdas(name, 2, 1), "aggregate reduce"),
  transformIndexed: withLambdas("transform", 2),
  filterIndexed: withLambdas("filter", 2),
  map_zip_with: withLambdas("map_zip_with", 3),
  map_contains_key: (map: Column, key: unknown): Column =>
    columnOf("array_contains", columnOf("map_keys", map), literalColumn(key)),
};
