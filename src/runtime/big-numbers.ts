// The values of `java.math.BigInteger`, `scala.math.BigInt` and `scala.math.BigDecimal`. Their arithmetic is here, for
// `Numeric` to use; their other methods are in the library.
import { BigDecimal, DECIMAL128, type MathContext, bigCompare, bigIntegerHashCode } from "./big-decimal";
import { Box, BoxedDouble, BoxedFloat, ScalaNumber, doubleHash, longHash } from "./boxes";
import { ArithmeticException } from "./exceptions";
import { LONG_MAX, LONG_MIN, longOf } from "./long";
import { mixLast } from "./murmur-hash3";
import { ScalaObject } from "./scala-object";

export function nonZero(divisor: bigint): bigint {
  if (divisor === 0n) throw new ArithmeticException("BigInteger divide by zero");
  return divisor;
}

export class BigInteger extends ScalaObject {
  static override readonly className = "java.math.BigInteger";
  static readonly shared = true;

  constructor(readonly value: bigint) {
    super();
  }

  compareTo(that: BigInteger): number {
    return bigCompare(this.value, that.value);
  }

  toBigInt(): bigint {
    return this.value;
  }

  toDouble(): number {
    return Number(this.value);
  }

  override equals(that: unknown): boolean {
    return that instanceof BigInteger && that.value === this.value;
  }

  override hashCode(): number {
    return bigIntegerHashCode(this.value);
  }

  override toString(): string {
    return String(this.value);
  }
}

/** Any Scala number as a decimal, so that numbers of different types can be `==`. */
function decimalOf(value: unknown): BigDecimal | undefined {
  if (value instanceof ScalaBigDecimal) return value.value;
  if (value instanceof BoxedDouble || value instanceof BoxedFloat) {
    return Number.isFinite(value.value) ? BigDecimal.parse(value.toString()) : undefined;
  }
  if (value instanceof ScalaBigInt || value instanceof Box) return BigDecimal.ofInteger(value.value);
  return typeof value === "number" ? BigDecimal.ofInteger(value) : undefined;
}

export class ScalaBigInt extends ScalaNumber {
  static override readonly className = "scala.math.BigInt";
  static readonly shared = true;

  constructor(readonly value: bigint) {
    super();
  }

  underlying(): BigInteger {
    return new BigInteger(this.value);
  }

  compare(that: ScalaBigInt): number {
    return bigCompare(this.value, that.value);
  }

  "+"(that: ScalaBigInt): ScalaBigInt {
    return new ScalaBigInt(this.value + that.value);
  }

  "-"(that: ScalaBigInt): ScalaBigInt {
    return new ScalaBigInt(this.value - that.value);
  }

  "*"(that: ScalaBigInt): ScalaBigInt {
    return new ScalaBigInt(this.value * that.value);
  }

  "/"(that: ScalaBigInt): ScalaBigInt {
    return new ScalaBigInt(this.value / nonZero(that.value));
  }

  "%"(that: ScalaBigInt): ScalaBigInt {
    return new ScalaBigInt(this.value % nonZero(that.value));
  }

  "unary_-"(): ScalaBigInt {
    return new ScalaBigInt(-this.value);
  }

  toBigInt(): bigint {
    return this.value;
  }

  toDouble(): number {
    return Number(this.value);
  }

  override equals(that: unknown): boolean {
    if (that instanceof ScalaBigInt) return that.value === this.value;
    return decimalOf(that)?.compareTo(BigDecimal.ofInteger(this.value)) === 0;
  }

  override hashCode(): number {
    const isLong = this.value >= LONG_MIN && this.value <= LONG_MAX;
    return isLong ? longHash(longOf(this.value)) : bigIntegerHashCode(this.value);
  }

  override toString(): string {
    return String(this.value);
  }
}

export class ScalaBigDecimal extends ScalaNumber {
  static override readonly className = "scala.math.BigDecimal";
  static readonly shared = true;

  constructor(
    readonly value: BigDecimal,
    readonly context: MathContext = DECIMAL128,
  ) {
    super();
  }

  underlying(): BigDecimal {
    return this.value;
  }

  compare(that: ScalaBigDecimal): number {
    return this.value.compareTo(that.value);
  }

  /** Another value with this one's context, rounded to it. */
  derive(value: BigDecimal): ScalaBigDecimal {
    return new ScalaBigDecimal(value.round(this.context), this.context);
  }

  "+"(that: ScalaBigDecimal): ScalaBigDecimal {
    return this.derive(this.value.add(that.value));
  }

  "-"(that: ScalaBigDecimal): ScalaBigDecimal {
    return this.derive(this.value.subtract(that.value));
  }

  "*"(that: ScalaBigDecimal): ScalaBigDecimal {
    return this.derive(this.value.multiply(that.value));
  }

  "/"(that: ScalaBigDecimal): ScalaBigDecimal {
    return this.derive(this.value.divide(that.value, this.context));
  }

  "%"(that: ScalaBigDecimal): ScalaBigDecimal {
    return this.derive(this.value.remainder(that.value));
  }

  quot(that: ScalaBigDecimal): ScalaBigDecimal {
    return this.derive(this.value.divideToIntegralValue(that.value));
  }

  "unary_-"(): ScalaBigDecimal {
    return this.derive(this.value.negate());
  }

  toBigInt(): bigint {
    return this.value.toBigInt();
  }

  toDouble(): number {
    return this.value.toDouble();
  }

  override equals(that: unknown): boolean {
    return decimalOf(that)?.compareTo(this.value) === 0;
  }

  override hashCode(): number {
    if (this.value.isWhole()) return new ScalaBigInt(this.value.toBigInt()).hashCode();
    const double = this.value.toDouble();
    if (this.equals(new BoxedDouble(double))) return doubleHash(double);
    const { unscaled, scale } = this.value.stripTrailingZeros();
    return mixLast(bigIntegerHashCode(unscaled), scale);
  }

  override toString(): string {
    return this.value.toString();
  }
}
