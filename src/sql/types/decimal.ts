// A decimal value is its unscaled integer; the scale belongs to its type.
import { BigDecimal, type RoundingMode, bigAbs, divideAndRound, tenToThe } from "../../runtime/big-decimal";
import { type DataType, DecimalType, MAX_PRECISION } from "./data-type";

export interface Scaled {
  readonly unscaled: bigint;
  readonly scale: number;
}

const MIN_ADJUSTED_SCALE = 6;

export function rescale(unscaled: bigint, from: number, to: number, rounding: RoundingMode = "HALF_UP"): bigint {
  if (to >= from) return to === from ? unscaled : unscaled * tenToThe(to - from);
  // Past the value's own digits, every divisor rounds alike.
  const dropped = from - to > 2 * MAX_PRECISION ? Math.min(from - to, digitCount(unscaled) + 1) : from - to;
  return divideAndRound(unscaled, tenToThe(dropped), rounding);
}

export function digitCount(unscaled: bigint): number {
  return bigAbs(unscaled).toString().length;
}

/** Rounds half up to the type's scale. Null where the value has too many digits. */
export function fitDecimal(unscaled: bigint, scale: number, to: DecimalType): bigint | null {
  if (to.scale - scale > to.precision) return unscaled === 0n ? 0n : null;
  const fitted = rescale(unscaled, scale, to.scale);
  return bigAbs(fitted) < tenToThe(to.precision) ? fitted : null;
}

/** The scale is negative for `1E3`. */
export function parseDecimal(text: string): Scaled | undefined {
  return BigDecimal.tryParse(text);
}

/** The decimal that a double prints as. Undefined for NaN and the infinities. */
export function decimalOfDouble(value: number): Scaled | undefined {
  return Number.isFinite(value) ? BigDecimal.ofDouble(value) : undefined;
}

export function decimalToDouble(unscaled: bigint, scale: number): number {
  return Number(`${unscaled}e${-scale}`);
}

/** The digits that a value needs, which may be more than any type has. */
export function precisionOf({ unscaled, scale }: Scaled): number {
  return scale < 0 ? digitCount(unscaled) - scale : Math.max(digitCount(unscaled), scale);
}

/** The type of a literal. Fit the value to it, since a negative scale becomes 0. */
export function decimalTypeOf(scaled: Scaled): DecimalType {
  return new DecimalType(precisionOf(scaled), Math.max(scaled.scale, 0));
}

/** Never in scientific notation. */
export function decimalToString(unscaled: bigint, scale: number): string {
  if (scale <= 0) return rescale(unscaled, scale, 0).toString();
  const digits = String(bigAbs(unscaled)).padStart(scale + 1, "0");
  return `${unscaled < 0n ? "-" : ""}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

export function boundedDecimal(precision: number, scale: number): DecimalType {
  return new DecimalType(Math.min(precision, MAX_PRECISION), Math.min(scale, MAX_PRECISION));
}

/** Past 38 digits, gives up fraction digits for the whole part's sake, but keeps six. */
export function adjustedDecimal(precision: number, scale: number): DecimalType {
  if (precision <= MAX_PRECISION) return new DecimalType(precision, scale);
  const room = MAX_PRECISION - (precision - scale);
  return new DecimalType(MAX_PRECISION, Math.max(room, Math.min(scale, MIN_ADJUSTED_SCALE)));
}

export function widerDecimal(a: DecimalType, b: DecimalType): DecimalType {
  const scale = Math.max(a.scale, b.scale);
  return boundedDecimal(Math.max(a.precision - a.scale, b.precision - b.scale) + scale, scale);
}

/** The decimal type that holds a numeric type. */
export function decimalFor(type: DataType): DecimalType {
  switch (type.kind) {
    case "decimal":
      return type;
    case "byte":
      return new DecimalType(3, 0);
    case "short":
      return new DecimalType(5, 0);
    case "int":
      return new DecimalType(10, 0);
    case "long":
      return new DecimalType(20, 0);
    case "float":
      return new DecimalType(14, 7);
    case "double":
      return new DecimalType(30, 15);
    default:
      return DecimalType.SYSTEM_DEFAULT;
  }
}

/** Whether `type` holds every value of `other`. */
export function decimalHolds(type: DecimalType, other: DecimalType): boolean {
  return type.precision - type.scale >= other.precision - other.scale && type.scale >= other.scale;
}
