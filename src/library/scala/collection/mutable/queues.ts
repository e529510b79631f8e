import { ArrayBuffer } from "../../../../runtime/collection/array-buffer";
import { toArray } from "../../../../runtime/collection/iterable";
import { tabulated } from "../../../../runtime/collection/iterators";
import * as seqs from "../../../../runtime/collection/mutable-seqs";
import { PriorityQueue as Heap } from "../../../../runtime/collection/priority-queue";
import { type Vector, vectorOf } from "../../../../runtime/collection/vector";
import { NoSuchElementException } from "../../../../runtime/exceptions";
import { None, type Option, Some } from "../../../../runtime/option";
import type { Ordering } from "../../../../runtime/ordering";
import { GenericCompanion, SortedCompanion } from "../generic/companions";
import { Growable } from "../generic/growable";
import { TraversableLike } from "../traversable-like";

export { MutableList } from "../../../../runtime/collection/mutable-seqs";

export const MutableList$ = new GenericCompanion((elements) => new seqs.MutableList(elements));
export const Queue$ = new GenericCompanion((elements) => new seqs.MutableQueue(elements));
export const Stack$ = new GenericCompanion((elements) => new seqs.Stack(elements));
export const ArrayStack$ = new GenericCompanion((elements) => new seqs.ArrayStack(elements));
export const PriorityQueue$ = new SortedCompanion((elements, ordering) => new Heap(ordering).addAll(elements));

export const Queue = {
  create: (): seqs.MutableQueue => new seqs.MutableQueue(),
  enqueue: Growable["++="],
  dequeue(self: seqs.MutableQueue): unknown {
    if (self.isEmpty()) throw new NoSuchElementException("queue empty");
    return self.removeFirst();
  },
  dequeueFirst<A>(self: seqs.MutableQueue<A>, p: (x: A) => boolean): Option<A> {
    const elements = self.asArray();
    const index = elements.findIndex((element) => p(element));
    if (index < 0) return None;
    self.clear();
    self.addAll(elements.toSpliced(index, 1));
    return new Some(elements[index]);
  },
  dequeueAll<A>(self: seqs.MutableQueue<A>, p: (x: A) => boolean): ArrayBuffer<A> {
    const taken = new ArrayBuffer<A>();
    const elements = self.asArray();
    self.clear();
    for (const element of elements) (p(element) ? taken : self).add(element);
    return taken;
  },
  front: TraversableLike.head,
  "+=:"(self: seqs.MutableQueue, element: unknown): seqs.MutableQueue {
    self.addFirst(element);
    return self;
  },
};

export const Stack = {
  create: (): seqs.Stack => new seqs.Stack(),
  push: Growable["+="],
  pushSeveral: Growable.addSeveral,
  pushAll: Growable["++="],
  pop: (self: seqs.Stack): unknown => self.pop(),
  // An empty stack fails in the words of `pop`.
  top: (self: seqs.Stack): unknown => (self.isEmpty() ? self.pop() : self.apply(0)),
  clear: Growable.clear,
};

export const ArrayStack = { ...Stack, create: (): seqs.Stack => new seqs.ArrayStack() };

export const PriorityQueue = {
  create: (ordering: Ordering): Heap => new Heap(ordering),
  ord: (self: Heap): Ordering => self.ord,
  enqueue: Growable["++="],
  dequeue: (self: Heap): unknown => self.dequeue(),
  dequeueAll: (self: Heap): Vector => vectorOf(tabulated(self.size(), () => self.dequeue()).asArray()),
  length: (self: Heap): number => self.size(),
  reverse: (self: Heap): Heap => new Heap(self.ord.reverse()).addAll(self.asArray().toReversed()),
  toQueue: (self: Heap): seqs.MutableQueue => new seqs.MutableQueue(toArray(self)),
};
