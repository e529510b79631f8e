import { NaturalOrdering, type Ordering } from "../../../runtime/ordering";
import { ComparatorOrdering } from "../../scala/math/ordering";

export type AnyComparator = Pick<Ordering, "compare">;

/** Where Java takes a comparator, none means the natural order. */
export function orderingOf(comparator?: AnyComparator | null): Ordering {
  return comparator ? new ComparatorOrdering(comparator) : new NaturalOrdering();
}

export const Comparator = {
  reversed: (self?: AnyComparator): Ordering => orderingOf(self).reverse(),
  thenComparing: (self: AnyComparator, other: AnyComparator): Ordering =>
    orderingOf({ compare: (x, y) => self.compare(x, y) || other.compare(x, y) }),
};

export const Comparator$ = {
  naturalOrder: (): Ordering => orderingOf(),
  reverseOrder: (): Ordering => orderingOf().reverse(),
  comparing: (key: { apply(x: unknown): unknown }): Ordering => orderingOf().on((x) => key.apply(x)),
};
