import { INT_MAX } from "../arithmetic";
import { IllegalArgumentException } from "../exceptions";
import type { Integral } from "../numeric";
import { stringOf } from "../reflection";
import type { EndOperation } from "./iterable";
import { failOnEmptyLinear } from "./list";
import { IndexedSeq, indexOutOfBounds } from "./seq";
import { type Vector, vectorOf } from "./vector";

/** A range of Long, Char, BigInt, BigDecimal or Double. */
export abstract class NumericRange<T = unknown> extends IndexedSeq<T> {
  static override readonly className: string = "scala.collection.immutable.NumericRange";
  private count: number | undefined = undefined;

  constructor(
    readonly start: T,
    readonly end: T,
    readonly step: T,
    readonly num: Integral<T>,
  ) {
    super();
  }

  abstract isInclusive(): boolean;

  length(): number {
    return (this.count ??= this.countElements());
  }

  apply(index: number): T {
    const { num } = this;
    return this.isDefinedAt(index)
      ? num.plus(this.start, num.times(this.step, num.fromInt(index)))
      : indexOutOfBounds(index);
  }

  /** Adds the step again and again, as Scala does. For Doubles that differs from `apply`. */
  override foreach(f: (x: T) => unknown): void {
    for (let left = this.length(), x = this.start; left > 0; left--, x = this.num.plus(x, this.step)) f(x);
  }

  by(step: T): NumericRange<T> {
    return numericRangeOf(this.start, this.end, step, this.isInclusive(), this.num);
  }

  buildGeneric<B>(elements: B[]): Vector<B> {
    return vectorOf(elements);
  }

  stringPrefix(): string {
    return "NumericRange";
  }

  override failOnEmpty(operation: EndOperation): never {
    return failOnEmptyLinear(operation, "list");
  }

  override printsItself(): boolean {
    return true;
  }

  override toString(): string {
    const stepped = this.num.toDouble(this.step) === 1 ? "" : ` by ${stringOf(this.step)}`;
    const bounds = `${stringOf(this.start)} ${this.isInclusive() ? "to" : "until"} ${stringOf(this.end)}`;
    return `${this.isEmpty() ? "empty " : ""}NumericRange ${bounds}${stepped}`;
  }

  protected override sliceWithin(from: number, until: number): NumericRange<T> {
    const { step, num } = this;
    if (from === until) {
      const position = from === 0 ? this.start : this.end;
      return new ExclusiveNumericRange(position, position, step, num);
    }
    if (until < this.length()) return new InclusiveNumericRange(this.apply(from), this.apply(until - 1), step, num);
    return numericRangeOf(this.apply(from), this.end, step, this.isInclusive(), num);
  }

  private countElements(): number {
    const { start, end, step, num } = this;
    if (num.signum(step) === 0) throw new IllegalArgumentException("step cannot be 0.");
    if (Math.sign(num.compare(start, end)) === num.signum(step)) return 0;
    const distance = num.minus(end, start);
    const reachesEnd = num.signum(num.rem(distance, step)) === 0;
    const count = num.toDouble(num.quot(distance, step)) + (reachesEnd && !this.isInclusive() ? 0 : 1);
    if (count > INT_MAX || count < 0) throw new IllegalArgumentException("More than Int.MaxValue elements.");
    return count;
  }
}

export class InclusiveNumericRange<T = unknown> extends NumericRange<T> {
  static override readonly className = "scala.collection.immutable.NumericRange$Inclusive";

  isInclusive(): boolean {
    return true;
  }
}

export class ExclusiveNumericRange<T = unknown> extends NumericRange<T> {
  static override readonly className = "scala.collection.immutable.NumericRange$Exclusive";

  isInclusive(): boolean {
    return false;
  }
}

export function numericRangeOf<T>(start: T, end: T, step: T, isInclusive: boolean, num: Integral<T>): NumericRange<T> {
  return new (isInclusive ? InclusiveNumericRange : ExclusiveNumericRange)(start, end, step, num);
}
