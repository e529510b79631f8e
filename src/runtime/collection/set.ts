import { SET_SEED, unorderedHash } from "./hashing";
import { Iterable } from "./iterable";

/** `scala.collection.Set`. */
export abstract class ScalaSet<A = unknown> extends Iterable<A> {
  static override readonly className: string = "scala.collection.Set";

  abstract contains(element: A): boolean;
  abstract override buildGeneric<B>(elements: B[]): ScalaSet<B>;

  override rebuild(elements: A[]): ScalaSet<A> {
    return this.buildGeneric(elements);
  }

  apply(element: A): boolean {
    return this.contains(element);
  }

  /** Scala's `+`: this set does not change. */
  including(element: A): ScalaSet<A> {
    return this.rebuild([...this.asArray(), element]);
  }

  /** Scala's `-`: this set does not change. */
  abstract excluding(element: A): ScalaSet<A>;

  stringPrefix(): string {
    return "Set";
  }

  override equals(that: unknown): boolean {
    if (!(that instanceof ScalaSet) || that.size() !== this.size()) return false;
    return this.asArray().every((element) => that.contains(element));
  }

  override hashCode(): number {
    return unorderedHash(this.asArray(), SET_SEED);
  }
}

export abstract class MutableSet<A = unknown> extends ScalaSet<A> {
  static override readonly className: string = "scala.collection.mutable.Set";

  /** Whether the set changed. */
  abstract add(element: A): boolean;
  abstract subtract(element: A): boolean;
  abstract clear(): void;

  addAll(elements: readonly A[]): this {
    for (const element of elements) this.add(element);
    return this;
  }

  clone(): MutableSet<A> {
    return this.rebuild(this.asArray().slice()) as MutableSet<A>;
  }

  excluding(element: A): ScalaSet<A> {
    const copy = this.clone();
    copy.subtract(element);
    return copy;
  }
}
