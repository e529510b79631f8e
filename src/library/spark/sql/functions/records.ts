import type { ScalaMap } from "../../../../runtime/collection/map";
import { literal } from "../../../../sql/plans/expression";
import { type DataType, MapType, StringType } from "../../../../sql/types/data-type";
import { typeToJson } from "../../../../sql/types/schema-json";
import type { JavaMap } from "../../../java/util/adapters/map";
import { Column, columnOf, literalColumn } from "../column";
import { type Member, members, overLiterals, overRepeatedLiterals } from "./calls";

type Options = ScalaMap<string, string> | JavaMap<ScalaMap<string, string>>;

function optionColumns(options: Options | undefined): Column[] {
  if (!options) return [];
  const entries = ("contents" in options ? options.contents : options).asArray();
  const value = [entries.map(({ _1 }) => _1), entries.map(({ _2 }) => _2)];
  return [new Column(literal(value, new MapType(StringType, StringType)))];
}

function reading(name: string): Member {
  return (text: Column, schema: Column | DataType | string, options?: Options) => {
    const written = schema instanceof Column || typeof schema === "string" ? schema : typeToJson(schema);
    return columnOf(name, text, literalColumn(written), ...optionColumns(options));
  };
}

function withOptions(name: string): Member {
  return (input: Column | string, options?: Options) => columnOf(name, literalColumn(input), ...optionColumns(options));
}

export const functions$ = {
  ...members(overLiterals, "get_json_object json_array_length json_object_keys"),
  ...members(reading, "from_json from_csv"),
  ...members(withOptions, "to_json to_csv schema_of_json schema_of_csv"),
  json_tuple: overRepeatedLiterals("json_tuple"),
};
