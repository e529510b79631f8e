import { checkArrayLength } from "../array-length";
import { NoSuchElementException } from "../exceptions";
import { ScalaObject } from "../scala-object";

/** What iterators and collections have in common. The library's wide API is written against these few methods. */
export interface TraversableOnce<A = unknown> {
  toIterator(): Iterator<A>;
  foreach(f: (x: A) => unknown): void;
  size(): number;
  isEmpty(): boolean;
  /** The elements, without a copy where there is an array already. The caller must not change or keep the result. */
  asArray(): readonly A[];
}

export abstract class Iterator<A = unknown> extends ScalaObject implements TraversableOnce<A> {
  static override readonly className: string = "scala.collection.Iterator";
  static readonly serializable: boolean = false;

  abstract hasNext(): boolean;
  abstract next(): A;

  toIterator(): Iterator<A> {
    return this;
  }

  foreach(f: (x: A) => unknown): void {
    while (this.hasNext()) f(this.next());
  }

  size(): number {
    let count = 0;
    for (; this.hasNext(); this.next()) count++;
    return count;
  }

  isEmpty(): boolean {
    return !this.hasNext();
  }

  asArray(): A[] {
    const elements: A[] = [];
    while (this.hasNext()) checkArrayLength(elements.push(this.next()));
    return elements;
  }

  override toString(): string {
    return "<iterator>";
  }
}

export function nextOnEmpty(): never {
  throw new NoSuchElementException("next on empty iterator");
}

class ArrayIterator<A> extends Iterator<A> {
  static override readonly className = "scala.collection.IndexedSeqLike$Elements";

  constructor(
    private readonly elements: readonly A[],
    private index: number,
    private readonly end: number,
  ) {
    super();
  }

  hasNext(): boolean {
    return this.index < this.end;
  }

  next(): A {
    return this.index < this.end ? this.elements[this.index++] : nextOnEmpty();
  }
}

export function iteratorOf<A>(elements: readonly A[], start = 0, end = elements.length): Iterator<A> {
  return new ArrayIterator(elements, start, end);
}

export const emptyIterator: Iterator<never> = iteratorOf([]);

export interface Cursor<A> {
  hasNext(): boolean;
  next(): A;
}

class CursorIterator<A> extends Iterator<A> {
  constructor(private readonly cursor: Cursor<A>) {
    super();
  }

  hasNext(): boolean {
    return this.cursor.hasNext();
  }

  next(): A {
    return this.cursor.hasNext() ? this.cursor.next() : nextOnEmpty();
  }
}

/** Makes a Scala iterator of anything with `hasNext` and `next`. It never calls `next` past the end. */
export function wrapIterator<A>(cursor: Cursor<A>): Iterator<A> {
  return cursor instanceof Iterator ? (cursor as Iterator<A>) : new CursorIterator(cursor);
}

/** What the function given to `pullIterator` returns when there is no more. */
export const END: unique symbol = Symbol("end");
const NOT_PULLED: unique symbol = Symbol("not pulled");

class PullIterator<A> extends Iterator<A> {
  private pulled: A | typeof END | typeof NOT_PULLED = NOT_PULLED;

  constructor(private readonly pull: () => A | typeof END) {
    super();
  }

  hasNext(): boolean {
    if (this.pulled === NOT_PULLED) this.pulled = this.pull();
    return this.pulled !== END;
  }

  next(): A {
    if (!this.hasNext()) nextOnEmpty();
    const element = this.pulled as A;
    this.pulled = NOT_PULLED;
    return element;
  }
}

/** An iterator that has to compute an element to know that there is one. */
export function pullIterator<A>(pull: () => A | typeof END): Iterator<A> {
  return new PullIterator(pull);
}

/** A Scala iterator over a JavaScript one, such as a generator. */
export function generatedIterator<A>(source: globalThis.Iterator<A>): Iterator<A> {
  return pullIterator(() => {
    const step = source.next();
    return step.done ? END : step.value;
  });
}

/** A collection, an iterator or an array. */
export type Elements<A = unknown> = TraversableOnce<A> | readonly A[];

export function iteratorOver<A>(source: Elements<A>): Iterator<A> {
  return Array.isArray(source) ? iteratorOf(source) : (source as TraversableOnce<A>).toIterator();
}
