// Every strict operation gathers its elements in an array, and then hands that to a CanBuildFrom. The implicit that the
// typer found thus decides the class of the result just as it decides its type.
import { ScalaObject } from "../../../../runtime/scala-object";
import type { Iterable, Step } from "../../../../runtime/collection/iterable";

/** Makes a collection of the elements. It may keep the array. */
export type Build<A = unknown> = (elements: A[]) => unknown;

export class Builder<A = unknown> extends ScalaObject {
  static override readonly className: string = "scala.collection.mutable.Builder";
  private elements: A[] = [];

  /** `name` is that of the JVM's class for this job. */
  constructor(
    private readonly build: Build<A>,
    private readonly name = Builder.className,
  ) {
    super();
  }

  add(element: A): void {
    this.elements.push(element);
  }

  addAll(elements: readonly A[]): this {
    for (const element of elements) this.elements.push(element);
    return this;
  }

  clear(): void {
    this.elements = [];
  }

  result(): unknown {
    return this.build(this.elements.slice());
  }

  override toString(): string {
    return super.toString().replace(Builder.className, () => this.name);
  }
}

export class CanBuildFrom<A = unknown> extends ScalaObject {
  static override readonly className: string = "scala.collection.generic.CanBuildFrom";
  static readonly shared = true;

  constructor(readonly build: Build<A>) {
    super();
  }

  buildFrom(_source: Iterable, elements: A[]): unknown {
    return this.build(elements);
  }

  /** For operations that a stream or a view performs lazily. */
  pipe<S>(source: Iterable<S>, step: Step<S, A>, _letter: string): unknown {
    return this.buildFrom(source, step(source.iterator()).asArray());
  }

  apply(): Builder<A> {
    return new Builder(this.build);
  }
}

/** Leaves the choice to the source, so that a Vector maps to a Vector even where its type is Seq. */
export class GenericCanBuildFrom<A = unknown> extends CanBuildFrom<A> {
  override buildFrom(source: Iterable, elements: A[]): unknown {
    return source.buildGeneric(elements);
  }

  override pipe<S>(source: Iterable<S>, step: Step<S, A>, letter: string): unknown {
    return source.isLazy() ? source.piped(step as unknown as Step<S, S>, letter) : super.pipe(source, step, letter);
  }
}
