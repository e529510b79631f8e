// The lazy steps from which iterators, streams and views are composed. Each asks its source for no more than Scala's does.
import {
  END,
  type Elements,
  Iterator,
  emptyIterator,
  iteratorOver,
  nextOnEmpty,
  pullIterator,
  wrapIterator,
} from "./iterator";

class MappedIterator<A, B> extends Iterator<B> {
  constructor(
    private readonly source: Iterator<A>,
    private readonly f: (x: A) => B,
  ) {
    super();
  }

  hasNext(): boolean {
    return this.source.hasNext();
  }

  next(): B {
    return this.f(this.source.next());
  }
}

export function mapped<A, B>(source: Iterator<A>, f: (x: A) => B): Iterator<B> {
  return new MappedIterator(source, f);
}

class FlatMappedIterator<A, B> extends Iterator<B> {
  private current: Iterator<B> = emptyIterator;

  constructor(
    private readonly source: Iterator<A>,
    private readonly f: (x: A) => Elements<B>,
  ) {
    super();
  }

  hasNext(): boolean {
    while (!this.current.hasNext()) {
      if (!this.source.hasNext()) return false;
      this.current = iteratorOver(this.f(this.source.next()));
    }
    return true;
  }

  next(): B {
    return this.hasNext() ? this.current.next() : nextOnEmpty();
  }
}

export function flatMapped<A, B>(source: Iterator<A>, f: (x: A) => Elements<B>): Iterator<B> {
  return new FlatMappedIterator(source, f);
}

export function filtered<A>(source: Iterator<A>, p: (x: A) => boolean): Iterator<A> {
  return pullIterator(() => {
    while (source.hasNext()) {
      const element = source.next();
      if (p(element)) return element;
    }
    return END;
  });
}

export function sliced<A>(source: Iterator<A>, from: number, until: number): Iterator<A> {
  let toSkip = Math.max(from, 0);
  let remaining = until - toSkip;
  return wrapIterator({
    hasNext() {
      if (remaining <= 0) return false;
      for (; toSkip > 0 && source.hasNext(); toSkip--) source.next();
      return source.hasNext();
    },
    next() {
      remaining--;
      return source.next();
    },
  });
}

export function takenWhile<A>(source: Iterator<A>, p: (x: A) => boolean): Iterator<A> {
  return pullIterator(() => {
    if (!source.hasNext()) return END;
    const element = source.next();
    return p(element) ? element : END;
  });
}

export function droppedWhile<A>(source: Iterator<A>, p: (x: A) => boolean): Iterator<A> {
  let dropping = true;
  return filtered(source, (element) => !(dropping &&= p(element)));
}

class ConcatIterator<A> extends Iterator<A> {
  constructor(
    public current: Iterator<A>,
    /** The parts still to come. Appending to a chain extends it, so that a long chain needs no deep stack. */
    readonly pending: (() => Elements<A>)[],
  ) {
    super();
  }

  hasNext(): boolean {
    while (!this.current.hasNext()) {
      const part = this.pending.shift();
      if (!part) return false;
      this.current = iteratorOver(part());
    }
    return true;
  }

  next(): A {
    return this.hasNext() ? this.current.next() : nextOnEmpty();
  }
}

export function concatenated<A>(first: Iterator<A>, second: () => Elements<A>): Iterator<A> {
  if (!(first instanceof ConcatIterator)) return new ConcatIterator(first, [second]);
  first.pending.push(second);
  return first;
}

export function zipped<A, B, C>(left: Iterator<A>, right: Iterator<B>, combine: (a: A, b: B) => C): Iterator<C> {
  return wrapIterator({
    hasNext: () => left.hasNext() && right.hasNext(),
    next: () => combine(left.next(), right.next()),
  });
}

export function scanned<A, B>(source: Iterator<A>, zero: B, op: (total: B, x: A) => B): Iterator<B> {
  let total = zero;
  return concatenated(iteratorOver([zero]), () => mapped(source, (element) => (total = op(total, element))));
}

/** `f(0)`, `f(1)` and so on, each computed when it is asked for. */
export function tabulated<A>(count: number, f: (index: number) => A): Iterator<A> {
  let index = 0;
  return wrapIterator({ hasNext: () => index < count, next: () => f(index++) });
}

export function indexWhere<A>(source: Iterator<A>, p: (x: A) => boolean, from = 0): number {
  for (let index = 0; source.hasNext(); index++) {
    const element = source.next();
    if (index >= from && p(element)) return index;
  }
  return -1;
}
