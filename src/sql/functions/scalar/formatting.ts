// `format_string` and `format_number`.
import { BigDecimal } from "../../../runtime/big-decimal";
import { BoxedByte, BoxedDouble, BoxedFloat, BoxedLong, BoxedShort } from "../../../runtime/boxes";
import { Unsupported } from "../../../runtime/exceptions";
import type { Long } from "../../../runtime/long";
import { ScalaObject } from "../../../runtime/scala-object";
import { DecimalPattern } from "../../../runtime/text/decimal-format";
import { javaFormat } from "../../../runtime/text/format";
import { type DataType, IntegerType, StringType, isFloatingPoint } from "../../types/data-type";
import { stringifierOf } from "../../types/text";
import type { Value } from "../../types/value";
import { type Evaluate, type Family, InvalidCall } from "../entry";
import { invalidParameterText } from "../mismatches";
import { ANY, NUMERIC, exactly, oneOf } from "../parameters";
import { type Binding, NULLABLE, prepared, remembering } from "../signature";

/** Spark passes its internal values to Java's formatter, which takes these two for `%s` alone, and names their classes. */
class InternalString extends ScalaObject {
  static override readonly className: string = "org.apache.spark.unsafe.types.UTF8String";

  constructor(private readonly text: string) {
    super();
  }

  override toString(): string {
    return this.text;
  }
}

class InternalDecimal extends InternalString {
  static override readonly className = "org.apache.spark.sql.types.Decimal";
}

function boxerOf(type: DataType, zone: string): Evaluate<unknown> {
  switch (type.kind) {
    case "byte":
      return (value: number) => new BoxedByte(value);
    case "short":
      return (value: number) => new BoxedShort(value);
    case "float":
      return (value: number) => new BoxedFloat(value);
    case "double":
      return (value: number) => new BoxedDouble(value);
    case "long":
    case "timestamp":
    case "timestampNtz":
    case "dayTimeInterval":
      return (value: Long) => new BoxedLong(value);
    case "string":
      return (value: string) => new InternalString(value);
    case "decimal":
      return (value: bigint) => new InternalDecimal(stringifierOf(type, zone)(value));
    case "array":
    case "map":
    case "struct":
    case "binary":
    case "calendarInterval":
      throw new Unsupported(`format_string of a value of type ${type.sql()}`);
    default:
      return (value) => value;
  }
}

function stringFormatter({ name, args, types, session }: Binding): Evaluate {
  if (typeof args[0].constant === "string" && args[0].constant.includes("%0$")) {
    const text = invalidParameterText("strfmt", name, "expects %1$, %2$ and so on, but got %0$.");
    throw new InvalidCall("INVALID_PARAMETER_VALUE.ZERO_INDEX", text);
  }
  const boxers = types.slice(1).map((type) => boxerOf(type, session.timeZone));
  return (format: string | null, ...values: Value[]) => {
    const boxed = values.map((value, i) => (value === null ? null : boxers[i](value)));
    return format && javaFormat(format, boxed);
  };
}

/** The most that `DecimalFormat` prints. */
const MAX_DECIMALS = 340;

function patternOf(format: number | string): string {
  if (typeof format === "string" && format !== "") return format;
  return format ? `#,##0.${"0".repeat(Math.min(Number(format), MAX_DECIMALS))}` : "#,##0";
}

function numberFormatter({ types: [type] }: Binding): Evaluate {
  const compiled = remembering((pattern) => new DecimalPattern(pattern));
  return (value: Long, format: number | string) => {
    if (typeof format === "number" && format < 0) return null;
    const pattern = compiled(patternOf(format));
    if (type.kind === "decimal") return pattern.formatDecimal(new BigDecimal(value as bigint, type.scale));
    return isFloatingPoint(type) ? pattern.formatDouble(value as number) : pattern.formatLong(value);
  };
}

const formatString = prepared([StringType, ANY], StringType, stringFormatter, {
  atLeast: 1,
  passing: "nullable",
  nullable: ({ args }) => args[0].nullable,
});

export const formatting: Family = {
  format_string: formatString,
  printf: formatString,
  format_number: prepared(
    [exactly(NUMERIC), exactly(oneOf(IntegerType, StringType))],
    StringType,
    numberFormatter,
    NULLABLE,
  ),
};
