import type { Iterator } from "../../../runtime/collection/iterator";
import { filtered, sliced } from "../../../runtime/collection/iterators";
import type { Long } from "../../../runtime/long";
import { ScalaObject } from "../../../runtime/scala-object";
import { arrayOf } from "../lang/primitive-arrays";
import { JavaIterator } from "./adapters/collection";
import { type JavaList, javaListOf } from "./adapters/list";

/** As much of Java's streams as it takes to get at what `Files` lists. */
export class Stream<T> extends ScalaObject {
  static override readonly className = "java.util.stream.Stream";
  static readonly serializable = false;

  constructor(private readonly source: Iterator<T>) {
    super();
  }

  iterator(): JavaIterator {
    return new JavaIterator(this.source, "java.util.Spliterators$1Adapter");
  }

  filter(predicate: { test(element: T): boolean }): Stream<T> {
    return new Stream(filtered(this.source, (element) => predicate.test(element)));
  }

  limit(count: Long): Stream<T> {
    return new Stream(sliced(this.source, 0, Number(count)));
  }

  skip(count: Long): Stream<T> {
    return new Stream(sliced(this.source, Number(count), Infinity));
  }

  forEach(action: { accept(element: T): void }): void {
    this.source.foreach((element) => action.accept(element));
  }

  count(): number {
    return this.source.size();
  }

  toArray(): T[] {
    return arrayOf("java.lang.Object", this.source.asArray());
  }

  toList(): JavaList {
    return javaListOf(this.source.asArray());
  }

  close(): void {}
}
