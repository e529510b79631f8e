import { type Elements, iteratorOf } from "../../../../runtime/collection/iterator";
import { concatenated, tabulated } from "../../../../runtime/collection/iterators";
import { ExclusiveNumericRange } from "../../../../runtime/collection/numeric-range";
import { EmptyStream, type Stream as AnyStream, StreamCons, streamOf } from "../../../../runtime/collection/stream";
import { viewOf } from "../../../../runtime/collection/view";
import type { Integral } from "../../../../runtime/numeric";
import { stringOf } from "../../../../runtime/reflection";
import { consoleOut } from "../../console";
import { GenericCompanion, iterating } from "../generic/companions";
import { Iterator$ } from "../iterator";
import { Prepended$ } from "../seq-like";

type Deferred<A> = () => AnyStream<A>;

export { EmptyStream as Stream$Empty$, Prepended$ as Stream$Prepended$, StreamCons as Stream$Cons };

export const Stream = {
  view: viewOf,
  force(self: AnyStream): AnyStream {
    self.size();
    return self;
  },
  append: <A>(self: AnyStream<A>, rest: () => Elements<A>): AnyStream<A> =>
    streamOf(concatenated(self.iterator(), rest)),
  print(self: AnyStream, separator = ", "): void {
    self.foreach((element) => consoleOut(stringOf(element) + separator));
    consoleOut("empty");
  },
};

export class StreamCompanion extends GenericCompanion {
  constructor() {
    super((elements) => streamOf(iteratorOf(elements)));
  }

  consWrapper<A>(stream: Deferred<A>): Deferred<A> {
    return stream;
  }

  from(start: number, step?: number): AnyStream<number> {
    return streamOf(Iterator$.from(start, step));
  }

  continually<A>(element: () => A): AnyStream<A> {
    return streamOf(Iterator$.continually(element));
  }

  iterateForever<A>(start: A, f: (x: A) => A): AnyStream<A> {
    return this.iterate(start, Infinity, f);
  }

  override iterate<A>(start: A, length: number, f: (x: A) => A): AnyStream<A> {
    return streamOf(tabulated(length, iterating(start, f)));
  }

  override tabulate(...sizesAndCell: unknown[]): unknown {
    if (sizesAndCell.length > 2) return super.tabulate(...sizesAndCell);
    return streamOf(tabulated(...(sizesAndCell as [number, (index: number) => unknown])));
  }

  override rangeBy<T>(start: T, end: T, step: T, num: Integral<T>): AnyStream<T> {
    return streamOf(new ExclusiveNumericRange(start, end, step, num).iterator());
  }
}

export const Stream$ = new StreamCompanion();

export const Stream$ConsWrapper = {
  "#::": <A>(rest: Deferred<A>, head: A): AnyStream<A> => new StreamCons<A>(head, rest),
  "#:::": <A>(rest: Deferred<A>, prefix: AnyStream<A>): AnyStream<A> => Stream.append(prefix, rest),
};

export const Stream$cons$ = {
  apply: <A>(head: A, rest: Deferred<A>): AnyStream<A> => new StreamCons<A>(head, rest),
  unapply: Prepended$.unapply,
};
