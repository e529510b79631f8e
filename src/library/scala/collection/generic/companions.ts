// A collection's companion object is one function, from an array of elements to the collection. The rest follows.
import { checkArrayLength } from "../../../../runtime/array-length";
import { type Elements, elementsOf } from "../../../../runtime/collection/iterable";
import { tabulated } from "../../../../runtime/collection/iterators";
import { ExclusiveNumericRange } from "../../../../runtime/collection/numeric-range";
import { IllegalArgumentException } from "../../../../runtime/exceptions";
import type { Integral } from "../../../../runtime/numeric";
import { Some } from "../../../../runtime/option";
import type { Ordering } from "../../../../runtime/ordering";
import { ScalaObject } from "../../../../runtime/scala-object";
import { type Build, Builder, CanBuildFrom, GenericCanBuildFrom } from "./can-build-from";

type Cell = (...indices: number[]) => unknown;

/** Nested collections of the given sizes. `build` is told how many levels lie below the one it builds. */
export function grid(sizes: number[], cell: Cell, build: (elements: unknown[], depth: number) => unknown): unknown {
  checkArrayLength(sizes.reduce((cells, size) => cells * Math.max(size, 1), 1));
  const [size, ...inner] = sizes;
  const elements: unknown[] = [];
  for (let i = 0; i < size; i++) {
    elements.push(inner.length === 0 ? cell(i) : grid(inner, (...indices) => cell(i, ...indices), build));
  }
  return build(elements, inner.length);
}

export function steppedElements<T>(start: T, end: T, step: T, num: Integral<T>): T[] {
  if (num.signum(step) === 0) throw new IllegalArgumentException("zero step");
  return new ExclusiveNumericRange(start, end, step, num).asArray().slice();
}

/** `start`, `f(start)`, `f(f(start))` and so on, for `tabulated`. */
export function iterating<A>(start: A, f: (x: A) => A): (index: number) => A {
  let current = start;
  return (index) => (index === 0 ? current : (current = f(current)));
}

export class Companion<A = unknown> extends ScalaObject {
  static readonly shared = true;
  protected readonly builder: CanBuildFrom<A>;

  constructor(
    protected readonly build: Build<A>,
    /** Where the JVM's builder is worth imitating, because the prompt shows it. */
    readonly newBuilder: () => unknown = () => new Builder(build),
    kind: typeof CanBuildFrom = CanBuildFrom,
  ) {
    super();
    this.builder = new kind(build);
  }

  apply(elements: A[]): unknown {
    return this.build(elements);
  }

  empty(): unknown {
    return this.build([]);
  }

  canBuildFrom(): CanBuildFrom<A> {
    return this.builder;
  }
}

/** For a collection that can hold any elements. */
export class GenericCompanion extends Companion {
  constructor(build: Build, newBuilder?: () => unknown) {
    super(build, newBuilder, GenericCanBuildFrom);
  }

  concat(parts: Elements[]): unknown {
    return this.build(parts.flatMap(elementsOf));
  }

  fill(...sizesAndElement: unknown[]): unknown {
    const element = sizesAndElement.pop() as () => unknown;
    return this.tabulate(...sizesAndElement, () => element());
  }

  tabulate(...sizesAndCell: unknown[]): unknown {
    const cell = sizesAndCell.pop() as Cell;
    return grid(sizesAndCell as number[], cell, (elements) => this.build(elements));
  }

  range<T>(start: T, end: T, num: Integral<T>): unknown {
    return this.rangeBy(start, end, num.one(), num);
  }

  rangeBy<T>(start: T, end: T, step: T, num: Integral<T>): unknown {
    return this.build(steppedElements(start, end, step, num));
  }

  iterate<A>(start: A, length: number, f: (x: A) => A): unknown {
    return this.build(tabulated(length, iterating(start, f)).asArray());
  }

  unapplySeq<S>(seq: S): Some<S> {
    return new Some(seq);
  }
}

/** For a collection that needs an Ordering. */
export class SortedCompanion<A = unknown> extends ScalaObject {
  static readonly shared = true;

  constructor(private readonly build: (elements: A[], ordering: Ordering) => unknown) {
    super();
  }

  apply(elements: A[], ordering: Ordering): unknown {
    return this.build(elements, ordering);
  }

  empty(ordering: Ordering): unknown {
    return this.build([], ordering);
  }

  newBuilder(ordering: Ordering): Builder<A> {
    return this.canBuildFrom(ordering).apply();
  }

  canBuildFrom(ordering: Ordering): CanBuildFrom<A> {
    return new CanBuildFrom((elements) => this.build(elements, ordering));
  }
}
