import { mapOf } from "../../../runtime/collection/immutable-map";
import { setOf } from "../../../runtime/collection/immutable-set";
import { Iterable as AnyIterable } from "../../../runtime/collection/iterable";
import { type Iterator, iteratorOf } from "../../../runtime/collection/iterator";
import { tabulated } from "../../../runtime/collection/iterators";
import { type List, listOf } from "../../../runtime/collection/list";
import { ListBuffer } from "../../../runtime/collection/mutable-seqs";
import { Seq as AnySeq } from "../../../runtime/collection/seq";
import { vectorOf } from "../../../runtime/collection/vector";
import { simpleNameOf } from "../../../runtime/scala-object";
import type { Tuple2 } from "../../../runtime/tuples";
import { Builder } from "./generic/can-build-from";
import { Companion, GenericCompanion } from "./generic/companions";

/** What a user's own collection inherits. It defines `iterator`. */
export abstract class Iterable<A> extends AnyIterable<A> {
  buildGeneric<B>(elements: B[]): List<B> {
    return listOf(elements);
  }

  stringPrefix(): string {
    return simpleNameOf(this);
  }

  override printsItself(): boolean {
    return true;
  }
}

/** A user's own defines `foreach` instead. */
export class Traversable<A> extends Iterable<A> {
  static override readonly className = "scala.collection.Traversable";

  iterator(): Iterator<A> {
    return iteratorOf(this.asArray());
  }
}

export abstract class Seq<A> extends AnySeq<A> {
  buildGeneric<B>(elements: B[]): AnySeq<B> {
    return listOf(elements);
  }

  stringPrefix(): string {
    return simpleNameOf(this);
  }
}

export { Seq as AbstractSeq };

/** A user's own defines `length` and `apply`. */
export abstract class IndexedSeq<A> extends Seq<A> {
  static override readonly className = "scala.collection.IndexedSeq";

  iterator(): Iterator<A> {
    return tabulated(this.length(), (index) => this.apply(index));
  }

  override buildGeneric<B>(elements: B[]): AnySeq<B> {
    return vectorOf(elements);
  }
}

export const Seq$ = new GenericCompanion(
  (elements) => listOf(elements),
  () => new ListBuffer(),
);
export { Seq$ as Iterable$, Seq$ as Traversable$ };
export const IndexedSeq$ = new GenericCompanion(
  vectorOf,
  () => new Builder(vectorOf, "scala.collection.immutable.VectorBuilder"),
);
export const Set$ = new GenericCompanion(
  setOf,
  () => new Builder(setOf, "scala.collection.immutable.Set$SetBuilderImpl"),
);
export const Map$ = new Companion<Tuple2>(
  mapOf,
  () => new Builder<Tuple2>(mapOf, "scala.collection.immutable.Map$MapBuilderImpl"),
);
