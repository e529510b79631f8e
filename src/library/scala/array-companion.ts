import { ClassTag } from "../../runtime/arrays";
import { BoxedByte, BoxedChar, BoxedDouble, BoxedFloat, BoxedLong, BoxedShort } from "../../runtime/boxes";
import { tabulated } from "../../runtime/collection/iterators";
import { ArraySeq } from "../../runtime/collection/mutable-seqs";
import { type Vector, vectorOf } from "../../runtime/collection/vector";
import { JavaClass } from "../../runtime/java-class";
import type { Long } from "../../runtime/long";
import { None, type Option, Some } from "../../runtime/option";
import { CanBuildFrom } from "./collection/generic/can-build-from";
import { grid, iterating } from "./collection/generic/companions";
import { flatMappedArray } from "./collection/generic/templates";
import { Iterator$ } from "./collection/iterator";
import { ArrayBuilder } from "./collection/mutable/builder";

/** The tag of arrays of arrays of `tag`, to the given depth. */
function nested(tag: ClassTag, depth: number): ClassTag {
  return depth === 0 ? tag : nested(new ClassTag(tag.runtimeClass().arrayClass()), depth - 1);
}

function arrayGrid(sizes: unknown[], cell: (...indices: number[]) => unknown, tag: ClassTag): unknown {
  return grid(sizes as number[], cell, (elements, depth) => nested(tag, depth).tag(elements));
}

/** The first argument of these overloads comes unboxed, and the repeated ones boxed. */
function arrayOfPrimitive<P>(name: string, box: (x: P) => unknown): (first: P, rest: unknown[]) => unknown[] {
  const tag = new ClassTag(JavaClass.named(name));
  return (first, rest) => tag.tag([box(first), ...rest]);
}

// The overloads for each number of dimensions share a function, whose first arguments are the sizes.
export const Array$ = {
  canBuildFrom: (tag: ClassTag): CanBuildFrom => new CanBuildFrom((elements) => tag.tag(elements)),
  fallbackCanBuildFrom: (): CanBuildFrom => new CanBuildFrom((elements) => new ArraySeq(elements)),
  newBuilder: (tag: ClassTag): ArrayBuilder => new ArrayBuilder(tag),

  apply: <T>(elements: T[], tag: ClassTag): T[] => tag.tag(elements),
  ofBoolean: arrayOfPrimitive("boolean", (x: boolean) => x),
  ofByte: arrayOfPrimitive("byte", (x: number) => new BoxedByte(x)),
  ofShort: arrayOfPrimitive("short", (x: number) => new BoxedShort(x)),
  ofChar: arrayOfPrimitive("char", (x: number) => new BoxedChar(x)),
  ofInt: arrayOfPrimitive("int", (x: number) => x),
  ofLong: arrayOfPrimitive("long", (x: Long) => new BoxedLong(x)),
  ofFloat: arrayOfPrimitive("float", (x: number) => new BoxedFloat(x)),
  ofDouble: arrayOfPrimitive("double", (x: number) => new BoxedDouble(x)),
  empty: (tag: ClassTag): unknown[] => tag.tag([]),
  unapplySeq: <T>(array: T[] | null): Option<Vector<T>> => (array === null ? None : new Some(vectorOf(array.slice()))),
  concat: <T>(arrays: T[][], tag: ClassTag): T[] => tag.tag(flatMappedArray(arrays, (array) => array)),
  copy(source: unknown[], from: number, target: unknown[], to: number, length: number): void {
    const { System$ } = require("../java/lang/system") as typeof import("../java/lang/system");
    System$.arraycopy(source, from, target, to, length);
  },

  ofDim(...sizes: unknown[]): unknown {
    const tag = sizes.pop() as ClassTag;
    const row = (length: unknown): unknown[] => tag.newArray(length as number);
    const innermost = sizes.pop();
    return sizes.length === 0 ? row(innermost) : arrayGrid(sizes, () => row(innermost), nested(tag, 1));
  },
  fill(...sizes: unknown[]): unknown {
    const [element, tag] = sizes.splice(-2) as [() => unknown, ClassTag];
    return arrayGrid(sizes, () => element(), tag);
  },
  tabulate(...sizes: unknown[]): unknown {
    const [cell, tag] = sizes.splice(-2) as [() => unknown, ClassTag];
    return arrayGrid(sizes, cell, tag);
  },
  range: (start: number, end: number, step?: number): number[] =>
    new ClassTag(JavaClass.named("int")).tag(Iterator$.range(start, end, step).asArray()),
  iterate: <T>(start: T, length: number, f: (x: T) => T, tag: ClassTag): T[] =>
    tag.tag(tabulated(length, iterating(start, f)).asArray()),
};
