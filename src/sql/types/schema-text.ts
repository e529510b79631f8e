// A schema as a tree, as DDL and as JSON.
import { IllegalArgumentException } from "../../runtime/exceptions";
import {
  ArrayType,
  CharType,
  DAY_TIME_UNITS,
  type DataType,
  DayTimeIntervalType,
  DecimalType,
  MapType,
  SIMPLE_TYPES,
  StringType,
  StructField,
  StructType,
  VarcharType,
  YEAR_MONTH_UNITS,
  YearMonthIntervalType,
} from "./data-type";
import { quoteIfNeeded } from "./identifiers";
import { Metadata, type MetadataValue } from "./metadata";

const ESCAPES: Readonly<Record<string, string>> = {
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  "\f": "\\f",
  "\b": "\\b",
  "\v": "\\v",
  "\x07": "\\a",
};

/** Spells out the control characters that would break a table or a tree. */
export function escapeMetaCharacters(text: string): string {
  // eslint-disable-next-line no-control-regex
  return text.replace(/[\x07-\r]/g, (character) => ESCAPES[character]);
}

function branchesOf(type: DataType): { label: string; type: DataType; remark: string }[] {
  switch (type.kind) {
    case "array":
      return [{ label: "element", type: type.elementType, remark: ` (containsNull = ${type.containsNull})` }];
    case "map":
      return [
        { label: "key", type: type.keyType, remark: "" },
        { label: "value", type: type.valueType, remark: ` (valueContainsNull = ${type.valueContainsNull})` },
      ];
    case "struct":
      return type.fields.map(({ name, dataType, nullable }) => ({
        label: escapeMetaCharacters(name),
        type: dataType,
        remark: ` (nullable = ${nullable})`,
      }));
    default:
      return [];
  }
}

function treeLines(parent: DataType, prefix: string, depth: number): string {
  if (depth === 0) return "";
  const lines = branchesOf(parent).map(
    ({ label, type, remark }) =>
      `${prefix}-- ${label}: ${type.typeName()}${remark}\n${treeLines(type, `${prefix}    |`, depth - 1)}`,
  );
  return lines.join("");
}

export function treeString(schema: StructType, maxDepth = Infinity): string {
  return `root\n${treeLines(schema, " |", maxDepth > 0 ? maxDepth : Infinity)}`;
}

export function commentOf(field: StructField): string | undefined {
  const comment = field.metadata.entries.get("comment");
  return typeof comment === "string" ? comment : undefined;
}

export function fieldToDDL(field: StructField): string {
  const comment = commentOf(field);
  const remark = comment === undefined ? "" : ` COMMENT '${comment.replaceAll("'", "\\'")}'`;
  return `${quoteIfNeeded(field.name)} ${field.dataType.sql()}${field.nullable ? "" : " NOT NULL"}${remark}`;
}

export function toDDL(schema: StructType): string {
  return schema.fields.map(fieldToDDL).join(",");
}

export function withoutCharTypes<T extends DataType>(type: T): T extends StructType ? StructType : DataType;
export function withoutCharTypes(type: DataType): DataType {
  switch (type.kind) {
    case "char":
    case "varchar":
      return StringType;
    case "array":
      return new ArrayType(withoutCharTypes(type.elementType), type.containsNull);
    case "map":
      return new MapType(withoutCharTypes(type.keyType), withoutCharTypes(type.valueType), type.valueContainsNull);
    case "struct":
      return new StructType(type.fields.map((field) => field.withType(withoutCharTypes(field.dataType))));
    default:
      return type;
  }
}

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

function intervalTypeNamed(start: string, end: string = start): DataType | undefined {
  for (const [units, Interval] of [
    [YEAR_MONTH_UNITS, YearMonthIntervalType],
    [DAY_TIME_UNITS, DayTimeIntervalType],
  ] as const) {
    if (units.includes(start) && units.includes(end)) return new Interval(units.indexOf(start), units.indexOf(end));
  }
  return undefined;
}

function typeNamed(name: string): DataType | undefined {
  const [, head, first, second] = /^(\w+)(?:\(\s*(\d+)\s*(?:,\s*(\d+)\s*)?\))?$/.exec(name) ?? [];
  if (head === "decimal") return new DecimalType(Number(first ?? 10), Number(second ?? 0));
  if (head === "char" && first) return new CharType(Number(first));
  if (head === "varchar" && first) return new VarcharType(Number(first));
  const interval = /^interval (\w+)(?: to (\w+))?$/.exec(name);
  if (interval) return intervalTypeNamed(interval[1], interval[2]);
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
