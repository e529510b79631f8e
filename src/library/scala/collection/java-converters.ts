// A Java collection is an adapter around a Scala one, so converting only puts the adapter on or takes it off.
import type { Iterable } from "../../../runtime/collection/iterable";
import { type Cursor, Iterator, wrapIterator } from "../../../runtime/collection/iterator";
import { ScalaMap } from "../../../runtime/collection/map";
import { Seq } from "../../../runtime/collection/seq";
import { ScalaSet } from "../../../runtime/collection/set";
import {
  ITERATOR_WRAPPER,
  JavaCollection,
  JavaIterator,
  JavaSet,
  WrappedIterable,
} from "../../java/util/adapters/collection";
import { JavaList } from "../../java/util/adapters/list";
import { JavaMap } from "../../java/util/adapters/map";

type JavaIterable = { iterator(): Cursor<unknown> };

function toScala(java: JavaIterable | JavaMap | Cursor<unknown> | null): Iterable | Iterator | null {
  if (java === null) return null;
  if (java instanceof JavaCollection || java instanceof JavaMap) return java.contents;
  return "hasNext" in java ? wrapIterator(java) : new WrappedIterable(java);
}

function toJava(scala: Iterable | Iterator | null): JavaCollection | JavaMap | JavaIterator | null {
  if (scala === null) return null;
  if (scala instanceof Iterator) return new JavaIterator(scala, ITERATOR_WRAPPER);
  if (scala instanceof ScalaMap) return new JavaMap(scala);
  if (scala instanceof ScalaSet) return new JavaSet(scala);
  return scala instanceof Seq ? new JavaList(scala) : new JavaCollection(scala);
}

const conversions = { decorate: <A>(collection: A): A => collection, toScala, toJava };

export {
  conversions as JavaConversions$,
  conversions as JavaConverters$,
  conversions as JavaConverters$AsJava,
  conversions as JavaConverters$AsJavaCollection,
  conversions as JavaConverters$AsScala,
};
