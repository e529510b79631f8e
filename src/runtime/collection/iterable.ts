// The collection classes hold only what differs between kinds: how to walk one, how to build another like it, and how
// it prints. `map`, `fold` and the other hundred methods are written once, in `library/scala/collection`.
import { stringOf } from "../reflection";
import { ScalaObject } from "../scala-object";
import { type Iterator, type TraversableOnce, iteratorOf } from "./iterator";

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
    this.foreach((element) => elements.push(element));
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

/** A collection, an iterator or an array. */
export type Elements<A = unknown> = TraversableOnce<A> | readonly A[];

/** The elements, without a copy if possible. The caller must not change or keep the result. */
export function elementsOf<A>(source: Elements<A>): readonly A[] {
  return Array.isArray(source) ? source : (source as TraversableOnce<A>).asArray();
}

/** The elements in a new array. */
export function toArray<A>(source: Elements<A>): A[] {
  return elementsOf(source).slice();
}

export function iteratorOver<A>(source: Elements<A>): Iterator<A> {
  return Array.isArray(source) ? iteratorOf(source) : (source as TraversableOnce<A>).toIterator();
}
