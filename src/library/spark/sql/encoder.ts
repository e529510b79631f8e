import { ClassTag } from "../../../runtime/arrays";
import { RuntimeException, asThrowable } from "../../../runtime/exceptions";
import { JavaClass } from "../../../runtime/java-class";
import { ScalaObject } from "../../../runtime/scala-object";
import { registerStatics } from "../../../runtime/statics";
import type { TypeTag } from "../../../runtime/type-tag";
import type { Row } from "../../../sql/plans/data-source";
import { StructField, StructType } from "../../../sql/types/data-type";
import { SparkRuntimeException } from "../../../sql/types/exceptions";
import { quoteIfNeeded } from "../../../sql/types/identifiers";
import { fieldNumberMismatch, fromSql } from "./from-sql";
import { type Shape, externalShape, isPrimitive, knownLeafShape, shapeOf, sqlTypeOf } from "./shape";
import { toSql } from "./to-sql";

/** Turns the elements of a Dataset into rows and back. A product or a Row fills a row; anything else is one column. */
export class ExpressionEncoder extends ScalaObject {
  static override readonly className = "org.apache.spark.sql.catalyst.encoders.ExpressionEncoder";

  constructor(readonly shape: Shape) {
    super();
  }

  get isFlat(): boolean {
    return this.shape.kind !== "product" && this.shape.kind !== "external";
  }

  schema(): StructType {
    const type = sqlTypeOf(this.shape);
    return this.isFlat
      ? new StructType([new StructField("value", type, !isPrimitive(this.shape))])
      : (type as StructType);
  }

  clsTag(): ClassTag {
    const { shape } = this;
    const isArray = shape.kind === "collection" && shape.className === "scala.Array";
    if (!isArray) return new ClassTag(JavaClass.named(shape.className));
    const element = new ExpressionEncoder(shape.element).clsTag().runtimeClass();
    return new ClassTag(element.arrayClass());
  }

  serializer(): (element: unknown) => Row {
    const convert = toSql(this.shape);
    if (this.isFlat) return (element) => [convert(element)];
    return (element) => {
      try {
        if (element === null) {
          throw new RuntimeException("Null value appeared in non-nullable field:\ntop level Product or row object");
        }
        return convert(element) as Row;
      } catch (thrown) {
        const cause = asThrowable(thrown);
        throw cause ? new SparkRuntimeException(`Error while encoding: ${cause}`, cause) : thrown;
      }
    };
  }

  /** Throws AnalysisException where rows of this schema cannot be read as the type. */
  deserializer(schema: StructType, zone: string): (row: Row) => unknown {
    const { shape } = this;
    const path = [`- root class: "${shape.className}"`];
    if (!this.isFlat) return fromSql(shape, schema, { path, column: "", zone, isRow: true });
    if (schema.fields.length !== 1) throw fieldNumberMismatch(schema, 1);
    const [{ name, dataType }] = schema.fields;
    const convert = fromSql(shape, dataType, { path, column: quoteIfNeeded(name), zone });
    return (row) => convert(row[0]);
  }

  override toString(): string {
    const fields = this.schema().fields.map(({ name, dataType }) => `${name}[0]: ${dataType.simpleString()}`);
    return `class[${fields.join(", ")}]`;
  }
}

export function encoderFor(tag: TypeTag): ExpressionEncoder {
  return new ExpressionEncoder(shapeOf(tag));
}

export function leafEncoder(className: string): ExpressionEncoder {
  return new ExpressionEncoder(knownLeafShape(className));
}

export function rowEncoder(schema: StructType): ExpressionEncoder {
  return new ExpressionEncoder(externalShape(schema));
}

export const STRING_ENCODER = leafEncoder("java.lang.String");

registerStatics("spark.sql", { ExpressionEncoder });
