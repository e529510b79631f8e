// All that compiled code calls directly. The emitter names these exports, and each reaches the code as a variable.
import { ClassTag } from "./arrays";
import { Box } from "./boxes";
import { type AnyFunction, Lazy } from "./closure";
import { NullPointerException, type Throwable, Unsupported, asThrowable } from "./exceptions";
import { JavaClass } from "./java-class";
import { cast, getClass } from "./reflection";
import { ScalaObject } from "./scala-object";
import { declareStaticResolver, staticNamed } from "./statics";
import { tupleClass } from "./tuples";

export { doubleToInt, intDivide, intRemainder } from "./arithmetic";
export { arrayGet, arraySet } from "./arrays";
export { BoxedByte, BoxedChar, BoxedDouble, BoxedFloat, BoxedLong, BoxedShort } from "./boxes";
export { Lazy, Ref, closure, defineClass } from "./closure";
export { toArray } from "./collection/iterable";
export { repeatedArguments } from "./collection/wrapped-array";
export { equals, hashCode } from "./equality";
export * from "./long";
export { doubleToString, floatToString } from "./number-text";
export { None, Some } from "./option";
export { NO_MATCH, PartialFunctionLiteral } from "./partial-function";
export { noSuchElement, productEquals, productHash, productToString } from "./product";
export { cast, castToArray, isInstance, lambdaToString, matchError, stringOf } from "./reflection";
export { ScalaObject } from "./scala-object";
export { splitFields, withFieldUse } from "./text/fields";
export { TypeTag } from "./type-tag";

export function javaFormat(format: string, args: readonly unknown[]): string {
  return (require("./text/format") as typeof import("./text/format")).javaFormat(format, args);
}

/** The cell of an application's object, which like a JVM static is one for all tasks. */
export class StaticLazy extends Lazy {
  static readonly shared = true;
}

declareStaticResolver((name) => {
  const [area, rest] = name.split(/\/(.*)/s);
  if (area === "tuple") return tupleClass(Number(rest));
  return area === "tag" ? new ClassTag(JavaClass.named(rest)) : undefined;
});

export function classTagNamed(className: string): ClassTag {
  return staticNamed(`tag/${className}`) as ClassTag;
}

export function tupleClassOf(arity: number): object {
  return staticNamed(`tuple/${arity}`) as object;
}

/** What a `catch` gets to match. All that is not for Scala code goes on its way. */
export function caught(thrown: unknown): Throwable {
  const throwable = asThrowable(thrown);
  if (!throwable) throw thrown;
  return throwable;
}

export function nullPointer(message: string): never {
  throw new NullPointerException(message);
}

export function callStructural(self: unknown, usersName: string, librarysName: string, args: unknown[]): unknown {
  const members = self as Record<string, unknown>;
  const method =
    members[usersName] ??
    (self instanceof ScalaObject && !(librarysName in Object.prototype) ? members[librarysName] : undefined);
  if (typeof method !== "function") {
    throw new Unsupported(`calling ${librarysName} of ${getClass(self).name} through a structural type`);
  }
  return method.apply(self, args);
}

/** `asInstanceOf` a primitive type, where null is zero. */
export function unbox(value: unknown, className: string): unknown {
  if (value === null) return className === "java.lang.Boolean" ? false : 0;
  const checked = cast(value, className);
  return checked instanceof Box ? checked.value : checked;
}

interface Applicable {
  apply(...args: unknown[]): unknown;
}

/** An object with an `apply` method, as a function. */
export function asFunction(target: Applicable | AnyFunction | null): AnyFunction | null {
  if (typeof target === "function" || target === null) return target as AnyFunction | null;
  return forwardingTo(target);
}

// Generated, so that it is a closure like any other and each task gets its own copy of the target.
const forwardingTo = new Function(
  "target",
  `const code = (...args) => target.apply(...args);
   return Object.assign(code, { target, captures: () => ({ target }) });`,
) as (target: Applicable) => AnyFunction;

type Class = abstract new (...args: never[]) => object;

/** Adds the methods of a library trait, and of all that its class extends, to a user's superclass. */
export function mixIn(base: Class, trait: Class): Class {
  if (base.prototype instanceof trait || base === trait) return base;
  if (trait.prototype instanceof base) return trait;
  const mixed = class extends (base as new () => object) {};
  const layers: object[] = [];
  for (
    let layer: object = trait.prototype;
    layer !== ScalaObject.prototype && layer !== Object.prototype;
    layer = Object.getPrototypeOf(layer)
  ) {
    if (!Object.prototype.isPrototypeOf.call(layer, base.prototype)) layers.unshift(layer);
  }
  for (const layer of layers) {
    const { constructor: _, ...methods } = Object.getOwnPropertyDescriptors(layer);
    Object.defineProperties(mixed.prototype, methods);
  }
  return mixed;
}

/** The prototype that one of the object's user-defined classes or traits contributed. */
export function layerOf(self: object, key: string): object {
  let layer: object = Object.getPrototypeOf(self);
  const ownKey = (): unknown => Object.getOwnPropertyDescriptor(layer.constructor, "key")?.value;
  while (ownKey() !== key) layer = Object.getPrototypeOf(layer);
  return layer;
}
