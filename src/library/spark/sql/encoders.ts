import type { ClassTag } from "../../../runtime/arrays";
import { ExpressionEncoder, encoderFor, leafEncoder, rowEncoder } from "./encoder";
import { tupleShape } from "./shape";

export { ExpressionEncoder as Encoder };

export function constantEncoder(className: string): () => ExpressionEncoder {
  return () => leafEncoder(className);
}

export function tupleEncoder(...encoders: ExpressionEncoder[]): ExpressionEncoder {
  return new ExpressionEncoder(tupleShape(encoders.map((encoder) => encoder.shape)));
}

function binaryEncoder(tag: ClassTag): ExpressionEncoder {
  return new ExpressionEncoder({ kind: "opaque", className: tag.runtimeClass().name });
}

export const Encoders$ = {
  BOOLEAN: constantEncoder("java.lang.Boolean"),
  BYTE: constantEncoder("java.lang.Byte"),
  SHORT: constantEncoder("java.lang.Short"),
  INT: constantEncoder("java.lang.Integer"),
  LONG: constantEncoder("java.lang.Long"),
  FLOAT: constantEncoder("java.lang.Float"),
  DOUBLE: constantEncoder("java.lang.Double"),
  STRING: constantEncoder("java.lang.String"),
  DECIMAL: constantEncoder("java.math.BigDecimal"),
  DATE: constantEncoder("java.sql.Date"),
  LOCALDATE: constantEncoder("java.time.LocalDate"),
  TIMESTAMP: constantEncoder("java.sql.Timestamp"),
  INSTANT: constantEncoder("java.time.Instant"),
  BINARY: constantEncoder("[B"),
  scalaBoolean: constantEncoder("boolean"),
  scalaByte: constantEncoder("byte"),
  scalaShort: constantEncoder("short"),
  scalaInt: constantEncoder("int"),
  scalaLong: constantEncoder("long"),
  scalaFloat: constantEncoder("float"),
  scalaDouble: constantEncoder("double"),
  product: encoderFor,
  row: rowEncoder,
  kryo: binaryEncoder,
  javaSerialization: binaryEncoder,
  tuple: tupleEncoder,
};
