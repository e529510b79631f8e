// A shape says how a Scala type lies in SQL values. It is plain data, so that a task can build its converters from it.
import { SparkUnsupportedOperationException } from "../../../engine/exceptions";
import { UnsupportedOperationException } from "../../../runtime/exceptions";
import type { TypeTag } from "../../../runtime/type-tag";
import * as types from "../../../sql/types/data-type";
import { ArrayType, type DataType, MapType, StructField, StructType } from "../../../sql/types/data-type";

export interface LeafShape {
  readonly kind: "leaf";
  /** The JVM's name: `int`, `java.lang.Integer`, `java.sql.Date`. */
  readonly className: string;
  readonly type: DataType;
}

export interface ProductShape {
  readonly kind: "product";
  readonly className: string;
  readonly fields: readonly { readonly name: string; readonly shape: Shape }[];
  /** Undefined for a tuple. */
  readonly construct?: (...fields: unknown[]) => unknown;
}

export type Shape =
  | LeafShape
  | ProductShape
  | { readonly kind: "option"; readonly className: string; readonly element: Shape }
  | { readonly kind: "collection"; readonly className: string; readonly element: Shape }
  | { readonly kind: "map"; readonly className: string; readonly key: Shape; readonly value: Shape }
  /** Any object, serialized. */
  | { readonly kind: "opaque"; readonly className: string }
  /** What a Row holds for a value of this type. */
  | { readonly kind: "external"; readonly className: string; readonly type: DataType };

const PRIMITIVES: readonly (readonly [name: string, box: string, type: DataType])[] = [
  ["Boolean", "Boolean", types.BooleanType],
  ["Byte", "Byte", types.ByteType],
  ["Short", "Short", types.ShortType],
  ["Int", "Integer", types.IntegerType],
  ["Long", "Long", types.LongType],
  ["Float", "Float", types.FloatType],
  ["Double", "Double", types.DoubleType],
];

const BIG_INTEGER = new types.DecimalType(types.MAX_PRECISION, 0);

const LEAVES = new Map<string, DataType>([
  ...PRIMITIVES.flatMap(([name, box, type]) => [
    [name.toLowerCase(), type] as const,
    [`java.lang.${box}`, type] as const,
  ]),
  ["java.lang.String", types.StringType],
  ["scala.Null", types.NullType],
  ["[B", types.BinaryType],
  ["scala.math.BigDecimal", types.DecimalType.SYSTEM_DEFAULT],
  ["java.math.BigDecimal", types.DecimalType.SYSTEM_DEFAULT],
  ["scala.math.BigInt", BIG_INTEGER],
  ["java.math.BigInteger", BIG_INTEGER],
  ["java.sql.Date", types.DateType],
  ["java.time.LocalDate", types.DateType],
  ["java.sql.Timestamp", types.TimestampType],
  ["java.time.Instant", types.TimestampType],
  ["java.time.LocalDateTime", types.TimestampNTZType],
  ["java.time.Duration", types.DayTimeIntervalType.DEFAULT],
  ["java.time.Period", types.YearMonthIntervalType.DEFAULT],
]);

export const ROW_CLASS = "org.apache.spark.sql.Row";
const SEQUENCE = /^scala\.collection\..*(?:Seq|List|Vector|Set|Buffer|WrappedArray|Queue|Stream|Range)(?:\$\w+)?$/;

export function leafShape(className: string): LeafShape | undefined {
  const type = LEAVES.get(className);
  return type && { kind: "leaf", className, type };
}

/** For a name that the library spells itself. */
export function knownLeafShape(className: string): LeafShape {
  const shape = leafShape(className);
  if (!shape) throw new Error(`${className} is not a leaf`);
  return shape;
}

export function isPrimitive(shape: Shape): boolean {
  return shape.kind === "leaf" && /^[a-z]+$/.test(shape.className);
}

export function externalShape(type: DataType): Shape {
  return { kind: "external", className: ROW_CLASS, type };
}

export function tupleShape(elements: readonly Shape[]): ProductShape {
  const fields = elements.map((shape, index) => ({ name: `_${index + 1}`, shape }));
  return { kind: "product", className: `scala.Tuple${elements.length}`, fields };
}

export function shapeOf(tag: TypeTag): Shape {
  const { name, args } = tag;
  const primitive = PRIMITIVES.find(([simple]) => name === `scala.${simple}`)?.[0].toLowerCase();
  const leaf = leafShape(name === "scala.Array" && args[0].name === "scala.Byte" ? "[B" : (primitive ?? name));
  if (leaf) return leaf;
  if (name === "scala.Option" || name === "scala.Some") {
    return { kind: "option", className: "scala.Option", element: shapeOf(args[0]) };
  }
  if (name === "scala.Array" || SEQUENCE.test(name)) {
    // Only a Range has no type argument.
    const element = args.length > 0 ? shapeOf(args[0]) : knownLeafShape("int");
    return { kind: "collection", className: name, element };
  }
  if (/^scala\.collection\..*Map$/.test(name)) {
    return { kind: "map", className: name, key: shapeOf(args[0]), value: shapeOf(args[1]) };
  }
  if (/^scala\.Tuple\d+$/.test(name)) return tupleShape(args.map(shapeOf));
  if (tag.fields) {
    const fields = tag.fields.map((field) => ({ name: field.name, shape: shapeOf(field.type) }));
    return { kind: "product", className: name, fields, construct: tag.construct };
  }
  if (tag.construct) {
    throw new UnsupportedOperationException(
      `cannot have circular references in class, but got the circular reference of class ${tag.text}`,
    );
  }
  throw new SparkUnsupportedOperationException(
    `[ENCODER_NOT_FOUND] Not found an encoder of the type ${tag.text} to Spark SQL internal representation. ` +
      "Consider to change the input type to one of supported at 'https://spark.apache.org/docs/latest/sql-ref-datatypes.html'.",
  );
}

export function sqlTypeOf(shape: Shape): DataType {
  switch (shape.kind) {
    case "leaf":
    case "external":
      return shape.type;
    case "opaque":
      return types.BinaryType;
    case "option":
      return sqlTypeOf(shape.element);
    case "collection":
      return new ArrayType(sqlTypeOf(shape.element), !isPrimitive(shape.element));
    case "map":
      return new MapType(sqlTypeOf(shape.key), sqlTypeOf(shape.value), !isPrimitive(shape.value));
    case "product":
      return new StructType(
        shape.fields.map((field) => new StructField(field.name, sqlTypeOf(field.shape), !isPrimitive(field.shape))),
      );
  }
}
