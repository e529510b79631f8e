import { ArrayBuffer as AnyArrayBuffer } from "../../../../runtime/collection/array-buffer";
import type { Buffer } from "../../../../runtime/collection/buffer";
import { type Elements, elementsOf, toArray } from "../../../../runtime/collection/iterable";
import { ListBuffer } from "../../../../runtime/collection/mutable-seqs";
import { viewOf } from "../../../../runtime/collection/view";
import { IllegalArgumentException, IndexOutOfBoundsException } from "../../../../runtime/exceptions";
import { GenericCompanion } from "../generic/companions";
import { Growable, subtractAll } from "../generic/growable";

export { Seq$ as ArrayBuffer$, Seq$ as Buffer$ } from "./hierarchy";
export { ListBuffer };

function insertAll(self: Buffer, index: number, elements: Elements): Buffer {
  return self.insertAll(index, elementsOf(elements));
}

function prependAll(self: Buffer, elements: Elements): Buffer {
  return insertAll(self, 0, elements);
}

function removeRange(self: Buffer, index: number, count: number): void {
  if (count < 0) throw new IllegalArgumentException(`removing negative number of elements: ${count}`);
  if (count > 0 && (index < 0 || index > self.length() - count)) {
    throw new IndexOutOfBoundsException(`at ${index} deleting ${count}`);
  }
  self.array.splice(index, count);
}

function minusAll(self: Buffer, elements: Elements): Buffer {
  return subtractAll(self.rebuild(toArray(self)) as Buffer, elements);
}

export const BufferLike = {
  append: Growable["++="],
  appendAll: Growable["++="],
  "+=:": (self: Buffer, element: unknown): Buffer => prependAll(self, [element]),
  "++=:": prependAll,
  prepend: prependAll,
  prependAll,
  insert: insertAll,
  insertAll,
  remove<A>(self: Buffer<A>, index: number): A {
    const element = self.apply(index);
    self.array.splice(index, 1);
    return element;
  },
  removeRange,
  trimStart: (self: Buffer, count: number): void => removeRange(self, 0, count),
  trimEnd: (self: Buffer, count: number): void => removeRange(self, Math.max(self.length() - count, 0), count),
  "-": (self: Buffer, element: unknown): Buffer => minusAll(self, [element]),
  minusSeveral: (self: Buffer, first: unknown, second: unknown, rest: unknown[]): Buffer =>
    minusAll(self, [first, second, ...rest]),
  "--": minusAll,
};

export const ArrayBuffer = {
  create: (): Buffer => new AnyArrayBuffer(),
  view: viewOf,
};

export const ListBuffer$ = new GenericCompanion((elements) => new ListBuffer(elements));
