// Scala values to SQL values.
import { packValues } from "../../../engine/serialization/stored-values";
import { type Elements, Iterable, elementsOf } from "../../../runtime/collection/iterable";
import { ScalaMap } from "../../../runtime/collection/map";
import { ArrayIndexOutOfBoundsException, RuntimeException } from "../../../runtime/exceptions";
import { Option } from "../../../runtime/option";
import type { Product } from "../../../runtime/product";
import { getClass } from "../../../runtime/reflection";
import type { DataType, StructType } from "../../../sql/types/data-type";
import type { Value } from "../../../sql/types/value";
import { GenericRow } from "./generic-row";
import { EXTERNAL_CLASSES, leafToSql } from "./leaf-values";
import type { Shape } from "./shape";

export type ToSql = (value: unknown) => Value;

function orNull<T>(convert: (value: T) => Value): ToSql {
  return (value) => (value === null || value === undefined ? null : convert(value as T));
}

function mapToSql(key: ToSql, value: ToSql): (map: ScalaMap) => Value {
  return (map) => {
    const entries = map.asArray();
    return [entries.map((entry) => key(entry._1)), entries.map((entry) => value(entry._2))];
  };
}

function rowToSql({ fields }: StructType): (row: GenericRow) => Value {
  const converters = fields.map((field) => externalToSql(field.dataType));
  return ({ values }) =>
    fields.map(({ name, nullable }, index) => {
      if (index >= values.length) {
        throw new ArrayIndexOutOfBoundsException(`Index ${index} out of bounds for length ${values.length}`);
      }
      if (values[index] === null && !nullable) {
        throw new RuntimeException(`The ${index}th field '${name}' of input row cannot be null.`);
      }
      return converters[index](values[index]);
    });
}

/** A Row's cells have no static type, so each is checked. */
function externalToSql(type: DataType): ToSql {
  const convert = uncheckedToSql(type);
  return orNull((given) => {
    const value = given instanceof Option ? (given.isEmpty() ? null : given.get()) : given;
    if (value === null || isExternal(value, type)) return convert(value);
    throw new RuntimeException(
      `${getClass(value).name} is not a valid external type for schema of ${type.simpleString()}`,
    );
  });
}

function isExternal(value: unknown, { kind }: DataType): boolean {
  switch (kind) {
    case "struct":
      return value instanceof GenericRow;
    case "array":
      return Array.isArray(value) || value instanceof Iterable;
    case "map":
      return value instanceof ScalaMap;
    case "string":
    case "char":
    case "varchar":
      return typeof value === "string";
    default:
      return EXTERNAL_CLASSES[kind]?.includes(getClass(value).name) ?? false;
  }
}

function uncheckedToSql(type: DataType): ToSql {
  switch (type.kind) {
    case "struct":
      return orNull(rowToSql(type));
    case "array": {
      const element = externalToSql(type.elementType);
      return orNull((values: Elements) => elementsOf(values).map(element));
    }
    case "map":
      return orNull(mapToSql(externalToSql(type.keyType), externalToSql(type.valueType)));
    default:
      return (value) => leafToSql(value, type);
  }
}

export function toSql(shape: Shape): ToSql {
  switch (shape.kind) {
    case "leaf":
      return (value) => leafToSql(value, shape.type);
    case "external":
      return externalToSql(shape.type);
    case "opaque":
      return orNull((value) => new Uint8Array(packValues([value])));
    case "option": {
      const element = toSql(shape.element);
      return orNull((option: Option) => (option.isEmpty() ? null : element(option.get())));
    }
    case "collection": {
      const element = toSql(shape.element);
      return orNull((values: Elements) => Array.from(elementsOf(values), element));
    }
    case "map":
      return orNull(mapToSql(toSql(shape.key), toSql(shape.value)));
    case "product": {
      const fields = shape.fields.map((field) => toSql(field.shape));
      return orNull((product: Product) => fields.map((field, index) => field(product.productElement(index))));
    }
  }
}
