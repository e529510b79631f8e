import type { Long } from "../../../runtime/long";
import type * as numeric from "../../../runtime/numeric";
import { ScalaObject } from "../../../runtime/scala-object";

/** A value with the operators of its Numeric. The signatures offer division only where that has it. */
export class NumericOps extends ScalaObject {
  static override readonly className = "scala.math.Numeric$Ops";

  constructor(
    private readonly left: unknown,
    private readonly num: numeric.Numeric,
  ) {
    super();
  }

  "+"(right: unknown): unknown {
    return this.num.plus(this.left, right);
  }

  "-"(right: unknown): unknown {
    return this.num.minus(this.left, right);
  }

  "*"(right: unknown): unknown {
    return this.num.times(this.left, right);
  }

  quot(right: unknown): unknown {
    return (this.num as numeric.Integral).quot(this.left, right);
  }

  "%"(right: unknown): unknown {
    return (this.num as numeric.Integral).rem(this.left, right);
  }

  div(right: unknown): unknown {
    return (this.num as numeric.Fractional).div(this.left, right);
  }

  "unary_-"(): unknown {
    return this.num.negate(this.left);
  }

  abs(): unknown {
    return this.num.abs(this.left);
  }

  signum(): number {
    return this.num.signum(this.left);
  }

  toInt(): number {
    return this.num.toInt(this.left);
  }

  toLong(): Long {
    return this.num.toLong(this.left);
  }

  toFloat(): number {
    return this.num.toFloat(this.left);
  }

  toDouble(): number {
    return this.num.toDouble(this.left);
  }
}

export const Numeric = {
  mkNumericOps: (self: numeric.Numeric, left: unknown): NumericOps => new NumericOps(left, self),
};

export { Numeric as Fractional, Numeric as Integral };
