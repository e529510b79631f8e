import { equals } from "../equality";
import { IndexOutOfBoundsException } from "../exceptions";
import { SEQ_SEED, orderedHash } from "./hashing";
import { Iterable } from "./iterable";
import { type Iterator, iteratorOf, wrapIterator } from "./iterator";

export function indexOutOfBounds(index: number): never {
  throw new IndexOutOfBoundsException(String(index));
}

export function sameElements<A, B>(
  left: Iterator<A>,
  right: Iterator<B>,
  match: (a: A, b: B) => boolean = equals,
): boolean {
  while (left.hasNext() && right.hasNext()) {
    if (!match(left.next(), right.next())) return false;
  }
  return !left.hasNext() && !right.hasNext();
}

export abstract class Seq<A = unknown> extends Iterable<A> {
  static override readonly className: string = "scala.collection.Seq";

  length(): number {
    return this.iterator().size();
  }

  apply(index: number): A {
    const rest = this.iteratorFrom(index);
    return index >= 0 && rest.hasNext() ? rest.next() : indexOutOfBounds(index);
  }

  isDefinedAt(index: number): boolean {
    return index >= 0 && this.iteratorFrom(index).hasNext();
  }

  override size(): number {
    return this.length();
  }

  override equals(that: unknown): boolean {
    return this === that || (that instanceof Seq && sameElements(this.iterator(), that.iterator()));
  }

  override hashCode(): number {
    return orderedHash(this.asArray(), SEQ_SEED);
  }

  private iteratorFrom(index: number): Iterator<A> {
    const rest = this.iterator();
    for (let i = 0; i < index && rest.hasNext(); i++) rest.next();
    return rest;
  }
}

/** A sequence whose `length` and `apply` are fast. */
export abstract class IndexedSeq<A = unknown> extends Seq<A> {
  abstract override length(): number;
  abstract override apply(index: number): A;

  iterator(): Iterator<A> {
    const end = this.length();
    let index = 0;
    return wrapIterator({ hasNext: () => index < end, next: () => this.apply(index++) });
  }

  override isEmpty(): boolean {
    return this.length() === 0;
  }

  override isDefinedAt(index: number): boolean {
    return index >= 0 && index < this.length();
  }

  override between(from: number, until: number): unknown {
    const start = Math.min(Math.max(from, 0), this.length());
    return this.sliceWithin(start, Math.min(Math.max(until, start), this.length()));
  }

  /** `slice`, for bounds that lie in order within the sequence. */
  protected sliceWithin(from: number, until: number): unknown {
    const elements: A[] = [];
    for (let i = from; i < until; i++) elements.push(this.apply(i));
    return this.rebuild(elements);
  }
}

/** A sequence that is all of one array. */
export abstract class ArrayBackedSeq<A = unknown> extends IndexedSeq<A> {
  constructor(readonly array: A[] = []) {
    super();
  }

  length(): number {
    return this.array.length;
  }

  apply(index: number): A {
    return index >= 0 && index < this.array.length ? this.array[index] : this.outOfBounds(index);
  }

  update(index: number, element: A): void {
    if (index < 0 || index >= this.array.length) this.outOfBounds(index);
    this.array[index] = element;
  }

  override iterator(): Iterator<A> {
    return iteratorOf(this.array);
  }

  override foreach(f: (x: A) => unknown): void {
    const { array } = this;
    for (let i = 0, end = array.length; i < end && i < array.length; i++) f(array[i]);
  }

  override asArray(): readonly A[] {
    return this.array;
  }

  protected override sliceWithin(from: number, until: number): unknown {
    return this.rebuild(this.array.slice(from, until));
  }

  protected outOfBounds(index: number): never {
    return indexOutOfBounds(index);
  }
}
