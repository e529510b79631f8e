// Casts. By default text that cannot be read becomes null, and a number that is too large wraps or saturates. A checked
// cast gives null for both, and an ANSI cast makes that null an error.
import { doubleToInt } from "../../runtime/arithmetic";
import type { Throwable } from "../../runtime/exceptions";
import { type Long, doubleToLong, longOf, longToInt } from "../../runtime/long";
import { tryParseDouble } from "../../runtime/text/parse-number";
import { UTC } from "../../runtime/time/zone";
import { bigEndianBytes, utf8Bytes } from "./bytes";
import { sameType } from "./coercion";
import { type DataType, type DecimalType, isAnsiInterval, isDatetime, isFloatingPoint, isIntegral } from "./data-type";
import {
  MICROS_PER_SECOND,
  epochSecondOf,
  localTimeOf,
  parseDate,
  parseTimestamp,
  parseTimestampNtz,
  sameWallClock,
  startOfDay,
  trimAll,
  zoneNamed,
} from "./datetime";
import { type Scaled, decimalOfDouble, decimalToDouble, fitDecimal, parseDecimal, rescale } from "./decimal";
import * as errors from "./exceptions";
import { parseCalendarInterval, parseDayTime, parseYearMonth, unitSizesOf } from "./interval";
import { displayerOf, literalSql, stringifierOf } from "./text";
import type { MapValue, Value } from "./value";

export { canAnsiCast, canCast, canStoreAssign, canUpCast, castIsNullable } from "./castability";

/** Takes a value that is not null. */
export type Caster = (value: Value) => Value;
export type CastMode = "legacy" | "try" | "ansi";

type AnsiInterval = Extract<DataType, { startField: number }>;

const identity: Caster = (value) => value;
const alwaysNull: Caster = () => null;

export function bitsOf(integral: DataType): number {
  return 8 * integral.defaultSize();
}

/** Keeps the low bits, as Java's narrowing does. */
export function wrapperOf(integral: DataType): (value: Long) => Long {
  if (integral.kind === "long") return (value) => (typeof value === "number" ? value : longOf(value));
  const shift = 32 - bitsOf(integral);
  return (value) => (longToInt(value) << shift) >> shift;
}

export function fitterOf(integral: DataType): (value: Long) => Long | null {
  const limit = 2 ** (bitsOf(integral) - 1);
  return (value) => {
    if (value < -limit || value >= limit) return null;
    return typeof value === "number" ? value + 0 : longOf(value);
  };
}

const PLAIN_INTEGER = /^-?\d{1,15}$/;

function integerOfText(text: string, allowsFraction: boolean): Long | null {
  if (PLAIN_INTEGER.test(text)) return Number(text) + 0;
  const [, whole, fraction] = /^([+-]?(?=[\d.])\d*)(\.\d*)?$/.exec(trimAll(text)) ?? [];
  if (whole === undefined || (fraction && !allowsFraction)) return null;
  return whole.length < 16 ? Number(whole) || 0 : BigInt(whole);
}

const SPECIAL_DOUBLES = new Map(
  Object.entries({
    ...{ inf: Infinity, "+inf": Infinity, infinity: Infinity, "+infinity": Infinity },
    ...{ "-inf": -Infinity, "-infinity": -Infinity, nan: NaN },
  }),
);

function booleanOfText(text: string): boolean | null {
  const word = trimAll(text).toLowerCase();
  if (["t", "true", "y", "yes", "1"].includes(word)) return true;
  return ["f", "false", "n", "no", "0"].includes(word) ? false : null;
}

/** In the interval's last unit; seconds keep their fraction. */
function amountOf(value: Long, type: AnsiInterval, size: bigint): Scaled {
  const inSeconds = type.kind === "dayTimeInterval" && size === BigInt(MICROS_PER_SECOND);
  return inSeconds ? { unscaled: BigInt(value), scale: 6 } : { unscaled: BigInt(value) / size, scale: 0 };
}

function lastUnitOf(type: AnsiInterval): bigint {
  return unitSizesOf(type)[type.endField];
}

