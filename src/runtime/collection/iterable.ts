// The collection classes hold only what differs between kinds: how to walk one, how to build another like it, and how
// it prints. `map`, `fold` and the other hundred methods are written once, in `library/scala/collection`.
import { checkArrayLength } from "../array-length";
import { UnsupportedOperationException } from "../exceptions";
import { stringOf } from "../reflection";
import { ScalaObject } from "../scala-object";
import { type Elements, type Iterator, type TraversableOnce, iteratorOver, nextOnEmpty } from "./iterator";
import { sliced } from "./iterators";

/** A lazy transformation. */
export type Step<A, B> = (source: Iterator<A>) => Iterator<B>;

export type EndOperation = "head" | "last" | "tail";

export abstract class Iterable<A = unknown> extends ScalaObject implements TraversableOnce<A> {
  static override readonly className: string = "scala.collection.Iterable";

  abstract iterator(): Iterator<A>;
  abstract stringPrefix(): string;

  /** Scala's `genericBuilder`: the nearest kind of collection that holds any elements. It may keep the array. */
  abstract buildGeneric<B>(elements: B[]): Iterable<B>;

  /** Scala's `newBuilder`: what `filter` and `take` give. It may keep the array. */
  rebuild(elements: A[]): unknown {
    return this.buildGeneric(elements);
  }

  /** Whether transformations wait until their elements are needed, as those of streams and views do. */
  isLazy(): boolean {
    return false;
  }

  /** A collection like this one, of what `step` lets through. A view adds `_letter` to its name, as in `SeqViewF`. */
  piped(step: Step<A, A>, _letter: string): unknown {
    return this.rebuild(step(this.iterator()).asArray());
  }

  /** Scala's `slice`. `until` may be Infinity. */
  between(from: number, until: number): unknown {
    return this.piped((source) => sliced(source, from, until), "S");
  }

  /** For a wrapper that only lends its methods to an array or a string, the collection that stands for it. */
  toCollection(): Iterable<A> {
    return this;
  }

  /** Each kind of collection has its own words for this. */
  failOnEmpty(operation: EndOperation): never {
    if (operation === "tail") throw new UnsupportedOperationException("empty.tail");
    return nextOnEmpty();
  }

  toIterator(): Iterator<A> {
    return this.iterator();
  }

  foreach(f: (x: A) => unknown): void {
    this.iterator().foreach(f);
  }

  size(): number {
    return this.iterator().size();
  }

  isEmpty(): boolean {
    return !this.iterator().hasNext();
  }

  asArray(): readonly A[] {
    const elements: A[] = [];
    this.foreach((element) => checkArrayLength(elements.push(element)));
    return elements;
  }

  /** Whether the shell shows `toString`, where it would otherwise print the elements itself. */
  printsItself(): boolean {
    return false;
  }

  /** What `mkString` puts between its brackets. */
  joinedBy(separator: string): string {
    return this.asArray().map(stringOf).join(separator);
  }

  override toString(): string {
    return `${this.stringPrefix()}(${this.joinedBy(", ")})`;
  }
}

export { type Elements, iteratorOver };

/** The elements, without a copy if possible. The caller must not change or keep the result. */
export function elementsOf<A>(source: Elements<A>): readonly A[] {
  return Array.isArray(source) ? source : (source as TraversableOnce<A>).asArray();
}

/** The elements in a new array. */
export function toArray<A>(source: Elements<A>): A[] {
  return elementsOf(source).slice();
}
