import { mapOf } from "../../../runtime/collection/immutable-map";
import { setOf } from "../../../runtime/collection/immutable-set";
import { Iterable as AnyIterable } from "../../../runtime/collection/iterable";
import { type Iterator, iteratorOf } from "../../../runtime/collection/iterator";
import { type List, listOf } from "../../../runtime/collection/list";
import { Seq as AnySeq } from "../../../runtime/collection/seq";
import { vectorOf } from "../../../runtime/collection/vector";
import { staticsOf } from "../../../runtime/scala-object";
import type { Tuple2 } from "../../../runtime/tuples";
import { Companion, GenericCompanion } from "./generic/companions";

function simpleNameOf(collection: object): string {
  return staticsOf(collection)
    .className.replace(/\$\d*$/, "")
    .replace(/.*[.$]/, "");
}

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
  buildGeneric<B>(elements: B[]): List<B> {
    return listOf(elements);
  }

  stringPrefix(): string {
    return simpleNameOf(this);
  }
}

export { Seq as AbstractSeq };

export const Seq$ = new GenericCompanion((elements) => listOf(elements));
export { Seq$ as Iterable$, Seq$ as Traversable$ };
export const IndexedSeq$ = new GenericCompanion(vectorOf);
export const Set$ = new GenericCompanion(setOf);
export const Map$ = new Companion<Tuple2>(mapOf);