function toIntegral(from: DataType, to: DataType, checked: boolean): Caster {
  const fit = fitterOf(to);
  const narrow = checked ? fit : wrapperOf(to);
  switch (from.kind) {
    case "string":
      return (value) => {
        const integer = integerOfText(value as string, !checked);
        return integer === null ? null : fit(integer);
      };
    case "boolean":
      return Number;
    case "timestamp":
      return (value) => narrow(epochSecondOf(value as Long));
    case "decimal":
      return (value) => narrow(rescale(value as bigint, from.scale, 0, "DOWN"));
    case "float":
    case "double":
      if (checked) return (value) => (Number.isFinite(value) ? fit(BigInt(Math.trunc(value as number))) : null);
      return to.kind === "long" ? (doubleToLong as Caster) : (value) => narrow(doubleToInt(value as number));
    case "yearMonthInterval":
    case "dayTimeInterval":
      return (value) => fit(BigInt(value as Long) / lastUnitOf(from));
    default:
      if (!isIntegral(from)) return alwaysNull;
      return bitsOf(from) < bitsOf(to) ? identity : (narrow as Caster);
  }
}

function toDouble(from: DataType): (value: Value) => number | null {
  switch (from.kind) {
    case "string":
      return (value) => {
        const text = value as string;
        return tryParseDouble(text) ?? SPECIAL_DOUBLES.get(text.trim().toLowerCase()) ?? null;
      };
    case "decimal":
      return (value) => decimalToDouble(value as bigint, from.scale);
    case "timestamp":
      return (value) => Number(value) / MICROS_PER_SECOND;
    default:
      return from.kind === "date" ? () => null : Number;
  }
}

function toScaled(from: DataType): (value: Value) => Scaled | undefined {
  if (from.kind === "string") return (value) => parseDecimal((value as string).trim());
  if (from.kind === "decimal") return (value) => ({ unscaled: value as bigint, scale: from.scale });
  if (from.kind === "timestamp") return (value) => ({ unscaled: BigInt(value as Long), scale: 6 });
  if (isFloatingPoint(from)) return (value) => decimalOfDouble(value as number);
  if (isAnsiInterval(from)) return (value) => amountOf(value as Long, from, lastUnitOf(from));
  return from.kind === "date" ? () => undefined : (value) => ({ unscaled: BigInt(value as Long), scale: 0 });
}

function toDecimal(from: DataType, to: DecimalType): Caster {
  const read = toScaled(from);
  return (value) => {
    const scaled = read(value);
    return scaled ? fitDecimal(scaled.unscaled, scaled.scale, to) : null;
  };
}

function toDatetime(from: DataType, to: DataType, zoneId: string): Caster {
  const zone = zoneNamed(zoneId);
  const [fromZone, toZone] = [from, to].map((type) => (type.kind === "timestampNtz" ? UTC : zone));
  if (from.kind === "string") {
    if (to.kind === "timestamp") return (value) => parseTimestamp(value as string, zoneId);
    return (to.kind === "date" ? parseDate : parseTimestampNtz) as Caster;
  }
  if (to.kind === "date") return (value) => localTimeOf(value as Long, fromZone).day;
  if (from.kind === "date") return (value) => startOfDay(value as number, toZone);
  if (isDatetime(from)) return (value) => sameWallClock(value as Long, fromZone, toZone);
  if (from.kind === "boolean") return Number;
  if (from.kind === "decimal") return (value) => longOf(rescale(value as bigint, from.scale, 6, "DOWN"));
  if (isFloatingPoint(from)) {
    return (value) => (Number.isFinite(value) ? doubleToLong((value as number) * MICROS_PER_SECOND) : null);
  }
  const fit = fitterOf(to);
  return (value) => fit(BigInt(value as Long) * BigInt(MICROS_PER_SECOND)) ?? doubleToLong(Number(value) * Infinity);
}

function toAnsiInterval(from: DataType, to: AnsiInterval): Caster {
  const size = lastUnitOf(to);
  if (from.kind === "string") {
    return (value) =>
      to.kind === "dayTimeInterval" ? parseDayTime(value as string, to) : parseYearMonth(value as string, to);
  }
  if (isAnsiInterval(from)) return (value) => longOf((BigInt(value as Long) / size) * size);
  const fit = fitterOf(to);
  const scale = from.kind === "decimal" ? from.scale : 0;
  return (value) => fit(rescale(BigInt(value as Long) * size, scale, 0));
}

/** Gives null where the cast throws. */
function attempting(cast: Caster): Caster {
  return (value) => {
    try {
      return cast(value);
    } catch {
      return null;
    }
  };
}

