import { type NumericRange, numericRangeOf } from "../../../../runtime/collection/numeric-range";
import type { Integral } from "../../../../runtime/numeric";
import { ScalaObject } from "../../../../runtime/scala-object";

/** `0.0 to 1.0`, waiting for its `by`. */
export class PartialRange<T> extends ScalaObject {
  static override readonly className = "scala.collection.immutable.Range$Partial";

  constructor(private readonly bounds: NumericRange<T>) {
    super();
  }

  by(step: T): NumericRange<T> {
    return this.bounds.by(step);
  }

  override toString(): string {
    return "Range requires step";
  }
}

type Operator<S, P, R> = (self: S, end: P, step?: P) => R;

export interface RangeOperators<S, P, T> {
  to: Operator<S, P, NumericRange<T>>;
  until: Operator<S, P, NumericRange<T>>;
  toWithoutStep: Operator<S, P, PartialRange<T>>;
  untilWithoutStep: Operator<S, P, PartialRange<T>>;
}

/** `to` and `until` for receivers of type S, whose arguments are unboxed as P and whose elements are boxed as T. */
export function rangeOperators<S, P, T>(
  num: Integral<T>,
  unwrap: (self: S) => P,
  box: (x: P) => T,
): RangeOperators<S, P, T> {
  const operator = (isInclusive: boolean): Operator<S, P, NumericRange<T>> => {
    return (self, end, step) =>
      numericRangeOf(box(unwrap(self)), box(end), step === undefined ? num.one() : box(step), isInclusive, num);
  };
  const [to, until] = [operator(true), operator(false)];
  return {
    to,
    until,
    toWithoutStep: (self, end) => new PartialRange(to(self, end)),
    untilWithoutStep: (self, end) => new PartialRange(until(self, end)),
  };
}
