// Types and metadata in the JSON that Spark writes them in, as in `schema.json` and a Parquet footer.
import { IllegalArgumentException } from "../../runtime/exceptions";
import {
  ArrayType,
  CharType,
  type DataType,
  DecimalType,
  MapType,
  SIMPLE_TYPES,
  StructField,
  StructType,
  VarcharType,
} from "./data-type";
import { intervalType } from "./interval";
import { Metadata, type MetadataValue } from "./metadata";

function fieldToJson({ name, dataType, nullable, metadata }: StructField): string {
  const type = typeToJson(dataType);
  return `{"name":${JSON.stringify(name)},"type":${type},"nullable":${nullable},"metadata":${metadata.json()}}`;
}

export function typeToJson(type: DataType): string {
  switch (type.kind) {
    case "array":
      return `{"type":"array","elementType":${typeToJson(type.elementType)},"containsNull":${type.containsNull}}`;
    case "map": {
      const parts = `"keyType":${typeToJson(type.keyType)},"valueType":${typeToJson(type.valueType)}`;
      return `{"type":"map",${parts},"valueContainsNull":${type.valueContainsNull}}`;
    }
    case "struct":
      return `{"type":"struct","fields":[${type.fields.map(fieldToJson).join(",")}]}`;
    default:
      return `"${type.typeName()}"`;
  }
}

type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

function isJsonObject(json: Json | undefined): json is { [key: string]: Json } {
  return typeof json === "object" && json !== null && !Array.isArray(json);
}

function typeNamed(name: string): DataType | undefined {
  const [, head, first, second] = /^(\w+)(?:\(\s*(\d+)\s*(?:,\s*(\d+)\s*)?\))?$/.exec(name) ?? [];
  if (head === "decimal") return new DecimalType(Number(first ?? 10), Number(second ?? 0));
  if (head === "char" && first) return new CharType(Number(first));
  if (head === "varchar" && first) return new VarcharType(Number(first));
  const interval = /^interval (\w+)(?: to (\w+))?$/.exec(name);
  if (interval) return intervalType(interval[1], interval[2] ?? interval[1]);
  return SIMPLE_TYPES.find((type) => type.typeName() === name);
}

function metadataValue(json: Json): MetadataValue {
  if (Array.isArray(json)) return json.map(metadataValue);
  if (isJsonObject(json)) return new Metadata(new Map(Object.entries(json).map(([k, v]) => [k, metadataValue(v)])));
  return typeof json === "number" && Number.isInteger(json) ? BigInt(json) : json;
}

function unconvertible(json: Json | undefined, what: string): never {
  throw new IllegalArgumentException(`Failed to convert the JSON string '${JSON.stringify(json)}' to a ${what}.`);
}

function fieldFrom(json: Json): StructField {
  if (!isJsonObject(json) || typeof json.name !== "string") return unconvertible(json, "field");
  const metadata = isJsonObject(json.metadata) ? (metadataValue(json.metadata) as Metadata) : Metadata.empty;
  return new StructField(json.name, typeFrom(json.type), json.nullable !== false, metadata);
}

function typeFrom(json: Json | undefined): DataType {
  if (typeof json === "string") {
    const type = typeNamed(json);
    if (type) return type;
    throw new IllegalArgumentException(`Failed to convert the JSON string '${json}' to a data type.`);
  }
  if (!isJsonObject(json)) return unconvertible(json, "data type");
  if (json.type === "array") return new ArrayType(typeFrom(json.elementType), json.containsNull !== false);
  if (json.type === "map") {
    return new MapType(typeFrom(json.keyType), typeFrom(json.valueType), json.valueContainsNull !== false);
  }
  if (json.type === "struct" && Array.isArray(json.fields)) return new StructType(json.fields.map(fieldFrom));
  return unconvertible(json, "data type");
}

function readJson(text: string, what: string): Json {
  try {
    return JSON.parse(text) as Json;
  } catch {
    throw new IllegalArgumentException(`Failed to convert the JSON string '${text}' to a ${what}.`);
  }
}

export function typeFromJson(text: string): DataType {
  return typeFrom(readJson(text, "data type"));
}

export function metadataFromJson(text: string): Metadata {
  const json = readJson(text, "metadata");
  return isJsonObject(json) ? (metadataValue(json) as Metadata) : unconvertible(json, "metadata");
}
