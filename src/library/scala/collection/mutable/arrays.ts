import { type ClassTag, arrayGet } from "../../../../runtime/arrays";
import type { Elements } from "../../../../runtime/collection/iterable";
import { ArraySeq as AnyArraySeq } from "../../../../runtime/collection/mutable-seqs";
import { ArrayBackedSeq } from "../../../../runtime/collection/seq";
import { type Vector, vectorOf } from "../../../../runtime/collection/vector";
import { viewOf } from "../../../../runtime/collection/view";
import { type WrappedArray as Wrapped, taggedLike, wrappedArray } from "../../../../runtime/collection/wrapped-array";
import { type Tuple, tupleOf } from "../../../../runtime/tuples";
import { CanBuildFrom } from "../generic/can-build-from";
import { GenericCompanion } from "../generic/companions";
import { flatMappedArray, unzippedArrays } from "../generic/templates";

/** An array that prints and compares by its elements, at every depth. */
export class DeepArray extends ArrayBackedSeq {
  static override readonly className = "scala.collection.mutable.ArrayLike$$anon$1";

  constructor(array: readonly unknown[]) {
    super(array.map((element) => (Array.isArray(element) ? new DeepArray(element) : element)));
  }

  buildGeneric<B>(elements: B[]): Vector<B> {
    return vectorOf(elements);
  }

  stringPrefix(): string {
    return "Array";
  }
}

export { Seq$ as IndexedSeqView$ } from "../hierarchy";

export const ArrayLike = {
  view: viewOf,
  deep: (self: Wrapped): DeepArray => new DeepArray(self.array),
};

function unzip<A>(self: Wrapped<A>, asTuple: (x: A) => Tuple, ...tags: ClassTag[]): Tuple {
  return tupleOf(unzippedArrays(self.array, asTuple, tags.length).map((column, i) => tags[i].tag(column)));
}

export const ArrayOps = {
  flatten: <A>(self: Wrapped<A>, asTraversable: (x: A) => Elements, tag: ClassTag): unknown[] =>
    tag.tag(flatMappedArray(self.array, asTraversable)),
  transpose<A>(self: Wrapped<A>, asArray: (x: A) => unknown[]): unknown[][] {
    const rows = self.array.map((row) => asArray(row));
    const columns = (rows[0] ?? []).map(() => taggedLike<unknown>(rows[0], []));
    for (const row of rows) row.forEach((element, i) => arrayGet(columns, i).push(element));
    return taggedLike(self.array, columns);
  },
  unzip,
  unzip3: unzip,
};

export const WrappedArray = {
  array: (self: Wrapped): unknown[] => self.array,
};

export const WrappedArray$ = {
  empty: (): Wrapped => wrappedArray([]),
  make: wrappedArray,
  canBuildFrom: (tag: ClassTag): CanBuildFrom => new CanBuildFrom((elements) => wrappedArray(tag.tag(elements))),
};

export const ArraySeq = {
  create: (length: number): AnyArraySeq => new AnyArraySeq(Array.from({ length }, () => null)),
};

export const ArraySeq$ = new GenericCompanion((elements) => new AnyArraySeq(elements));
