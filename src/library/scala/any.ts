import type { ClassTag, ScalaArray } from "../../runtime/arrays";
import { taggedLike } from "../../runtime/collection/wrapped-array";
import { hash, hashCode, javaEquals } from "../../runtime/equality";
import { NullPointerException } from "../../runtime/exceptions";
import { getClass, stringOf } from "../../runtime/reflection";
import { ScalaObject } from "../../runtime/scala-object";

function nonNull<T>(self: T): T {
  if (self === null) throw new NullPointerException();
  return self;
}

export const Any = {
  equals: (self: unknown, that: unknown): boolean => javaEquals(nonNull(self), that),
  hashCode,
  toString: (self: unknown): string => stringOf(nonNull(self)),
  "##": hash,
  getClass,
};

const ArrayClass = {
  create: (length: number, tag: ClassTag): ScalaArray => tag.newArray(length),
  clone: (self: ScalaArray): ScalaArray => taggedLike(self, self.slice()),
};
export { ArrayClass as Array };

export class Product extends ScalaObject {
  productPrefix(): string {
    return "";
  }
}
