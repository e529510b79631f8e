// A schema as a tree and as DDL.
import { type DataType, StructField, StructType } from "./data-type";
import { quoteIfNeeded } from "./identifiers";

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
