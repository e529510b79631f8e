import { ClassTag } from "../../../../runtime/arrays";
import type { Iterable } from "../../../../runtime/collection/iterable";
import { environment } from "../../../../runtime/environment";
import { IllegalArgumentException } from "../../../../runtime/exceptions";
import { JavaClass } from "../../../../runtime/java-class";
import { type Option, optionOf } from "../../../../runtime/option";
import * as types from "../../../../sql/types/data-type";
import { Metadata } from "../../../../sql/types/metadata";
import { commentOf, fieldToDDL, toDDL, treeString } from "../../../../sql/types/schema-text";
import { parser } from "./struct-type";

type Struct = types.StructType;

export const StructField = {
  withComment: ({ name, dataType, nullable, metadata }: types.StructField, comment: string): types.StructField =>
    new types.StructField(name, dataType, nullable, metadata.with("comment", comment)),
  getComment: (field: types.StructField): Option<string> => optionOf(commentOf(field)),
  toDDL: fieldToDDL,
};

function missing(struct: Struct, names: string, verb: string): never {
  throw new IllegalArgumentException(`${names} ${verb} not exist. Available: ${struct.fieldNames().join(", ")}`);
}

/** Of fields with one name, the last. */
function fieldIndex(struct: Struct, name: string): number {
  const index = struct.fieldNames().lastIndexOf(name);
  return index < 0 ? missing(struct, name, "does") : index;
}

function fieldsNamed(struct: Struct, names: Iterable<string>): Struct {
  const wanted = names.asArray();
  const absent = wanted.filter((name) => !struct.fieldNames().includes(name));
  if (absent.length > 0) missing(struct, absent.join(", "), "do(es)");
  return new types.StructType(struct.fields.filter(({ name }) => wanted.includes(name)));
}

function addField(struct: Struct, field: types.StructField): Struct {
  return new types.StructType([...struct.fields, field]);
}

function add(
  struct: Struct,
  name: string,
  type: types.DataType | string,
  nullable?: boolean,
  remark?: Metadata | string,
): Struct {
  const dataType = typeof type === "string" ? parser().parseDataType(type) : type;
  const metadata = typeof remark === "string" ? Metadata.empty.with("comment", remark) : remark;
  return addField(struct, new types.StructField(name, dataType, nullable, metadata));
}

export const StructType = {
  fieldNames: (struct: Struct): string[] => new ClassTag(JavaClass.named("java.lang.String")).tag(struct.fieldNames()),
  fieldIndex,
  fieldNamed: (struct: Struct, name: string): types.StructField => struct.fields[fieldIndex(struct, name)],
  fieldsNamed,
  addField,
  add,
  treeString,
  printTreeString: (struct: Struct): void => environment().out(`${treeString(struct)}\n`),
  toDDL,
};
