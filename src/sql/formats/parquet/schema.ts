// Parquet's schemas and Spark's types, each from the other.
import type { SchemaElement, SchemaTree } from "hyparquet";
import { AnalysisException } from "../../analysis-exception";
import {
  ArrayType,
  BinaryType,
  BooleanType,
  ByteType,
  type DataType,
  DateType,
  DecimalType,
  DoubleType,
  FloatType,
  IntegerType,
  LongType,
  MapType,
  ShortType,
  StringType,
  StructField,
  StructType,
  TimestampNTZType,
  TimestampType,
} from "../../types/data-type";

/** The key in a file's footer under which Spark keeps the schema as JSON. */
export const SPARK_SCHEMA_KEY = "org.apache.spark.sql.parquet.row.metadata";

const PHYSICAL_TYPES: Readonly<Record<string, DataType>> = {
  BOOLEAN: BooleanType,
  INT32: IntegerType,
  INT64: LongType,
  INT96: TimestampType,
  FLOAT: FloatType,
  DOUBLE: DoubleType,
  BYTE_ARRAY: BinaryType,
  FIXED_LEN_BYTE_ARRAY: BinaryType,
};

const ANNOTATED_TYPES: Readonly<Partial<Record<string, DataType>>> = {
  UTF8: StringType,
  ENUM: StringType,
  JSON: StringType,
  DATE: DateType,
  TIMESTAMP_MILLIS: TimestampType,
  TIMESTAMP_MICROS: TimestampType,
  INT_8: ByteType,
  INT_16: ShortType,
  INT_32: IntegerType,
  INT_64: LongType,
  UINT_8: ShortType,
  UINT_16: IntegerType,
  UINT_32: LongType,
  UINT_64: new DecimalType(20, 0),
};

function leafType(element: SchemaElement): DataType {
  const { type = "BYTE_ARRAY", converted_type, logical_type, precision, scale } = element;
  const illegal = (annotation: string): never => {
    throw new AnalysisException(`Illegal Parquet type: ${type} (${annotation}).`);
  };
  if (logical_type?.type === "TIMESTAMP") {
    if (logical_type.unit === "NANOS") illegal(`TIMESTAMP(NANOS,${logical_type.isAdjustedToUTC})`);
    return logical_type.isAdjustedToUTC ? TimestampType : TimestampNTZType;
  }
  if (converted_type === "DECIMAL") return new DecimalType(precision ?? 0, scale ?? 0);
  if (converted_type === undefined) return logical_type?.type === "STRING" ? StringType : PHYSICAL_TYPES[type];
  return ANNOTATED_TYPES[converted_type] ?? illegal(converted_type);
}

export function isRepeated({ element }: SchemaTree): boolean {
  return element.repetition_type === "REPEATED";
}

export function isMap({ element }: SchemaTree): boolean {
  return element.converted_type === "MAP" || element.logical_type?.type === "MAP";
}

/** The node of a list's elements: the child of its repeated node, or in older files the repeated node itself. */
export function listElement({ element, children }: SchemaTree): SchemaTree | undefined {
  if (element.converted_type !== "LIST" && element.logical_type?.type !== "LIST") return undefined;
  const [repeated] = children;
  const isOld = repeated.children.length !== 1 || /^array$|_tuple$/.test(repeated.element.name);
  return isOld ? repeated : repeated.children[0];
}

/** The type of one occurrence of the node. */
export function typeOfNode(node: SchemaTree): DataType {
  if (node.element.type) return leafType(node.element);
  const element = listElement(node);
  if (element) return new ArrayType(typeOfNode(element));
  if (isMap(node)) {
    const [key, value] = node.children[0].children.map(typeOfNode);
    return new MapType(key, value);
  }
  const fieldType = (child: SchemaTree): DataType =>
    isRepeated(child) ? new ArrayType(typeOfNode(child)) : typeOfNode(child);
  return new StructType(node.children.map((child) => new StructField(child.element.name, fieldType(child))));
}

function decimalLeaf({ precision, scale }: DecimalType): Omit<SchemaElement, "name"> {
  const annotation = { converted_type: "DECIMAL", precision, scale } as const;
  if (precision <= 18) return { type: precision <= 9 ? "INT32" : "INT64", ...annotation };
  return { type: "FIXED_LEN_BYTE_ARRAY", type_length: Math.ceil((precision * Math.log2(10) + 1) / 8), ...annotation };
}

function timestampLeaf(isAdjustedToUTC: boolean): Omit<SchemaElement, "name"> {
  return { type: "INT64", logical_type: { type: "TIMESTAMP", unit: "MICROS", isAdjustedToUTC } };
}

const LEAVES: Readonly<Partial<Record<DataType["kind"], Omit<SchemaElement, "name">>>> = {
  boolean: { type: "BOOLEAN" },
  byte: { type: "INT32", converted_type: "INT_8" },
  short: { type: "INT32", converted_type: "INT_16" },
  int: { type: "INT32" },
  long: { type: "INT64" },
  float: { type: "FLOAT" },
  double: { type: "DOUBLE" },
  string: { type: "BYTE_ARRAY", converted_type: "UTF8" },
  binary: { type: "BYTE_ARRAY" },
  date: { type: "INT32", converted_type: "DATE" },
  timestamp: { ...timestampLeaf(true), converted_type: "TIMESTAMP_MICROS" },
  timestampNtz: timestampLeaf(false),
  yearMonthInterval: { type: "INT32" },
  dayTimeInterval: { type: "INT64" },
};

/** A node and all below it, parents first, as a footer lists them. */
export function elementsOf(
  name: string,
  type: DataType,
  repetition: "OPTIONAL" | "REQUIRED" = "OPTIONAL",
): SchemaElement[] {
  const node = { name, repetition_type: repetition };
  switch (type.kind) {
    case "struct":
      return [
        { ...node, num_children: type.fields.length },
        ...type.fields.flatMap((field) => elementsOf(field.name, field.dataType)),
      ];
    case "array":
      return [
        { ...node, num_children: 1, converted_type: "LIST" },
        { name: "list", repetition_type: "REPEATED", num_children: 1 },
        ...elementsOf("element", type.elementType),
      ];
    case "map":
      return [
        { ...node, num_children: 1, converted_type: "MAP" },
        { name: "key_value", repetition_type: "REPEATED", num_children: 2 },
        ...elementsOf("key", type.keyType, "REQUIRED"),
        ...elementsOf("value", type.valueType),
      ];
    default:
      return [{ ...node, ...(type.kind === "decimal" ? decimalLeaf(type) : LEAVES[type.kind]) }];
  }
}