function toNested(from: DataType, to: DataType, zone: string, mode: CastMode): Caster | undefined {
  const part = (a: DataType, b: DataType): Caster => {
    const cast = caster(a, b, zone, mode);
    return (value) => (value === null ? null : cast(value));
  };
  if (from.kind === "array" && to.kind === "array") {
    const element = part(from.elementType, to.elementType);
    return (value) => (value as Value[]).map((item) => element(item));
  }
  if (from.kind === "map" && to.kind === "map") {
    const [key, item] = [part(from.keyType, to.keyType), part(from.valueType, to.valueType)];
    return (value) => {
      const [keys, values] = value as MapValue;
      return [keys.map((each) => key(each)), values.map((each) => item(each))];
    };
  }
  if (from.kind !== "struct" || to.kind !== "struct") return undefined;
  const fields = from.fields.map((field, i) => part(field.dataType, to.fields[i].dataType));
  return (value) => fields.map((cast, i) => cast((value as Value[])[i]));
}

function toAtomic(from: DataType, to: DataType, zone: string, checked: boolean): Caster {
  if (isIntegral(to)) return toIntegral(from, to, checked);
  if (isDatetime(to)) return toDatetime(from, to, zone);
  if (isAnsiInterval(to)) return toAnsiInterval(from, to);
  switch (to.kind) {
    case "boolean":
      if (from.kind === "string") return booleanOfText as Caster;
      return from.kind === "date" ? alwaysNull : (value) => Number(value) !== 0;
    case "double":
      return toDouble(from);
    case "float": {
      const read = toDouble(from);
      return (value) => {
        const double = read(value);
        return double === null ? null : Math.fround(double);
      };
    }
    case "decimal":
      return toDecimal(from, to);
    case "binary":
      if (from.kind === "string") return utf8Bytes as Caster;
      return (value) => bigEndianBytes(BigInt(value as Long), from.defaultSize());
    case "calendarInterval":
      return attempting(parseCalendarInterval as Caster);
    default:
      return checked && from.kind === "decimal" ? displayerOf(from, zone) : stringifierOf(from, zone);
  }
}

function castFailure(value: Value, from: DataType, to: DataType, zone: string): Throwable {
  const subject = `The value ${literalSql(value, from, zone)} of the type "${from.sql()}" cannot be cast to "${to.sql()}"`;
  const malformed = from.kind === "string" && !(to.kind === "decimal" && toScaled(from)(value));
  if (malformed || (isFloatingPoint(from) && isDatetime(to))) {
    let Failure = isDatetime(to) ? errors.SparkDateTimeException : errors.SparkNumberFormatException;
    if (to.kind === "boolean") Failure = errors.SparkRuntimeException;
    return new Failure(
      `[CAST_INVALID_INPUT] ${subject} because it is malformed. Correct the value as per the syntax, or change its ` +
        `target type. Use \`try_cast\` to tolerate malformed input and return NULL instead. ${errors.ANSI_HINT}`,
    );
  }
  if (to.kind === "decimal") return decimalOverflow(displayerOf(from, zone)(value), to);
  return new errors.SparkArithmeticException(
    `[CAST_OVERFLOW] ${subject} due to an overflow. Use \`try_cast\` to tolerate overflow and return NULL instead. ` +
      errors.ANSI_HINT,
  );
}

export function decimalOverflow(text: string, { precision, scale }: DecimalType): Throwable {
  return new errors.SparkArithmeticException(
    `[NUMERIC_VALUE_OUT_OF_RANGE] ${text} cannot be represented as Decimal(${precision}, ${scale}). ` +
      `${errors.ANSI_HINT.slice(0, -1)}, and return NULL instead.`,
  );
}

export function caster(from: DataType, to: DataType, zone: string, mode: CastMode = "legacy"): Caster {
  if (from.kind === "null" || sameType(from, to)) return identity;
  const nested = toNested(from, to, zone, mode === "try" ? "ansi" : mode);
  const cast = nested ?? toAtomic(from, to, zone, mode !== "legacy");
  if (mode === "try") return nested || isAnsiInterval(to) ? attempting(cast) : cast;
  // ANSI intervals came after ANSI mode, and have no lenient casts.
  if (mode === "legacy" && !isAnsiInterval(from) && !isAnsiInterval(to)) return cast;
  return (value) => {
    const result = cast(value);
    if (result === null) throw castFailure(value, from, to, zone);
    return result;
  };
}
