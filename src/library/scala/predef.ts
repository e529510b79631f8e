import { StringOps, WrappedString, stringOfChars } from "../../runtime/collection/strings";
import { vectorOf } from "../../runtime/collection/vector";
import { ArrayOps, type WrappedArray, wrappedArray } from "../../runtime/collection/wrapped-array";
import { stringOf } from "../../runtime/reflection";
import { ScalaObject } from "../../runtime/scala-object";
import { Tuple2 } from "../../runtime/tuples";
import { CanBuildFrom } from "./collection/generic/can-build-from";

const toVector = new CanBuildFrom(vectorOf);

function identity<A>(x: A): A {
  return x;
}

function wrapArray<A>(array: A[] | null): WrappedArray<A> | null {
  return array && wrappedArray(array);
}

function arrayOps<A>(array: A[] | null): ArrayOps<A> | null {
  return array && new ArrayOps(array);
}

export const LowPriorityImplicits = {
  genericWrapArray: <A>(_predef: unknown, array: A[] | null): WrappedArray<A> | null => wrapArray(array),
  wrapString: (_predef: unknown, text: string | null): WrappedString | null =>
    text === null ? null : new WrappedString(text),
  unwrapString: (_predef: unknown, wrapped: WrappedString | null): string | null => wrapped && wrapped.repr,
  fallbackStringCanBuildFrom: (): CanBuildFrom => toVector,
};

export const Predef$ = {
  identity,
  implicitly: identity,
  locally: identity,

  augmentString: (text: string): StringOps => new StringOps(text),
  unaugmentString: (ops: StringOps): string => ops.repr,
  genericArrayOps: arrayOps,
  refArrayOps: arrayOps,
  wrapRefArray: wrapArray,
  StringCanBuildFrom: new CanBuildFrom(stringOfChars),

  // These need no wrapper: their methods take the value itself.
  ArrowAssoc: identity,
  any2stringadd: identity,
};

export const Predef$ArrowAssoc = {
  "->": <A, B>(self: A, other: B): Tuple2<A, B> => new Tuple2(self, other),
};

export const Predef$any2stringadd = {
  "+": (self: unknown, other: string | null): string => stringOf(self) + stringOf(other),
};

export class Predef$DummyImplicit extends ScalaObject {
  static override readonly className = "scala.Predef$DummyImplicit";
  static readonly shared = true;
}

export const Predef$DummyImplicit$ = {
  dummyImplicit: (): Predef$DummyImplicit => new Predef$DummyImplicit(),
};
