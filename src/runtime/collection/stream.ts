import { stringOf } from "../reflection";
import type { EndOperation, Step } from "./iterable";
import { Iterator, iteratorOf, nextOnEmpty } from "./iterator";
import { failOnEmptyLinear } from "./list";
import { Seq } from "./seq";

/** A list whose tail is computed when it is first needed, and then kept. */
export abstract class Stream<A = unknown> extends Seq<A> {
  static override readonly className: string = "scala.collection.immutable.Stream";

  iterator(): Iterator<A> {
    return new StreamIterator(this);
  }

  buildGeneric<B>(elements: B[]): Stream<B> {
    return streamOf(iteratorOf(elements));
  }

  stringPrefix(): string {
    return "Stream";
  }

  override isLazy(): boolean {
    return true;
  }

  override piped(step: Step<A, A>): Stream<A> {
    return streamOf(step(this.iterator()));
  }

  override between(from: number, until: number): unknown {
    if (until !== Infinity) return super.between(from, until);
    let rest = this as Stream<A>;
    for (let i = 0; i < from && rest instanceof StreamCons; i++) rest = (rest as StreamCons<A>).tail();
    return rest;
  }

  override failOnEmpty(operation: EndOperation): never {
    return failOnEmptyLinear(operation, "stream");
  }

  /** Whether the end is known without computing anything. */
  hasDefiniteSize(): boolean {
    return this.computedPart().rest === EmptyStream;
  }

  override printsItself(): boolean {
    return !this.hasDefiniteSize();
  }

  override toString(): string {
    const { cells, rest } = this.computedPart();
    const shown = [...cells].map((cell) => stringOf(cell.head));
    if (rest !== EmptyStream) shown.push(rest ? "..." : "?");
    return `Stream(${shown.join(", ")})`;
  }

  /** The cells computed so far. After them comes the end, one of them again, or nothing yet. */
  private computedPart(): { cells: Set<StreamCons<A>>; rest: Stream<A> | undefined } {
    const cells = new Set<StreamCons<A>>();
    let rest = this as Stream<A> | undefined;
    for (; rest instanceof StreamCons && !cells.has(rest); rest = (rest as StreamCons<A>).computedTail()) {
      cells.add(rest);
    }
    return { cells, rest };
  }
}

export class StreamCons<A = unknown> extends Stream<A> {
  static override readonly className = "scala.collection.immutable.Stream$Cons";

  constructor(
    readonly head: A,
    private rest: Stream<A> | (() => Stream<A>),
  ) {
    super();
  }

  tail(): Stream<A> {
    if (typeof this.rest === "function") this.rest = this.rest();
    return this.rest;
  }

  computedTail(): Stream<A> | undefined {
    return typeof this.rest === "function" ? undefined : this.rest;
  }
}

export class EndOfStream extends Stream<never> {
  static override readonly className = "scala.collection.immutable.Stream$Empty$";
  static readonly shared = true;
}

export const EmptyStream: Stream<never> = new EndOfStream();

/** Takes the first element now, and the others as they are needed. */
export function streamOf<A>(source: Iterator<A>): Stream<A> {
  return source.hasNext() ? new StreamCons<A>(source.next(), () => streamOf(source)) : EmptyStream;
}

class StreamIterator<A> extends Iterator<A> {
  /** Whether the head of `cell` has been given out. Its tail is not computed before the next question. */
  private isSpent = false;

  constructor(private cell: Stream<A>) {
    super();
  }

  hasNext(): boolean {
    if (this.isSpent) this.cell = (this.cell as StreamCons<A>).tail();
    this.isSpent = false;
    return this.cell instanceof StreamCons;
  }

  next(): A {
    if (!this.hasNext()) nextOnEmpty();
    this.isSpent = true;
    return (this.cell as StreamCons<A>).head;
  }
}
