import { Iterator, emptyIterator, iteratorOf, nextOnEmpty } from "../../../runtime/collection/iterator";
import { tabulated } from "../../../runtime/collection/iterators";
import { IllegalArgumentException } from "../../../runtime/exceptions";
import { None, type Option, Some } from "../../../runtime/option";
import { iterating } from "./generic/companions";

export { Iterator, Iterator as AbstractIterator };

export abstract class BufferedIterator<A = unknown> extends Iterator<A> {
  static override readonly className = "scala.collection.BufferedIterator";

  abstract head(): A;

  headOption(): Option<A> {
    return this.hasNext() ? new Some(this.head()) : None;
  }
}

export class Lookahead<A> extends BufferedIterator<A> {
  private readonly ahead: A[] = [];

  constructor(private readonly source: Iterator<A>) {
    super();
  }

  head(): A {
    if (this.ahead.length === 0) this.ahead.push(this.source.hasNext() ? this.source.next() : nextOnEmpty());
    return this.ahead[0];
  }

  hasNext(): boolean {
    return this.ahead.length > 0 || this.source.hasNext();
  }

  next(): A {
    return this.ahead.length > 0 ? (this.ahead.pop() as A) : this.source.next();
  }
}

export const Iterator$ = {
  empty: emptyIterator,
  apply: <A>(elements: A[]): Iterator<A> => iteratorOf(elements),
  single: <A>(element: A): Iterator<A> => iteratorOf([element]),
  fill: <A>(count: number, element: () => A): Iterator<A> => tabulated(count, () => element()),
  tabulate: tabulated,
  range(start: number, end: number, step = 1): Iterator<number> {
    if (step === 0) throw new IllegalArgumentException("zero step");
    return tabulated((end - start) / step, (index) => (start + index * step) | 0);
  },
  iterate: <A>(start: A, f: (x: A) => A): Iterator<A> => tabulated(Infinity, iterating(start, f)),
  from: (start: number, step = 1): Iterator<number> =>
    tabulated(Infinity, (index) => (start + Math.imul(index, step)) | 0),
  continually: <A>(element: () => A): Iterator<A> => tabulated(Infinity, () => element()),
};
