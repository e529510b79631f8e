import { NUMERIC_PRECEDENCE } from "../types/castability";
import { type DataType, DecimalType, DoubleType, MAX_PRECISION } from "../types/data-type";
import { decimalFor } from "../types/decimal";

/** The type of a column in which numbers of both types were found. */
export function commonNumericType(a: DataType, b: DataType): DataType {
  if (a.kind === "double" || b.kind === "double") return DoubleType;
  if (a.kind !== "decimal" && b.kind !== "decimal") {
    return NUMERIC_PRECEDENCE.indexOf(a.kind) < NUMERIC_PRECEDENCE.indexOf(b.kind) ? b : a;
  }
  const [left, right] = [decimalFor(a), decimalFor(b)];
  const scale = Math.max(left.scale, right.scale);
  const precision = Math.max(left.precision - left.scale, right.precision - right.scale) + scale;
  return precision > MAX_PRECISION ? DoubleType : new DecimalType(precision, scale);
}
