// Java's collections are adapters: each gives Java's methods to a Scala collection, which holds the elements and decides
// their order. `asScala` and `asJava` therefore share their contents, as they do on the JVM.
import { Iterable as ScalaIterable, toArray } from "../../../../runtime/collection/iterable";
import { type Cursor, type Iterator, wrapIterator } from "../../../../runtime/collection/iterator";
import { type List, listOf } from "../../../../runtime/collection/list";
import type { ScalaSet } from "../../../../runtime/collection/set";
import { taggedLike } from "../../../../runtime/collection/wrapped-array";
import { hashCodeOrZero, javaEquals } from "../../../../runtime/equality";
import {
  IllegalStateException,
  NoSuchElementException,
  UnsupportedOperationException,
} from "../../../../runtime/exceptions";
import { stringOf } from "../../../../runtime/reflection";
import { ScalaObject } from "../../../../runtime/scala-object";
import { Iterable } from "../../lang/iterable";

export const ITERATOR_WRAPPER = "scala.collection.convert.Wrappers$IteratorWrapper";

interface Changeable {
  add(element: unknown): unknown;
  subtract(element: unknown): unknown;
  clear(): void;
}

export function unsupported(): never {
  throw new UnsupportedOperationException();
}

/** Also a `java.util.Enumeration`. */
export class JavaIterator extends ScalaObject {
  static override readonly className = "java.util.Iterator";
  static readonly serializable = false;
  private lastGiven: unknown[] = [];

  constructor(
    private readonly source: Cursor<unknown>,
    /** The JVM's class for this kind of iterator, which the prompt shows. */
    private readonly name: string,
    private readonly removeElement: (element: unknown) => unknown = () => {
      throw new UnsupportedOperationException("remove");
    },
  ) {
    super();
  }

  hasNext(): boolean {
    return this.source.hasNext();
  }

  next(): unknown {
    if (!this.source.hasNext()) throw new NoSuchElementException();
    this.lastGiven = [this.source.next()];
    return this.lastGiven[0];
  }

  remove(): void {
    if (this.lastGiven.length === 0) throw new IllegalStateException();
    this.removeElement(this.lastGiven.pop());
  }

  override toString(): string {
    if (this.name === ITERATOR_WRAPPER) return "IteratorWrapper(<iterator>)";
    return super.toString().replace(JavaIterator.className, () => this.name);
  }
}

export class JavaCollection<C extends ScalaIterable = ScalaIterable> extends Iterable {
  static override readonly className: string = "java.util.Collection";

  constructor(
    readonly contents: C,
    protected readonly iteratorName = ITERATOR_WRAPPER,
  ) {
    super();
  }

  size(): number {
    return this.contents.size();
  }

  isEmpty(): boolean {
    return this.contents.isEmpty();
  }

  contains(element: unknown): boolean {
    return this.contents.asArray().some((other) => javaEquals(element, other));
  }

  containsAll(that: JavaCollection): boolean {
    return that.toArray().every((element) => this.contains(element));
  }

  iterator(): JavaIterator {
    return new JavaIterator(this.contents.iterator(), this.iteratorName, (element) => this.remove(element));
  }

  toArray(): unknown[] {
    return toArray(this.contents);
  }

  /** Fills `target` if it is long enough, and otherwise a new array of its class. */
  toArrayLike(target: unknown[]): unknown[] {
    const result = target.length >= this.size() ? target : taggedLike<unknown>(target, []);
    this.toArray().forEach((element, index) => (result[index] = element));
    return result;
  }

  add(element: unknown): boolean {
    return this.changing((contents) => contents.add(element));
  }

  addAll(that: JavaCollection): boolean {
    return this.changing(() => that.toArray().forEach((element) => this.add(element)));
  }

  remove(element: unknown): boolean {
    return this.changing((contents) => contents.subtract(element));
  }

  removeIf(filter: { test(element: unknown): boolean }): boolean {
    const unwanted = this.toArray().filter((element) => filter.test(element));
    return this.changing((contents) => unwanted.forEach((element) => contents.subtract(element)));
  }

  removeAll(that: JavaCollection): boolean {
    return this.removeIf({ test: (element) => that.contains(element) });
  }

  retainAll(that: JavaCollection): boolean {
    return this.removeIf({ test: (element) => !that.contains(element) });
  }

  clear(): void {
    this.changing((contents) => contents.clear());
  }

  override toString(): string {
    return `[${this.contents.asArray().map(stringOf).join(", ")}]`;
  }

  /** Whether the size changed. */
  private changing(change: (contents: Changeable) => unknown): boolean {
    if (!("subtract" in this.contents)) unsupported();
    const before = this.size();
    change(this.contents as unknown as Changeable);
    return this.size() !== before;
  }
}

export class JavaSet<C extends ScalaSet = ScalaSet> extends JavaCollection<C> {
  static override readonly className: string = "java.util.Set";

  override contains(element: unknown): boolean {
    return this.contents.contains(element);
  }

  override equals(that: unknown): boolean {
    return that instanceof JavaSet && that.size() === this.size() && this.containsAll(that);
  }

  override hashCode(): number {
    return this.toArray().reduce((sum: number, element) => (sum + hashCodeOrZero(element)) | 0, 0);
  }
}

/** The other direction, for a Java iterable that is no adapter, such as one that a user wrote. */
export class WrappedIterable extends ScalaIterable {
  static override readonly className = "scala.collection.convert.Wrappers$JIterableWrapper";

  constructor(private readonly underlying: { iterator(): Cursor<unknown> }) {
    super();
  }

  iterator(): Iterator {
    return wrapIterator(this.underlying.iterator());
  }

  buildGeneric<B>(elements: B[]): List<B> {
    return listOf(elements);
  }

  stringPrefix(): string {
    return "Wrappers.JIterableWrapper";
  }
}
