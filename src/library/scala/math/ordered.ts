import { Ordered } from "../../../runtime/ordered";
import type { Ordering as AnyOrdering } from "../../../runtime/ordering";

export { Ordered };

/** A value with the operators of its Ordering. */
export class OrderingOps<T> extends Ordered<T> {
  constructor(
    private readonly left: T,
    private readonly ordering: AnyOrdering<T>,
  ) {
    super();
  }

  compare(right: T): number {
    return this.ordering.compare(this.left, right);
  }

  equiv(right: T): boolean {
    return this.ordering.equiv(this.left, right);
  }

  max(right: T): T {
    return this.ordering.max(this.left, right);
  }

  min(right: T): T {
    return this.ordering.min(this.left, right);
  }
}

export const Ordered$ = {
  orderingToOrdered: <T>(x: T, ordering: AnyOrdering<T>): Ordered<T> => new OrderingOps(x, ordering),
};

export const Ordering = {
  mkOrderingOps: <T>(self: AnyOrdering<T>, left: T): OrderingOps<T> => new OrderingOps(left, self),
};
