// How to reach `this`, an object, or a class.
//
// A user's classes and objects are variables, also those nested in objects, which are hoisted beside the outermost one.
// Only one that is a member of a class belongs to an instance, and is reached through a method of it.
import { Unsupported } from "../../runtime/exceptions";
import { nameIfAnonymous } from "../../runtime/scala-object";
import { isTupleClass } from "../typer/definitions";
import { type ClassSymbol, type Linkage, type TermSymbol, ownerClassOf } from "../typer/symbols";
import { isSubclass } from "../typer/type-maps";
import type { Typed } from "../typer/typed-trees";
import type { Emitter } from "./emitter";
import { identifier, variableOf } from "./output";

export function isHoisted(cls: ClassSymbol): boolean {
  const owner = ownerClassOf(cls);
  return !owner || (owner.isSingleton && isHoisted(owner));
}

export function selfVariable(cls: ClassSymbol): string {
  return `self_${cls.id}`;
}

export function selfOf(e: Emitter, cls: ClassSymbol): string {
  if (e.selves.includes(cls)) return e.out.use(selfVariable(cls));
  if (cls.kind === "object") return instanceOf(e, cls);
  throw new Unsupported(`using ${cls.name}.this before it is constructed`);
}

/** The method through which an instance gives out its inner class, or the cell of its inner object. */
export function innerAccessor(cls: ClassSymbol): string {
  return `$${identifier(cls.name)}$${cls.kind}`;
}

function inner(e: Emitter, cls: ClassSymbol, outer: Typed | undefined): string {
  const owner = ownerClassOf(cls) as ClassSymbol;
  const enclosing = e.selves.findLast((self) => isSubclass(self, owner));
  if (!outer && !enclosing) throw new Unsupported(`using ${cls.name} outside the instance that it belongs to`);
  return `${outer ? e.value(outer, "boxed") : selfOf(e, enclosing as ClassSymbol)}.${innerAccessor(cls)}()`;
}

export function instanceOf(e: Emitter, object: ClassSymbol, outer?: Typed): string {
  if (object.linkage) {
    const instance = e.out.library.link(object.linkage.file, object.linkage.exportName);
    // Some objects, such as the companion of `Some`, exist only for the compiler.
    if (!instance) throw new Unsupported(`using ${object.name} as a value`);
    nameIfAnonymous(instance, object.jvmName);
    return e.out.linked(object.linkage);
  }
  return `${isHoisted(object) ? e.out.use(variableOf(object.module as TermSymbol)) : inner(e, object, outer)}.get()`;
}

/** The JavaScript class, or for a user's trait the function that mixes it into a class. */
export function classValue(e: Emitter, cls: ClassSymbol, outer?: Typed): string {
  if (isTupleClass(cls)) return e.out.tupleClass(cls.typeParams.length);
  if (cls.fullName === "java.lang.Object" || cls.fullName === "scala.AnyVal" || cls.fullName === "scala.Any") {
    return e.out.support("ScalaObject");
  }
  if (cls.linkage) return e.out.linked(cls.linkage as Linkage);
  return isHoisted(cls) ? e.out.use(variableOf(cls)) : `(${inner(e, cls, outer)})`;
}
