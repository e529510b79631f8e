// SQL values to Scala values. A case class finds its fields by name and a tuple by position, and a value may be widened
// on the way. Building a converter checks all that, which is how `as[T]` fails before any row is read.
import { unpackValues } from "../../../engine/serialization/stored-values";
import { ClassTag } from "../../../runtime/arrays";
import { ArrayBuffer } from "../../../runtime/collection/array-buffer";
import { mapOf } from "../../../runtime/collection/immutable-map";
import { setOf } from "../../../runtime/collection/immutable-set";
import { listOf } from "../../../runtime/collection/list";
import { vectorOf } from "../../../runtime/collection/vector";
import { wrappedArray } from "../../../runtime/collection/wrapped-array";
import { NullPointerException, Unsupported } from "../../../runtime/exceptions";
import { JavaClass } from "../../../runtime/java-class";
import { None, Some } from "../../../runtime/option";
import { Tuple2, tupleOf } from "../../../runtime/tuples";
import { AnalysisException, quoted } from "../../../sql/analysis-exception";
import { suggestionsFor, unresolvedColumnText } from "../../../sql/analysis/errors";
import type { Row } from "../../../sql/plans/data-source";
import { attributesOf } from "../../../sql/plans/output";
import { canUpCast, caster } from "../../../sql/types/cast";
import type { DataType, StructType } from "../../../sql/types/data-type";
import { quoteIfNeeded } from "../../../sql/types/identifiers";
import type { MapValue, Value } from "../../../sql/types/value";
import { GenericRowWithSchema } from "./generic-row";
import { EXTERNAL_CLASSES, leafFromSql } from "./leaf-values";
import { type LeafShape, type ProductShape, type Shape, isPrimitive, sqlTypeOf } from "./shape";

export type FromSql = (value: Value) => unknown;

/** Where a value lies, for messages: the steps from it out to the root class, and the column that it comes from. */
export interface Place {
  readonly path: readonly string[];
  readonly column: string;
  readonly zone: string;
  /** Whether the value is a whole row. */
  readonly isRow?: boolean;
}

function orNull<T>(convert: (value: T) => unknown): FromSql {
  return (value) => (value === null ? null : convert(value as T));
}

function mapFromSql(key: FromSql, value: FromSql): FromSql {
  return orNull(([keys, values]: MapValue) =>
    mapOf(keys.map((each, index) => new Tuple2(key(each), value(values[index])))),
  );
}

/** What a Row holds for a value. */
export function externalFromSql(type: DataType): FromSql {
  switch (type.kind) {
    case "struct": {
      const fields = type.fields.map((field) => externalFromSql(field.dataType));
      return orNull((row: Row) => {
        const values = fields.map((field, index) => field(row[index]));
        return new GenericRowWithSchema(values, type);
      });
    }
    case "array": {
      const element = externalFromSql(type.elementType);
      return orNull((values: Row) => wrappedArray(values.map(element)));
    }
    case "map":
      return mapFromSql(externalFromSql(type.keyType), externalFromSql(type.valueType));
    default:
      return orNull(leafFromSql(type, EXTERNAL_CLASSES[type.kind]?.[0] ?? ""));
  }
}

function cannotUpCast(from: DataType, to: DataType, { column, path }: Place): AnalysisException {
  return new AnalysisException(
    `[CANNOT_UP_CAST_DATATYPE] Cannot up cast ${column} from "${from.sql()}" to "${to.sql()}".\n` +
      `The type path of the target object is:\n${path.join("\n")}\n` +
      "You can either add an explicit cast to the input data or choose a higher precision type of the field in the target object",
  );
}

export function fieldNumberMismatch(type: StructType, arity: number): AnalysisException {
  return new AnalysisException(
    `[UNSUPPORTED_DESERIALIZER.FIELD_NUMBER_MISMATCH] The deserializer is not supported: try to map "${type.sql()}" to Tuple${arity}, ` +
      "but failed as the number of fields does not line up.",
  );
}

function leaf(shape: LeafShape, type: DataType, place: Place): FromSql {
  const keepsScale = type.kind === "decimal" && shape.className.endsWith("BigDecimal");
  const target = keepsScale ? type : shape.type;
  if (!target.equals(type) && !canUpCast(type, target)) throw cannotUpCast(type, target, place);
  const box = leafFromSql(target, shape.className);
  const widen = target.equals(type) ? undefined : caster(type, target, place.zone);
  const convert = widen ? (value: Value) => box(widen(value)) : box;
  if (!isPrimitive(shape)) return orNull(convert);
  return (value) => {
    if (value !== null) return convert(value);
    throw new NullPointerException(
      `Null value appeared in non-nullable field:\n${place.path.join("\n")}\nIf the schema is inferred from a Scala tuple/case class, ` +
        "or a Java bean, please try to use scala.Option[_] or other nullable types (e.g. java.lang.Integer instead of int/scala.Int).",
    );
  };
}

