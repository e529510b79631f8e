// `scala.math.Ordering`. The standard orderings are classes with fields, so that a sort can see what it is comparing,
// and so that they can be sent to a worker thread.
import { doubleCompare } from "./arithmetic";
import type { Box } from "./boxes";
import { NullPointerException } from "./exceptions";
import type { Option } from "./option";
import { classCastException } from "./reflection";
import { ScalaObject } from "./scala-object";
import type { Tuple } from "./tuples";

export abstract class Ordering<T = unknown> extends ScalaObject {
  static override readonly className: string = "scala.math.Ordering";

  abstract compare(x: T, y: T): number;

  lt(x: T, y: T): boolean {
    return this.compare(x, y) < 0;
  }

  lteq(x: T, y: T): boolean {
    return this.compare(x, y) <= 0;
  }

  gt(x: T, y: T): boolean {
    return this.compare(x, y) > 0;
  }

  gteq(x: T, y: T): boolean {
    return this.compare(x, y) >= 0;
  }

  equiv(x: T, y: T): boolean {
    return this.compare(x, y) === 0;
  }

  max(x: T, y: T): T {
    return this.gteq(x, y) ? x : y;
  }

  min(x: T, y: T): T {
    return this.lteq(x, y) ? x : y;
  }

  reverse(): Ordering<T> {
    return new ReverseOrdering(this);
  }

  on<U>(f: (x: U) => T): Ordering<U> {
    return new OrderingBy(f, this);
  }
}

/** -1, 0 or 1. */
export function compareValues<T extends number | bigint | boolean>(x: T, y: T): number {
  if (x < y) return -1;
  return x > y ? 1 : 0;
}

/** Java's `String.compareTo`: the difference of the first unequal characters, or of the lengths. */
export function compareStrings(x: string, y: string): number {
  const shared = Math.min(x.length, y.length);
  for (let i = 0; i < shared; i++) {
    const difference = x.charCodeAt(i) - y.charCodeAt(i);
    if (difference !== 0) return difference;
  }
  return x.length - y.length;
}

/** `x.compareTo(y)` for any `Comparable`, including those that are JavaScript primitives. */
export function compareNaturally(x: unknown, y: unknown): number {
  if (x === null || y === null) throw new NullPointerException();
  if (typeof x === "string") return compareStrings(x, y as string);
  if (typeof x === "number" || typeof x === "boolean") return compareValues(x, y as typeof x);
  const comparable = x as Partial<Box<number>> & { compareTo?(that: unknown): number };
  if (comparable.compareTo) return comparable.compareTo(y);
  if (!comparable.numericHash) throw classCastException(x, "java.lang.Comparable");
  const [left, right] = [comparable.value as number, (y as Box<number>).value];
  return typeof left === "number" && typeof right === "number"
    ? doubleCompare(left, right)
    : compareValues(left, right);
}

export class IntOrdering extends Ordering<number> {
  static override readonly className = "scala.math.Ordering$Int$";
  static readonly shared = true;

  compare(x: number, y: number): number {
    return x < y ? -1 : x > y ? 1 : 0;
  }
}

export class LongOrdering extends Ordering<Box> {
  static override readonly className = "scala.math.Ordering$Long$";
  static readonly shared = true;

  compare(x: Box, y: Box): number {
    return compareValues(x.value, y.value);
  }
}

/** For Byte, Short and Char, whose `compare` is a difference. */
export class NarrowOrdering extends Ordering<Box<number>> {
  static readonly shared = true;

  compare(x: Box<number>, y: Box<number>): number {
    return x.value - y.value;
  }
}

/** For Double and Float. `compare` is a total order, but the other methods follow IEEE 754 about NaN. */
export class DoubleOrdering extends Ordering<Box<number>> {
  static override readonly className = "scala.math.Ordering$Double$";
  static readonly shared = true;

  compare(x: Box<number>, y: Box<number>): number {
    return doubleCompare(x.value, y.value);
  }

