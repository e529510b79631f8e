import {
  BigDecimal as Value,
  type MathContext as Context,
  type RoundingMode as Mode,
  ROUNDING_MODES,
  tenToThe,
} from "../../../runtime/big-decimal";
import { BigInteger } from "../../../runtime/big-numbers";
import { ArithmeticException, IllegalArgumentException } from "../../../runtime/exceptions";
import { type Long, longOf } from "../../../runtime/long";
import { ScalaObject } from "../../../runtime/scala-object";
import { Enum, enumStatics } from "../lang/enum";
import { squareRoot } from "./integer-algorithms";

export class RoundingMode extends Enum<Mode> {
  static override readonly className = "java.math.RoundingMode";
}

export const RoundingMode$ = enumStatics(ROUNDING_MODES, (name, ordinal) => new RoundingMode(name, ordinal));

export class MathContext extends ScalaObject implements Context {
  static override readonly className = "java.math.MathContext";
  static readonly shared = true;
  readonly mode: Mode;

  constructor(
    readonly precision: number,
    mode: RoundingMode = RoundingMode$.HALF_UP,
  ) {
    super();
    if (precision < 0) throw new IllegalArgumentException("Digits < 0");
    this.mode = mode.name();
  }

  getPrecision(): number {
    return this.precision;
  }

  getRoundingMode(): RoundingMode {
    return RoundingMode$[this.mode];
  }

  override equals(that: unknown): boolean {
    return that instanceof MathContext && that.precision === this.precision && that.mode === this.mode;
  }

  override hashCode(): number {
    return this.precision;
  }

  override toString(): string {
    return `precision=${this.precision} roundingMode=${this.mode}`;
  }
}

export const MathContext$ = {
  UNLIMITED: new MathContext(0),
  DECIMAL32: new MathContext(7, RoundingMode$.HALF_EVEN),
  DECIMAL64: new MathContext(16, RoundingMode$.HALF_EVEN),
  DECIMAL128: new MathContext(34, RoundingMode$.HALF_EVEN),
};

/** The older methods take a mode's ordinal. */
function modeOf(mode: RoundingMode | number): Mode {
  const name = typeof mode === "number" ? ROUNDING_MODES.at(mode) : mode.name();
  if (!name) throw new IllegalArgumentException("Invalid rounding mode");
  return name;
}

/** ANSI X3.274's method: square and multiply with a few digits to spare. */
function roundedPower(base: Value, n: number, context: Context): Value {
  if (String(Math.abs(n)).length > context.precision) throw new ArithmeticException("Invalid operation");
  const bits = Math.abs(n).toString(2);
  const working = { ...context, precision: context.precision + String(Math.abs(n)).length + 1 };
  let result = BigDecimal$.ONE;
  for (const bit of bits) {
    result = result.multiply(result).round(working);
    if (bit === "1") result = result.multiply(base).round(working);
  }
  return (n < 0 ? BigDecimal$.ONE.divide(result, working) : result).round(context);
}

function sqrt(self: Value, context: Context): Value {
  if (self.signum() < 0) throw new ArithmeticException("Attempted square root of negative BigDecimal");
  if (self.signum() === 0) return new Value(0n, Math.trunc(self.scale / 2));
  const scale = Math.ceil(self.scale / 2) + context.precision + 2;
  const square = self.unscaled * tenToThe(2 * scale - self.scale);
  const root = squareRoot(square);
  const isExact = root * root === square;
  if (!isExact && context.precision === 0) throw new ArithmeticException("Computed square root not exact.");
  // A last digit of 1 stands for the infinitely many that follow, so that rounding sees them.
  const rounded = new Value(root * 10n + (isExact ? 0n : 1n), scale + 1).round(context).stripTrailingZeros();
  return rounded.add(new Value(0n, Math.trunc(self.scale / 2))).round(context);
}

export function exactInteger(self: Value, bits: number): Long {
  const value = self.setScale(0).unscaled;
  if (BigInt.asIntN(bits, value) !== value) throw new ArithmeticException("Overflow");
  return longOf(value);
}

export const BigDecimal = {
  create(value: string | Long, context?: Context): Value {
    if (typeof value === "string") return Value.parse(value).round(context);
    return (typeof value === "number" ? Value.exactly(value) : Value.ofInteger(value)).round(context);
  },
  ofUnscaled: (unscaled: BigInteger, scale: number = 0): Value => new Value(unscaled.value, scale),
  add: (self: Value, that: Value, context?: Context): Value => self.add(that).round(context),
  subtract: (self: Value, that: Value, context?: Context): Value => self.subtract(that).round(context),
  multiply: (self: Value, that: Value, context?: Context): Value => self.multiply(that).round(context),
  divide: (self: Value, that: Value, context?: Context): Value => self.divide(that, context),
  divideRounding: (self: Value, that: Value, mode: RoundingMode | number): Value =>
    self.divideToScale(that, self.scale, modeOf(mode)),
  divideToScale: (self: Value, that: Value, scale: number, mode: RoundingMode | number): Value =>
    self.divideToScale(that, scale, modeOf(mode)),
  divideToIntegralValue: (self: Value, that: Value): Value => self.divideToIntegralValue(that),
  remainder: (self: Value, that: Value): Value => self.remainder(that),
  pow: (self: Value, n: number, context?: Context): Value =>
    context?.precision ? roundedPower(self, n, context) : self.pow(n),
  sqrt,
  abs: (self: Value): Value => self.abs(),
  negate: (self: Value): Value => self.negate(),
  signum: (self: Value): number => self.signum(),
  max: (self: Value, that: Value): Value => (self.compareTo(that) >= 0 ? self : that),
  min: (self: Value, that: Value): Value => (self.compareTo(that) <= 0 ? self : that),
  scale: (self: Value): number => self.scale,
  precision: (self: Value): number => self.precision(),
  unscaledValue: (self: Value): BigInteger => new BigInteger(self.unscaled),
  ulp: (self: Value): Value => new Value(1n, self.scale),
  round: (self: Value, context: Context): Value => self.round(context),
  setScale: (self: Value, scale: number, mode: RoundingMode | number = RoundingMode$.UNNECESSARY): Value =>
    self.setScale(scale, modeOf(mode)),
  movePointLeft: (self: Value, places: number): Value => self.movePointRight(-places),
  movePointRight: (self: Value, places: number): Value => self.movePointRight(places),
  scaleByPowerOfTen: (self: Value, n: number): Value => new Value(self.unscaled, self.scale - n),
  stripTrailingZeros: (self: Value): Value => self.stripTrailingZeros(),
  toPlainString: (self: Value): string => self.toPlainString(),
  toBigInteger: (self: Value): BigInteger => new BigInteger(self.toBigInt()),
  intValueExact: (self: Value): Long => exactInteger(self, 32),
  longValueExact: (self: Value): Long => exactInteger(self, 64),
};

export const BigDecimal$ = {
  ...Object.fromEntries(ROUNDING_MODES.map((mode, ordinal) => [`ROUND_${mode}`, ordinal])),
  ZERO: new Value(0n, 0),
  ONE: new Value(1n, 0),
  TEN: new Value(10n, 0),
  valueOf: (unscaled: Long, scale: number = 0): Value => new Value(BigInt(unscaled), scale),
  ofDouble: Value.ofDouble,
};
