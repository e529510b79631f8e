import type { Iterable } from "../../../runtime/collection/iterable";
import * as orderings from "../../../runtime/ordering";
import { Ordering } from "../../../runtime/ordering";
import { OrderingOps } from "./ordered";

export { Ordering };

type Comparator<T> = Pick<Ordering<T>, "compare">;

export class ComparatorOrdering<T> extends Ordering<T> {
  constructor(private readonly comparator: Comparator<T>) {
    super();
  }

  compare(x: T, y: T): number {
    return this.comparator.compare(x, y);
  }
}

export class LexicographicOrdering<T> extends Ordering<Iterable<T>> {
  constructor(private readonly ordering: Ordering<T>) {
    super();
  }

  compare(x: Iterable<T>, y: Iterable<T>): number {
    const [left, right] = [x.iterator(), y.iterator()];
    while (left.hasNext() && right.hasNext()) {
      const order = this.ordering.compare(left.next(), right.next());
      if (order !== 0) return order;
    }
    return orderings.compareValues(left.hasNext(), right.hasNext());
  }
}

export class UnitOrdering extends Ordering {
  compare(): number {
    return 0;
  }
}

export const Ordering$ = {
  apply: <T>(ordering: Ordering<T>): Ordering<T> => ordering,
  by: <T, K>(key: (x: T) => K, ordering: Ordering<K>): Ordering<T> => ordering.on(key),
  fromLessThan: <T>(isLess: (x: T, y: T) => boolean): Ordering<T> => new orderings.LessThanOrdering(isLess),
  ordered: <T>(asComparable: (x: T) => unknown): Ordering<T> => new orderings.NaturalOrdering(asComparable),
  comparatorToOrdering: <T>(comparator: Comparator<T>): Ordering<T> => new ComparatorOrdering(comparator),
  Option: (ordering: Ordering): Ordering => new orderings.OptionOrdering(ordering),
  Iterable: (ordering: Ordering): Ordering => new LexicographicOrdering(ordering),
  tuple: (...components: Ordering[]): Ordering => new orderings.TupleOrdering(components),
};

export const Ordering$Unit$ = new UnitOrdering();
export const Ordering$Boolean$ = new orderings.NaturalOrdering();
export const Ordering$Byte$ = orderings.narrowOrdering;
export const Ordering$Char$ = orderings.narrowOrdering;
export const Ordering$Short$ = orderings.narrowOrdering;
export const Ordering$Int$ = orderings.intOrdering;
export const Ordering$Long$ = orderings.longOrdering;
export const Ordering$Float$ = orderings.doubleOrdering;
export const Ordering$Double$ = orderings.doubleOrdering;
export const Ordering$String$ = orderings.stringOrdering;
export const Ordering$BigInt$ = new orderings.NaturalOrdering();
export const Ordering$BigDecimal$ = new orderings.NaturalOrdering();

export const Ordering$Implicits$ = {
  seqDerivedOrdering: Ordering$.Iterable,
  infixOrderingOps: <T>(x: T, ordering: Ordering<T>): OrderingOps<T> => new OrderingOps(x, ordering),
};
