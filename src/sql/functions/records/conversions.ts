// Values to and from one JSON or CSV record, by the same parsers and writers that files use.
import { Unsupported } from "../../../runtime/exceptions";
import { MalformedJson } from "../../formats/json/syntax";
import { csvReader, csvWriter, inferCsvType, inferJsonType, jsonReader, jsonWriter } from "../../formats/records";
import { parseSchemaOrType } from "../../parser/parser";
import { type DataType, StringType, type StructType, isNested } from "../../types/data-type";
import { asNullable, containsType, withoutCharTypes } from "../../types/nested-types";
import { typeFromJson } from "../../types/schema-json";
import { type Evaluate, type Family, InvalidCall, TypeMismatch, type WrittenCall } from "../entry";
import { unexpectedNull } from "../mismatches";
import { ANY, STRUCT, exactly, foldable, typeText } from "../parameters";
import { type Binding, type Options, prepared } from "../signature";

function optionsAt({ args }: Binding, position: number): Map<string, string> {
  const options = args.at(position);
  if (!options) return new Map();
  const { type, constant } = options;
  if (type.kind !== "map" || !constant) {
    throw new InvalidCall(
      "INVALID_OPTIONS.NON_MAP_FUNCTION",
      "Invalid options: Must use the `map()` function for options.",
    );
  }
  if (type.keyType.kind !== "string" || type.valueType.kind !== "string") {
    const complaint = `A type of keys and values in \`map()\` must be string, but got ${typeText(type)}.`;
    throw new InvalidCall("INVALID_OPTIONS.NON_STRING_TYPE", `Invalid options: ${complaint}`);
  }
  const [keys, values] = constant as string[][];
  return new Map(keys.map((key, i) => [key, values[i]]));
}

function invalidSchema(subClass: string, { args }: Binding, reason: string): InvalidCall {
  return new InvalidCall(
    `INVALID_SCHEMA.${subClass}`,
    `The input schema "${args[1].text}" is not a valid schema string. ${reason}`,
  );
}

/** Written as DDL or as JSON. */
function schemaOf(binding: Binding): DataType {
  const text = binding.args[1].constant;
  if (typeof text !== "string") {
    throw invalidSchema("NON_STRING_LITERAL", binding, "The input expression must be string literal and not null.");
  }
  return asNullable(withoutCharTypes(/^\s*[{"]/.test(text) ? typeFromJson(text) : parseSchemaOrType(text)));
}

function notJsonSchema(type: DataType): TypeMismatch {
  return new TypeMismatch("INVALID_JSON_SCHEMA", `Input schema ${typeText(type)} must be a struct, an array or a map.`);
}

function fromJson(binding: Binding): Evaluate {
  const type = schemaOf(binding);
  if (!isNested(type)) throw notJsonSchema(type);
  if (containsType(type, (part) => part.kind === "map" && part.keyType.kind !== "string")) {
    const reason = `Input schema ${typeText(type)} can only contain STRING as a key type for a MAP.`;
    throw new TypeMismatch("INVALID_JSON_MAP_KEY_TYPE", reason);
  }
  return jsonReader(type, optionsAt(binding, 2), binding.session.timeZone);
}

function toJson(binding: Binding): Evaluate {
  const [type] = binding.types;
  if (!isNested(type) && type.kind !== "null") throw notJsonSchema(type);
  return jsonWriter(type, optionsAt(binding, 1), binding.session.timeZone);
}

function fromCsv(binding: Binding): Evaluate {
  const type = schemaOf(binding);
  if (type.kind === "struct") return csvReader(type, optionsAt(binding, 2), binding.session.timeZone);
  const reason = `The input expression should be evaluated to struct type, but got ${typeText(type)}.`;
  throw invalidSchema("NON_STRUCT_TYPE", binding, reason);
}

function toCsv(binding: Binding): Evaluate {
  return csvWriter(binding.types[0] as StructType, optionsAt(binding, 1), binding.session.timeZone);
}

function inferring(
  format: string,
  infer: (text: string, options: Map<string, string>) => DataType,
): (binding: Binding) => Evaluate {
  return (binding) => {
    const options = optionsAt(binding, 1);
    if (foldable(binding, 0, StringType, format) === null) throw unexpectedNull(format);
    return (text: string) => {
      try {
        return infer(text, options).sql();
      } catch (thrown) {
        throw thrown instanceof MalformedJson ? new Unsupported("the schema of text that is not JSON") : thrown;
      }
    };
  };
}

/** A column's name leaves out the schema and the options. */
const WITH_OPTIONS: Options = { optional: 1, text: ({ name, args }: WrittenCall) => `${name}(${args[0].text})` };
const TEXT = exactly(StringType);

export const recordConversions: Family = {
  from_json: prepared([TEXT, ANY, ANY], schemaOf, fromJson, { ...WITH_OPTIONS, nullable: true }),
  to_json: prepared([ANY, ANY], StringType, toJson, { ...WITH_OPTIONS, nullable: true }),
  schema_of_json: prepared([TEXT, ANY], StringType, inferring("json", inferJsonType), WITH_OPTIONS),
  from_csv: prepared([TEXT, ANY, ANY], schemaOf, fromCsv, WITH_OPTIONS),
  to_csv: prepared([exactly(STRUCT), ANY], StringType, toCsv, { ...WITH_OPTIONS, nullable: true }),
  schema_of_csv: prepared([TEXT, ANY], StringType, inferring("csv", inferCsvType), WITH_OPTIONS),
};
