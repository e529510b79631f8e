import { BigDecimal } from "../../../runtime/big-decimal";
import { type Box, BoxedLong } from "../../../runtime/boxes";
import type { Long } from "../../../runtime/long";
import { DoubleNumeric, type Integral, charNumeric, floatNumeric, longNumeric } from "../../../runtime/numeric";
import { type RangeOperators, rangeOperators } from "../collection/immutable/range-operators";

type Real = Box<number>;

interface Rich<P> {
  readonly self: P;
}

/** A range counts its steps in decimal, so that 0.1 fits into 0.3 three times. */
function inDecimal(x: Real, y: Real, operation: "divideToIntegralValue" | "remainder"): number {
  return BigDecimal.ofDouble(x.value)[operation](BigDecimal.ofDouble(y.value)).toDouble();
}

export class DoubleAsIfIntegral extends DoubleNumeric implements Integral<Real> {
  quot(x: Real, y: Real): Real {
    return this.fromInt(inDecimal(x, y, "divideToIntegralValue"));
  }

  rem(x: Real, y: Real): Real {
    return this.fromInt(inDecimal(x, y, "remainder"));
  }
}

export class FloatAsIfIntegral extends DoubleAsIfIntegral {
  override fromInt(x: number): Real {
    return floatNumeric.fromInt(x);
  }
}

function unwrap<P>(rich: Rich<P>): P {
  return rich.self;
}

function operatorsOf(num: Integral<Real>): RangeOperators<Rich<number>, number, Real> {
  return rangeOperators(num, unwrap<number>, (x) => num.fromInt(x));
}

export const RichChar = operatorsOf(charNumeric);
export const RichDouble = operatorsOf(new DoubleAsIfIntegral());
export const RichFloat = operatorsOf(new FloatAsIfIntegral());
export const RichLong = rangeOperators(longNumeric, unwrap<Long>, (x) => new BoxedLong(x));
