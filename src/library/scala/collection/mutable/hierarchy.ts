import { ArrayBuffer } from "../../../../runtime/collection/array-buffer";
import { type Iterable, toArray } from "../../../../runtime/collection/iterable";
import type { ArrayBackedSeq } from "../../../../runtime/collection/seq";
import { GenericCompanion } from "../generic/companions";

export const Seq = {
  update: <A>(self: ArrayBackedSeq<A>, index: number, element: A): void => self.update(index, element),
  transform<A>(self: ArrayBackedSeq<A>, f: (x: A) => A): ArrayBackedSeq<A> {
    for (let i = 0; i < self.length(); i++) self.update(i, f(self.apply(i)));
    return self;
  },
};

export const Seq$ = new GenericCompanion(
  (elements) => new ArrayBuffer(elements),
  () => new ArrayBuffer(),
);
export { Seq$ as IndexedSeq$, Seq$ as Iterable$ };

export const Cloneable = {
  duplicate: (self: Iterable): unknown => self.rebuild(toArray(self)),
};
