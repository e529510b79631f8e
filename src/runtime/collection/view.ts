import type { Iterable, Step } from "./iterable";
import { type Iterator, iteratorOf } from "./iterator";
import { Seq } from "./seq";
import { Stream } from "./stream";

/** A collection and the steps that are applied to it anew whenever it is walked. */
export class View<A = unknown> extends Seq<A> {
  static override readonly className = "scala.collection.SeqView";
  static readonly serializable = false;

  constructor(
    /** What decides the kind of collection that `force` builds. */
    readonly underlying: Iterable,
    private readonly name: string,
    private readonly walk: () => Iterator<A>,
  ) {
    super();
  }

  iterator(): Iterator<A> {
    return this.walk();
  }

  buildGeneric<B>(elements: B[]): View<B> {
    return new View(this.underlying, `${kindOf(this.underlying)}C`, () => iteratorOf(elements));
  }

  stringPrefix(): string {
    return this.name;
  }

  override isLazy(): boolean {
    return true;
  }

  override piped(step: Step<A, A>, letter: string): View<A> {
    return new View(this.underlying, this.name + letter, () => step(this.walk()));
  }

  override printsItself(): boolean {
    return true;
  }

  override toString(): string {
    return `${this.name}(...)`;
  }
}

function kindOf(collection: Iterable): string {
  if (collection instanceof Stream) return "StreamView";
  return collection instanceof Seq ? "SeqView" : "IterableView";
}

export function viewOf<A>(collection: Iterable<A>): View<A> {
  if (collection instanceof View) return collection as View<A>;
  return new View(collection, kindOf(collection), () => collection.iterator());
}
