import { BigDecimal as Decimal } from "../../../runtime/big-decimal";
import { ScalaBigDecimal, ScalaBigInt } from "../../../runtime/big-numbers";
import { type Long, longOf, longToInt } from "../../../runtime/long";
import { doubleValue } from "../../../runtime/number-conversions";
import { type Fractional, type Integral, Numeric } from "../../../runtime/numeric";
import { rangeOperators } from "../collection/immutable/range-operators";

interface BigNumber<T> {
  compare(that: T): number;
  toBigInt(): bigint;
  "+"(that: T): T;
  "-"(that: T): T;
  "*"(that: T): T;
  "/"(that: T): T;
  "%"(that: T): T;
  "unary_-"(): T;
}

abstract class BigNumeric<T extends BigNumber<T> & (ScalaBigInt | ScalaBigDecimal)> extends Numeric<T> {
  compare(x: T, y: T): number {
    return x.compare(y);
  }

  plus(x: T, y: T): T {
    return x["+"](y);
  }

  minus(x: T, y: T): T {
    return x["-"](y);
  }

  times(x: T, y: T): T {
    return x["*"](y);
  }

  div(x: T, y: T): T {
    return x["/"](y);
  }

  rem(x: T, y: T): T {
    return x["%"](y);
  }

  negate(x: T): T {
    return x["unary_-"]();
  }

  toDouble(x: T): number {
    return doubleValue(x);
  }

  override toLong(x: T): Long {
    return longOf(x.toBigInt());
  }

  override toInt(x: T): number {
    return longToInt(this.toLong(x));
  }
}

export class BigIntNumeric extends BigNumeric<ScalaBigInt> implements Integral<ScalaBigInt> {
  static override readonly className = "scala.math.Numeric$BigIntIsIntegral$";

  fromInt(x: number): ScalaBigInt {
    return new ScalaBigInt(globalThis.BigInt(x));
  }

  quot(x: ScalaBigInt, y: ScalaBigInt): ScalaBigInt {
    return this.div(x, y);
  }
}

export class BigDecimalNumeric extends BigNumeric<ScalaBigDecimal> implements Fractional<ScalaBigDecimal> {
  static override readonly className = "scala.math.Numeric$BigDecimalIsFractional$";

  fromInt(x: number): ScalaBigDecimal {
    return new ScalaBigDecimal(Decimal.ofInteger(x));
  }

  quot(x: ScalaBigDecimal, y: ScalaBigDecimal): ScalaBigDecimal {
    return x.quot(y);
  }
}

export const Numeric$ = {};
export const Numeric$BigIntIsIntegral$ = new BigIntNumeric();
export const Numeric$BigDecimalIsFractional$ = new BigDecimalNumeric();

const same = <T>(x: T): T => x;

export const BigInt = rangeOperators(Numeric$BigIntIsIntegral$, same<ScalaBigInt>, same);
export const BigDecimal = rangeOperators(Numeric$BigDecimalIsFractional$, same<ScalaBigDecimal>, same);
