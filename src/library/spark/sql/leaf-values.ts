// Scala's numbers, dates and times as SQL values, and back.
import { ClassTag } from "../../../runtime/arrays";
import { BigDecimal } from "../../../runtime/big-decimal";
import { BigInteger, ScalaBigDecimal, ScalaBigInt } from "../../../runtime/big-numbers";
import { Box, BoxedByte, BoxedDouble, BoxedFloat, BoxedLong, BoxedShort } from "../../../runtime/boxes";
import { JavaClass } from "../../../runtime/java-class";
import type { Long } from "../../../runtime/long";
import { SECONDS_PER_DAY, floorMod } from "../../../runtime/time/calendar";
import { SqlDate, Timestamp } from "../../../runtime/time/legacy-values";
import { Duration, Instant, LocalDate, LocalDateTime, LocalTime, Period } from "../../../runtime/time/values";
import type { Evaluate } from "../../../sql/functions/entry";
import type { DataType, DecimalType } from "../../../sql/types/data-type";
import { MICROS_PER_SECOND, epochSecondOf, timestampOfSecond } from "../../../sql/types/datetime";
import { type Scaled, fitDecimal } from "../../../sql/types/decimal";
import { stringifierOf } from "../../../sql/types/text";
import type { Value } from "../../../sql/types/value";

const NANOS_PER_MICRO = 1000;

/** The classes that a Row may hold for each kind of type. It is given the first. */
export const EXTERNAL_CLASSES: Partial<Record<DataType["kind"], readonly string[]>> = {
  boolean: ["java.lang.Boolean"],
  byte: ["java.lang.Byte"],
  short: ["java.lang.Short"],
  int: ["java.lang.Integer"],
  long: ["java.lang.Long"],
  float: ["java.lang.Float"],
  double: ["java.lang.Double"],
  string: ["java.lang.String"],
  binary: ["[B"],
  decimal: ["java.math.BigDecimal", "scala.math.BigDecimal"],
  date: ["java.sql.Date", "java.time.LocalDate"],
  timestamp: ["java.sql.Timestamp", "java.time.Instant"],
  timestampNtz: ["java.time.LocalDateTime"],
  dayTimeInterval: ["java.time.Duration"],
  yearMonthInterval: ["java.time.Period"],
};

export function scaledOf(value: unknown): Scaled | undefined {
  if (value instanceof ScalaBigDecimal) return value.value;
  if (value instanceof ScalaBigInt || value instanceof BigInteger) return { unscaled: value.value, scale: 0 };
  return value instanceof BigDecimal ? value : undefined;
}

function microsOf(seconds: number, nano: number): Long {
  return timestampOfSecond(seconds, Math.floor(nano / NANOS_PER_MICRO));
}

/** The value's class is one that the type takes. */
export function leafToSql(value: unknown, type: DataType): Value {
  if (typeof value !== "object" || value === null) return value as Value;
  if (value instanceof Box) return value.value;
  if (Array.isArray(value)) return Uint8Array.from(value, (byte: BoxedByte) => byte.value);
  if (value instanceof SqlDate) return value.toEpochDay();
  if (value instanceof LocalDate) return value.epochDay;
  if (value instanceof Timestamp) return value.toMicros();
  if (value instanceof Instant) return microsOf(value.epochSecond, value.nano);
  if (value instanceof Duration) return microsOf(value.seconds, value.nano);
  if (value instanceof Period) return 12 * value.years + value.months;
  if (value instanceof LocalDateTime) {
    return microsOf(value.date.epochDay * SECONDS_PER_DAY + value.time.secondOfDay, value.time.nanoOfDay % 1e9);
  }
  const { unscaled, scale } = scaledOf(value) as Scaled;
  return fitDecimal(unscaled, scale, type as DecimalType);
}

function secondAndNano(micros: Long): [number, number] {
  const second = epochSecondOf(micros);
  return [second, Number(BigInt(micros) - BigInt(second) * BigInt(MICROS_PER_SECOND)) * NANOS_PER_MICRO];
}

function localDateTimeOf(micros: Long): LocalDateTime {
  const [second, nano] = secondAndNano(micros);
  const time = new LocalTime(floorMod(second, SECONDS_PER_DAY) * 1e9 + nano);
  return new LocalDateTime(new LocalDate(Math.floor(second / SECONDS_PER_DAY)), time);
}

/** For values that are not null. */
export function leafFromSql(type: DataType, className: string): Evaluate<unknown> {
  switch (type.kind) {
    case "byte":
      return (value: number) => new BoxedByte(value);
    case "short":
      return (value: number) => new BoxedShort(value);
    case "long":
      return (value: Long) => new BoxedLong(value);
    case "float":
      return (value: number) => new BoxedFloat(value);
    case "double":
      return (value: number) => new BoxedDouble(value);
    case "binary":
      return (bytes: Uint8Array) =>
        new ClassTag(JavaClass.named("byte")).tag(Array.from(bytes, (byte) => new BoxedByte((byte << 24) >> 24)));
    case "decimal":
      if (className === "scala.math.BigInt") return (value: bigint) => new ScalaBigInt(value);
      if (className === "java.math.BigInteger") return (value: bigint) => new BigInteger(value);
      if (className === "java.math.BigDecimal") return (value: bigint) => new BigDecimal(value, type.scale);
      return (value: bigint) => new ScalaBigDecimal(new BigDecimal(value, type.scale));
    case "date":
      return className === "java.sql.Date" ? SqlDate.ofEpochDay : (day: number) => new LocalDate(day);
    case "timestamp":
      return className === "java.sql.Timestamp"
        ? Timestamp.ofMicros
        : (micros: Long) => new Instant(...secondAndNano(micros));
    case "timestampNtz":
      return localDateTimeOf;
    case "dayTimeInterval":
      return (micros: Long) => new Duration(...secondAndNano(micros));
    case "yearMonthInterval":
      return (months: number) => new Period(Math.trunc(months / 12) + 0, (months % 12) + 0, 0);
    case "calendarInterval":
      return stringifierOf(type, "UTC");
    default:
      return (value) => value;
  }
}
