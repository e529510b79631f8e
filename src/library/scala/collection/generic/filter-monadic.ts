import type { Elements, Iterable } from "../../../../runtime/collection/iterable";
import { filtered, flatMapped, mapped } from "../../../../runtime/collection/iterators";
import { ScalaObject } from "../../../../runtime/scala-object";
import type { CanBuildFrom } from "./can-build-from";

/** The guard of a for-comprehension: each element is tested just before the body runs on it. */
export class WithFilter<A> extends ScalaObject {
  static override readonly className = "scala.collection.TraversableLike$WithFilter";

  constructor(
    private readonly source: Iterable<A>,
    private readonly p: (x: A) => boolean,
  ) {
    super();
  }

  map<B>(f: (x: A) => B, bf: CanBuildFrom<B>): unknown {
    return bf.pipe(this.source, (elements) => mapped(filtered(elements, this.p), f), "FM");
  }

  flatMap<B>(f: (x: A) => Elements<B>, bf: CanBuildFrom<B>): unknown {
    return bf.pipe(this.source, (elements) => flatMapped(filtered(elements, this.p), f), "FN");
  }

  foreach(f: (x: A) => unknown): void {
    this.source.foreach((element) => this.p(element) && f(element));
  }

  withFilter(q: (x: A) => boolean): WithFilter<A> {
    return new WithFilter(this.source, (element) => this.p(element) && q(element));
  }
}
