import { type Elements, type Iterable, elementsOf } from "../../../../runtime/collection/iterable";
import { flatMapped } from "../../../../runtime/collection/iterators";
import { MutableMap, type ScalaMap } from "../../../../runtime/collection/map";
import { IllegalArgumentException } from "../../../../runtime/exceptions";
import { type Tuple, type Tuple2, tupleOf } from "../../../../runtime/tuples";

export function flatMappedArray<A, B>(elements: readonly A[], f: (x: A) => Elements<B>): B[] {
  const result: B[] = [];
  for (let i = 0, end = elements.length; i < end; i++) {
    const part = elementsOf(f(elements[i]));
    for (let j = 0; j < part.length; j++) result.push(part[j]);
  }
  return result;
}

/** One array for each position of the tuples. */
export function unzippedArrays<A>(elements: readonly A[], asTuple: (x: A) => Tuple, arity: number): unknown[][] {
  const tuples = elements.map((element) => asTuple(element));
  return Array.from({ length: arity }, (_, position) => tuples.map((tuple) => tuple.productElement(position)));
}

function unzip<A>(self: Iterable<A>, asTuple: (x: A) => Tuple, arity: number): Tuple {
  return tupleOf(unzippedArrays(self.asArray(), asTuple, arity).map((column) => self.buildGeneric(column)));
}

export const GenericTraversableTemplate = {
  flatten<A>(self: Iterable<A>, asTraversable: (x: A) => Elements<A>): unknown {
    if (self.isLazy()) return self.piped((source) => flatMapped(source, asTraversable), "N");
    return self.buildGeneric(flatMappedArray(self.asArray(), asTraversable));
  },
  transpose<A>(self: Iterable<A>, asTraversable: (x: A) => Elements): Iterable {
    const rows = self.asArray().map((row) => elementsOf(asTraversable(row)));
    if (rows.some((row) => row.length !== rows[0].length)) {
      throw new IllegalArgumentException("transpose requires all collections have the same size");
    }
    return self.buildGeneric((rows[0] ?? []).map((_, column) => self.buildGeneric(rows.map((row) => row[column]))));
  },
  unzip: <A>(self: Iterable<A>, asPair: (x: A) => Tuple): Tuple => unzip(self, asPair, 2),
  unzip3: <A>(self: Iterable<A>, asTriple: (x: A) => Tuple): Tuple => unzip(self, asTriple, 3),
};

function plusAll(self: ScalaMap, entries: Elements<Tuple2>): ScalaMap {
  if (self instanceof MutableMap) return self.clone().addAll(elementsOf(entries));
  return elementsOf(entries).reduce((map, entry) => map.updated(entry._1, entry._2), self);
}

export const GenericMapTemplate = {
  "+": (self: ScalaMap, entry: Tuple2): ScalaMap => self.updated(entry._1, entry._2),
  plusSeveral: (self: ScalaMap, first: Tuple2, second: Tuple2, rest: Tuple2[]): ScalaMap =>
    plusAll(self, [first, second, ...rest]),
  plusAll,
  updated: (self: ScalaMap, key: unknown, value: unknown): ScalaMap => self.updated(key, value),
};