function positionOf(name: string, type: StructType, { isRow }: Place): number {
  const matches = type.fields.filter((field) => field.name.toLowerCase() === name.toLowerCase());
  if (matches.length === 1) return type.fields.indexOf(matches[0]);
  if (matches.length > 1) {
    throw new AnalysisException(
      `[AMBIGUOUS_REFERENCE] Reference ${quoted(name)} is ambiguous, could be: [${matches.map(() => quoted(name)).join(", ")}].`,
    );
  }
  if (isRow) throw new AnalysisException(unresolvedColumnText([name], suggestionsFor([name], attributesOf(type))));
  throw new AnalysisException(
    `[FIELD_NOT_FOUND] No such struct field ${quoted(name)} in ${type.fields.map((field) => quoted(field.name)).join(", ")}.`,
  );
}

function product(shape: ProductShape, type: StructType, place: Place): FromSql {
  const { construct, fields } = shape;
  if (!construct && fields.length !== type.fields.length) throw fieldNumberMismatch(type, fields.length);
  const positions = fields.map(({ name }, index) => (construct ? positionOf(name, type, place) : index));
  const converters = fields.map(({ name, shape: fieldShape }, index) => {
    const field = type.fields[positions[index]];
    const path = [`- field (class: "${fieldShape.className}", name: "${name}")`, ...place.path];
    const column = (place.isRow ? "" : `${place.column}.`) + quoteIfNeeded(construct ? name : field.name);
    return fromSql(fieldShape, field.dataType, { path, column, zone: place.zone });
  });
  return orNull((row: Row) => {
    const values = converters.map((convert, index) => convert(row[positions[index]]));
    return construct ? construct(...values) : tupleOf(values);
  });
}

function unpacked(bytes: Uint8Array): unknown {
  const values = unpackValues(bytes);
  if (!values) throw new Unsupported("reading objects that Kryo or Java serialized");
  return values[0];
}

function collectionBuilder(className: string, element: Shape): (elements: unknown[]) => unknown {
  if (className === "scala.Array") {
    const tag = element.kind === "leaf" ? new ClassTag(JavaClass.named(element.className)) : undefined;
    return (elements) => tag?.tag(elements) ?? elements;
  }
  if (className.endsWith("Set")) return setOf;
  if (className.endsWith("WrappedArray")) return wrappedArray;
  if (className.includes(".mutable.")) return (elements) => new ArrayBuffer(elements);
  return /(?:Vector|IndexedSeq)$/.test(className) ? vectorOf : (elements) => listOf(elements);
}

export function fromSql(shape: Shape, type: DataType, place: Place): FromSql {
  const within = (step: string, column: string = place.column): Place => ({
    path: [step, ...place.path],
    column,
    zone: place.zone,
  });
  if (shape.kind === "external") return externalFromSql(type);
  if (shape.kind === "leaf") return leaf(shape, type, place);
  if (shape.kind === "opaque") {
    if (type.kind !== "binary") throw cannotUpCast(type, sqlTypeOf(shape), place);
    return orNull(unpacked);
  }
  if (shape.kind === "option") {
    const element = fromSql(shape.element, type, within(`- option value class: "${shape.element.className}"`));
    return (value) => (value === null ? None : new Some(element(value)));
  }
  if (shape.kind === "product" && type.kind === "struct") return product(shape, type, place);
  if (shape.kind === "collection" && type.kind === "array") {
    const inside = within(`- array element class: "${shape.element.className}"`, "array element");
    const element = fromSql(shape.element, type.elementType, inside);
    const build = collectionBuilder(shape.className, shape.element);
    return orNull((values: Row) => build(values.map(element)));
  }
  if (shape.kind === "map" && type.kind === "map") {
    const entry = within(
      `- map key class: "${shape.key.className}", value class: "${shape.value.className}"`,
      "array element",
    );
    return mapFromSql(fromSql(shape.key, type.keyType, entry), fromSql(shape.value, type.valueType, entry));
  }
  if (type.kind === "null") return () => null;
  if (shape.kind === "product") {
    throw new AnalysisException(
      `[INVALID_EXTRACT_BASE_FIELD_TYPE] Can't extract a value from "${place.column}". Need a complex type [STRUCT, ARRAY, MAP] but got "${type.sql()}".`,
    );
  }
  throw new AnalysisException(
    "[UNSUPPORTED_DESERIALIZER.DATA_TYPE_MISMATCH] The deserializer is not supported: " +
      `need a(n) "${sqlTypeOf(shape).typeName().toUpperCase()}" field but got "${type.sql()}".`,
  );
}
