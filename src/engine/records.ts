// A partition is a Scala iterator. `hasNext` and `next` pull it; `foreach` pushes it, and is where the speed is: each
// iterator of the engine overrides it with a plain loop.
import { Iterator, nextOnEmpty } from "../runtime/collection/iterator";
import { registerStatics } from "../runtime/statics";
import type { Tuple2 } from "../runtime/tuples";

export type Sink<T> = (record: T) => unknown;

/** Records that arrive many at a time. */
export class BatchIterator<T> extends Iterator<T> {
  protected batch: readonly T[] = [];
  /** The position of the next record in the batch. */
  protected index = 0;
  private readonly batches: globalThis.Iterator<readonly T[]>;

  constructor(batches: Iterable<readonly T[]>) {
    super();
    this.batches = batches[Symbol.iterator]();
  }

  hasNext(): boolean {
    while (this.index >= this.batch.length) {
      const next = this.batches.next();
      this.batch = next.done ? [] : next.value;
      this.index = 0;
      if (next.done) return false;
    }
    return true;
  }

  next(): T {
    return this.hasNext() ? this.batch[this.index++] : nextOnEmpty();
  }

  override foreach(sink: Sink<T>): void {
    while (this.hasNext()) {
      const { batch } = this;
      while (this.index < batch.length) sink(batch[this.index++]);
    }
  }
}

/** The records of one iterator after another, each opened when its turn comes. */
export class ChainIterator<T> extends Iterator<T> {
  private current: Iterator<T> = recordsOf([]);
  private readonly parts: globalThis.Iterator<Iterator<T>>;

  constructor(parts: Iterable<Iterator<T>>) {
    super();
    this.parts = parts[Symbol.iterator]();
  }

  hasNext(): boolean {
    while (!this.current.hasNext()) if (!this.advance()) return false;
    return true;
  }

  next(): T {
    return this.hasNext() ? this.current.next() : nextOnEmpty();
  }

  override foreach(sink: Sink<T>): void {
    do this.current.foreach(sink);
    while (this.advance());
  }

  private advance(): boolean {
    const next = this.parts.next();
    if (!next.done) this.current = next.value;
    return !next.done;
  }
}

/** `make(0)` up to `make(count - 1)`. */
export class TabulatedIterator<T> extends Iterator<T> {
  private index = 0;

  constructor(
    private readonly count: number,
    private readonly make: (index: number) => T,
  ) {
    super();
  }

  hasNext(): boolean {
    return this.index < this.count;
  }

  next(): T {
    return this.hasNext() ? this.make(this.index++) : nextOnEmpty();
  }

  override foreach(sink: Sink<T>): void {
    const { count, make } = this;
    while (this.index < count) sink(make(this.index++));
  }
}

export function recordsOf<T>(records: readonly T[]): Iterator<T> {
  return new BatchIterator([records]);
}

export function gather<T>(records: Iterator<T>): T[] {
  const all: T[] = [];
  records.foreach((record) => all.push(record));
  return all;
}

export function identity<T>(value: T): T {
  return value;
}

export function keyOf<K>(pair: Tuple2<K>): K {
  return pair._1;
}

export function valueOf<V>(pair: Tuple2<unknown, V>): V {
  return pair._2;
}

registerStatics("engine", { gather, identity, keyOf, valueOf });
