// Walks over a type and the types inside it.
import { ArrayType, type DataType, MapType, StringType, StructType } from "./data-type";

export function asNullable<T extends DataType>(type: T): T;
export function asNullable(type: DataType): DataType {
  if (type.kind === "array") return new ArrayType(asNullable(type.elementType));
  if (type.kind === "map") return new MapType(asNullable(type.keyType), asNullable(type.valueType));
  if (type.kind !== "struct") return type;
  return new StructType(type.fields.map((field) => field.withType(asNullable(field.dataType), true)));
}

/** Whether the type, or any type inside it, passes the test. */
export function containsType(type: DataType, test: (part: DataType) => boolean): boolean {
  if (test(type)) return true;
  if (type.kind === "array") return containsType(type.elementType, test);
  if (type.kind === "map") return containsType(type.keyType, test) || containsType(type.valueType, test);
  return type.kind === "struct" && type.fields.some((field) => containsType(field.dataType, test));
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
