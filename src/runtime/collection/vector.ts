import { UnsupportedOperationException } from "../exceptions";
import type { EndOperation } from "./iterable";
import { type Iterator, iteratorOf } from "./iterator";
import { IndexedSeq, indexOutOfBounds } from "./seq";

/**
 * A window on an array that vectors share. What a window shows never changes, but the vector that reaches the array's
 * end may grow it, so that slicing and repeated appending cost no copy.
 */
export class Vector<A = unknown> extends IndexedSeq<A> {
  static override readonly className = "scala.collection.immutable.Vector";

  constructor(
    private readonly store: A[],
    private readonly start = 0,
    private readonly end = store.length,
  ) {
    super();
  }

  length(): number {
    return this.end - this.start;
  }

  apply(index: number): A {
    return index >= 0 && index < this.end - this.start ? this.store[this.start + index] : indexOutOfBounds(index);
  }

  override iterator(): Iterator<A> {
    return iteratorOf(this.store, this.start, this.end);
  }

  override foreach(f: (x: A) => unknown): void {
    for (let i = this.start; i < this.end; i++) f(this.store[i]);
  }

  override asArray(): A[] {
    return this.store.slice(this.start, this.end);
  }

  protected override sliceWithin(from: number, until: number): Vector<A> {
    return new Vector(this.store, this.start + from, this.start + until);
  }

  override failOnEmpty(operation: EndOperation): never {
    throw new UnsupportedOperationException(`empty.${operation}`);
  }

  appendedAll(elements: readonly A[]): Vector<A> {
    if (this.end < this.store.length) return new Vector(this.asArray().concat(elements));
    for (const element of elements) this.store.push(element);
    return new Vector(this.store, this.start);
  }

  buildGeneric<B>(elements: B[]): Vector<B> {
    return new Vector(elements);
  }

  stringPrefix(): string {
    return "Vector";
  }
}

/** Keeps the array. */
export function vectorOf<A>(elements: A[]): Vector<A> {
  return new Vector(elements);
}
