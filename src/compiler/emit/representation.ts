// How a value is held, as on the JVM: unboxed where its static type is primitive, and boxed everywhere else.
import { JavaClass } from "../../runtime/java-class";
import { type NumericName, type PrimitiveName, primitiveNamed } from "../typer/definitions";
import type { ClassSymbol } from "../typer/symbols";
import { classOf, classTypesOf, primitiveOf, typeArgsOf } from "../typer/type-maps";
import type { Type } from "../typer/types";
import type { Output } from "./output";

/** Code of representation Unit is run for its effect: its JavaScript value means nothing. */
export type Representation = PrimitiveName | "boxed";

export function representationOf(type: Type): Representation {
  return primitiveOf(type) ?? "boxed";
}

type NeedsBox = Exclude<NumericName, "Int">;

export function needsBox(representation: Representation): representation is NeedsBox {
  return !["Int", "Boolean", "Unit", "boxed"].includes(representation);
}

export function represent(out: Output, code: string, from: Representation, to: Representation): string {
  if (from === to || to === "Unit") return code;
  if (from === "Unit") return code === "undefined" ? code : `(void ${code})`;
  if (from === "boxed") return needsBox(to) ? `${code}.value` : code;
  return to === "boxed" && needsBox(from) ? `new ${out.support(`Boxed${from}`)}(${code})` : code;
}

export function zeroOf(representation: Representation): string {
  if (representation === "boxed") return "null";
  return representation === "Unit" ? "undefined" : representation === "Boolean" ? "false" : "0";
}

const WRAPPERS: Partial<Record<PrimitiveName, string>> = { Int: "Integer", Char: "Character" };

export function boxClassName(primitive: PrimitiveName): string {
  return primitive === "Unit" ? "scala.runtime.BoxedUnit" : `java.lang.${WRAPPERS[primitive] ?? primitive}`;
}

/** What `classOf[T].getName` gives. */
export function erasedName(type: Type): string {
  const cls = classTypesOf(type).at(-1)?.symbol as ClassSymbol;
  const primitive = primitiveNamed(cls.fullName);
  if (primitive) return primitive === "Unit" ? "void" : primitive.toLowerCase();
  if (cls.fullName === "scala.Any" || cls.fullName === "scala.AnyVal") return "java.lang.Object";
  if (cls.fullName === "scala.Nothing" || cls.fullName === "scala.Null") return `scala.runtime.${cls.name}$`;
  if (classOf(type)?.fullName !== "scala.Array") return cls.jvmName;
  return JavaClass.named(erasedName(typeArgsOf(type)[0])).arrayClass().name;
}

/** What a type test looks for. A user may define one name again and again, so the key of such a class is more than its name. */
export function keyOf(cls: ClassSymbol): string {
  return cls.linkage ? cls.jvmName : `${cls.jvmName}#${cls.id}`;
}
