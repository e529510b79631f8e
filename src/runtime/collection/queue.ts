import { NoSuchElementException } from "../exceptions";
import type { EndOperation } from "./iterable";
import { IndexedSeq } from "./seq";
import { type Vector, vectorOf } from "./vector";

/** `immutable.Queue`. A vector already appends and drops its head without a copy. */
export class Queue<A = unknown> extends IndexedSeq<A> {
  static override readonly className = "scala.collection.immutable.Queue";

  constructor(readonly vector: Vector<A>) {
    super();
  }

  length(): number {
    return this.vector.length();
  }

  apply(index: number): A {
    if (!this.isDefinedAt(index)) throw new NoSuchElementException("index out of range");
    return this.vector.apply(index);
  }

  buildGeneric<B>(elements: B[]): Queue<B> {
    return new Queue(vectorOf(elements));
  }

  stringPrefix(): string {
    return "Queue";
  }

  override between(from: number, until: number): Queue<A> {
    return new Queue(this.vector.between(from, until) as Vector<A>);
  }

  override failOnEmpty(operation: EndOperation): never {
    throw new NoSuchElementException(`${operation === "tail" ? "tail" : "head"} on empty queue`);
  }
}