  override lt(x: Box<number>, y: Box<number>): boolean {
    return x.value < y.value;
  }

  override lteq(x: Box<number>, y: Box<number>): boolean {
    return x.value <= y.value;
  }

  override gt(x: Box<number>, y: Box<number>): boolean {
    return x.value > y.value;
  }

  override gteq(x: Box<number>, y: Box<number>): boolean {
    return x.value >= y.value;
  }

  override equiv(x: Box<number>, y: Box<number>): boolean {
    return x.value === y.value;
  }

  override max(x: Box<number>, y: Box<number>): Box<number> {
    return Object.is(Math.max(x.value, y.value), x.value) ? x : y;
  }

  override min(x: Box<number>, y: Box<number>): Box<number> {
    return Object.is(Math.min(x.value, y.value), x.value) ? x : y;
  }
}

export class StringOrdering extends Ordering<string> {
  static override readonly className = "scala.math.Ordering$String$";
  static readonly shared = true;

  compare(x: string, y: string): number {
    return compareStrings(x, y);
  }
}

/** The order of a class's own `compareTo`. */
export class NaturalOrdering<T = unknown> extends Ordering<T> {
  /** `asComparable` is the implicit view that found the method, if one was needed. */
  constructor(readonly asComparable?: (x: T) => unknown) {
    super();
  }

  compare(x: T, y: T): number {
    return compareNaturally(this.asComparable ? this.asComparable(x) : x, y);
  }
}

export class ReverseOrdering<T = unknown> extends Ordering<T> {
  static override readonly className = "scala.math.Ordering$Reverse";

  constructor(readonly forward: Ordering<T>) {
    super();
  }

  compare(x: T, y: T): number {
    return this.forward.compare(y, x);
  }

  override lteq(x: T, y: T): boolean {
    return this.forward.lteq(y, x);
  }

  override gteq(x: T, y: T): boolean {
    return this.forward.gteq(y, x);
  }

  override reverse(): Ordering<T> {
    return this.forward;
  }

  override equals(that: unknown): boolean {
    return that instanceof ReverseOrdering && this.forward.equals(that.forward);
  }
}

/** `Ordering.by(key)(ordering)`. */
export class OrderingBy<T = unknown, K = unknown> extends Ordering<T> {
  static override readonly className = "scala.math.Ordering$$anon$5";

  constructor(
    readonly key: (x: T) => K,
    readonly ordering: Ordering<K>,
  ) {
    super();
  }

  compare(x: T, y: T): number {
    return this.ordering.compare(this.key(x), this.key(y));
  }
}

/** `Ordering.fromLessThan(isLess)`. */
export class LessThanOrdering<T = unknown> extends Ordering<T> {
  constructor(readonly isLess: (x: T, y: T) => boolean) {
    super();
  }

  compare(x: T, y: T): number {
    if (this.isLess(x, y)) return -1;
    return this.isLess(y, x) ? 1 : 0;
  }
}

export class TupleOrdering extends Ordering<Tuple> {
  constructor(readonly components: readonly Ordering[]) {
    super();
  }

  compare(x: Tuple, y: Tuple): number {
    for (let i = 0; i < this.components.length; i++) {
      const order = this.components[i].compare(x.productElement(i), y.productElement(i));
      if (order !== 0) return order;
    }
    return 0;
  }
}

export class OptionOrdering<T = unknown> extends Ordering<Option<T>> {
  constructor(readonly ordering: Ordering<T>) {
    super();
  }

  compare(x: Option<T>, y: Option<T>): number {
    if (x.isEmpty() || y.isEmpty()) return compareValues(y.isEmpty(), x.isEmpty());
    return this.ordering.compare(x.get(), y.get());
  }
}

export const intOrdering = new IntOrdering();
export const longOrdering = new LongOrdering();
export const narrowOrdering = new NarrowOrdering();
export const doubleOrdering = new DoubleOrdering();
export const stringOrdering = new StringOrdering();
