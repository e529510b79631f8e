import { BoxedChar } from "../../../runtime/boxes";
import { elementClassOf, getClass, stringOf } from "../../../runtime/reflection";
import { type Literal, literal } from "../../../sql/plans/expression";
import { ArrayType, NullType, StringType } from "../../../sql/types/data-type";
import { decimalTypeOf } from "../../../sql/types/decimal";
import { SparkRuntimeException } from "../../../sql/types/exceptions";
import { leafToSql, scaledOf } from "./leaf-values";
import { leafShape } from "./shape";

/** The literal for a value whose type is known only as it runs. */
export function literalOf(value: unknown): Literal {
  if (value === null) return literal(null, NullType);
  if (value instanceof BoxedChar) return literal(value.toString(), StringType);
  const { name } = getClass(value);
  const decimal = name.endsWith("BigDecimal") ? scaledOf(value) : undefined;
  const type = decimal ? decimalTypeOf(decimal) : leafShape(name)?.type;
  if (type) return literal(leafToSql(value, type), type);
  const elementType = Array.isArray(value) ? leafShape(elementClassOf(value).name)?.type : undefined;
  if (elementType) {
    const elements = Array.from(value as unknown[], (element) => leafToSql(element, elementType));
    return literal(elements, new ArrayType(elementType));
  }
  throw new SparkRuntimeException(
    `[UNSUPPORTED_FEATURE.LITERAL_TYPE] The feature is not supported: Literal for '${stringOf(value)}' of class ${name}.`,
  );
}
