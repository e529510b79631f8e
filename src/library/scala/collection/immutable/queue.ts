import { type Elements, elementsOf } from "../../../../runtime/collection/iterable";
import { Queue as AnyQueue } from "../../../../runtime/collection/queue";
import { vectorOf } from "../../../../runtime/collection/vector";
import { NoSuchElementException } from "../../../../runtime/exceptions";
import type { Tuple2 } from "../../../../runtime/tuples";
import { GenericCompanion } from "../generic/companions";
import { Prepended$ } from "../seq-like";
import { TraversableLike } from "../traversable-like";

export const Queue = {
  enqueue: (self: AnyQueue, element: unknown): AnyQueue => new AnyQueue(self.vector.appended(element)),
  enqueueAll: (self: AnyQueue, elements: Elements): AnyQueue =>
    new AnyQueue(self.vector.appendedAll(elementsOf(elements))),
  dequeue(self: AnyQueue): Tuple2 {
    if (self.isEmpty()) throw new NoSuchElementException("dequeue on empty queue");
    return Prepended$.unapply(self).get();
  },
  dequeueOption: Prepended$.unapply,
  front: TraversableLike.head,
};

export const Queue$ = new GenericCompanion((elements) => new AnyQueue(vectorOf(elements)));
