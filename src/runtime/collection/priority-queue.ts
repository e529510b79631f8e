// A binary heap with the greatest element first. Printing and iterating show the heap's array, so every sift happens
// where and when Scala's does. Positions count from 1, so that the parent of `k` is `k >> 1`.
import { equals } from "../equality";
import { NoSuchElementException } from "../exceptions";
import type { Ordering } from "../ordering";
import { ArrayBuffer } from "./array-buffer";
import { type EndOperation, Iterable } from "./iterable";
import { type Iterator, iteratorOf } from "./iterator";

/** Below this many new elements, each is sifted up by itself. */
const FEW = 5;

export class PriorityQueue<A = unknown> extends Iterable<A> {
  static override readonly className = "scala.collection.mutable.PriorityQueue";
  private readonly heap: A[] = [];

  constructor(readonly ord: Ordering<A>) {
    super();
  }

  add(element: A): void {
    this.siftUp(this.heap.push(element));
  }

  addAll(elements: readonly A[]): this {
    const first = this.heap.length + 1;
    for (const element of elements.slice()) this.heap.push(element);
    const last = this.heap.length;
    if (first <= 2) for (let k = last >> 1; k >= 1; k--) this.siftDown(k);
    else if (elements.length < FEW) for (let k = first; k <= last; k++) this.siftUp(k);
    else this.siftParentsDown(first, last);
    return this;
  }

  dequeue(): A {
    if (this.isEmpty()) throw new NoSuchElementException("no element to remove from heap");
    this.swap(1, this.heap.length);
    const greatest = this.heap.pop() as A;
    this.siftDown(1);
    return greatest;
  }

  subtract(element: A): void {
    const k = this.heap.findIndex((other) => equals(other, element)) + 1;
    if (k === 0) return;
    this.swap(k, this.heap.length);
    this.heap.pop();
    if (k <= this.heap.length && !this.siftDown(k)) this.siftUp(k);
  }

  clear(): void {
    this.heap.length = 0;
  }

  iterator(): Iterator<A> {
    return iteratorOf(this.heap);
  }

  override size(): number {
    return this.heap.length;
  }

  buildGeneric<B>(elements: B[]): Iterable<B> {
    return new ArrayBuffer(elements);
  }

  override rebuild(elements: A[]): PriorityQueue<A> {
    return new PriorityQueue(this.ord).addAll(elements);
  }

  stringPrefix(): string {
    return "PriorityQueue";
  }

  override failOnEmpty(operation: EndOperation): never {
    if (operation === "tail") return super.failOnEmpty(operation);
    throw new NoSuchElementException("queue is empty");
  }

  /** Repairs the parents of the new elements, and then each ancestor whose child changed. */
  private siftParentsDown(first: number, last: number): void {
    let lowestDue = first >> 1;
    const due = [lowestDue];
    const repair = (k: number): void => {
      if (this.siftDown(k) && k > 1 && k >> 1 < lowestDue) due.push((lowestDue = k >> 1));
    };
    for (let k = last >> 1; k > first >> 1; k--) repair(k);
    for (const k of due) repair(k);
  }

  private siftUp(start: number): void {
    for (let k = start; k > 1 && this.isLess(k >> 1, k); k >>= 1) this.swap(k, k >> 1);
  }

  /** Whether the element moved. */
  private siftDown(start: number): boolean {
    let k = start;
    while (2 * k <= this.heap.length) {
      const child = 2 * k < this.heap.length && this.isLess(2 * k, 2 * k + 1) ? 2 * k + 1 : 2 * k;
      if (!this.isLess(k, child)) break;
      this.swap(k, child);
      k = child;
    }
    return k !== start;
  }

  private isLess(i: number, j: number): boolean {
    return this.ord.lt(this.heap[i - 1], this.heap[j - 1]);
  }

  private swap(i: number, j: number): void {
    const element = this.heap[i - 1];
    this.heap[i - 1] = this.heap[j - 1];
    this.heap[j - 1] = element;
  }
}
