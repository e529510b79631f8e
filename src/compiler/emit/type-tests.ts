// `isInstanceOf` and `asInstanceOf`, which see only what is left of a type after erasure.
import { isFunctionClass, isNumeric, isTupleClass } from "../typer/definitions";
import type { ClassSymbol } from "../typer/symbols";
import { classOf, classTypesOf, isClass, isSubclass, normalize, primitiveOf, typeArgsOf } from "../typer/type-maps";
import type { Typed } from "../typer/typed-trees";
import type { Type } from "../typer/types";
import type { Emitter } from "./emitter";
import { stringLiteral, variableOf } from "./output";
import { classValue, isHoisted } from "./paths";
import { convertNumber } from "./primitives";
import { boxClassName, erasedName, keyOf, needsBox, represent, representationOf } from "./representation";

const TYPEOF = new Map(
  Object.entries({
    "scala.Int": "number",
    "scala.Boolean": "boolean",
    "scala.Unit": "undefined",
    "java.lang.String": "string",
  }),
);

function isTop({ fullName }: ClassSymbol): boolean {
  return fullName === "scala.Any" || fullName === "scala.AnyVal" || fullName === "java.lang.Object";
}

/** An array whose elements' class survives erasure. */
function isKnownArray(type: Type): boolean {
  const [element] = typeArgsOf(type);
  return isClass(type, "scala.Array") && element.kind !== "bounds" && classOf(element) !== undefined;
}

export function instanceTest(e: Emitter, value: Typed, tested: Type): string {
  const refs = classTypesOf(tested);
  const code = e.value(value, "boxed");
  const subject = refs.length > 1 ? e.out.held(code) : code;
  return `(${refs.map((ref) => classTest(e, subject, ref)).join(" && ")})`;
}

function classTest(e: Emitter, code: string, type: Type): string {
  const cls = classOf(type) as ClassSymbol;
  const representation = representationOf(type);
  if (isTop(cls)) return `${code} !== null`;
  if (TYPEOF.has(cls.fullName)) return `typeof ${code} === "${TYPEOF.get(cls.fullName)}"`;
  if (needsBox(representation)) return `${code} instanceof ${e.out.support(`Boxed${representation}`)}`;
  if (isKnownArray(type)) return e.out.call("isInstance", code, stringLiteral(erasedName(type)));
  if (cls.fullName === "scala.Array") return `Array.isArray(${code})`;
  // A class defined inside a function is a new JavaScript class in each call.
  const isOneClass = cls.linkage
    ? isTupleClass(cls) || (cls.is("case") && !cls.linkage.isStatic)
    : isHoisted(cls) && e.out.isTopLevel(variableOf(cls));
  if (isOneClass && cls.kind === "class") return `${code} instanceof ${classValue(e, cls)}`;
  return e.out.call("isInstance", code, stringLiteral(keyOf(cls)));
}

/** Gives the value in the representation of `type`. */
export function castTo(e: Emitter, value: Typed, type: Type): string {
  const { out } = e;
  const [from, to] = [primitiveOf(value.type), primitiveOf(type)];
  if (isNumeric(from) && isNumeric(to)) return convertNumber(out, e.value(value, from), from, to);
  const code = e.value(value, "boxed");
  if (to) {
    return to === "Unit" ? represent(out, code, "boxed", to) : out.call("unbox", code, stringLiteral(boxClassName(to)));
  }
  const [cls, known] = [classOf(type), classOf(value.type)];
  if (isFunctionClass(cls)) return out.call("asFunction", code);
  if (isKnownArray(type)) return out.call("castToArray", code, stringLiteral(erasedName(type)));
  const isUnchecked =
    !cls || normalize(type).kind !== "ref" || isTop(cls) || ["scala.Array", "scala.Nothing"].includes(cls.fullName);
  if (isUnchecked || (known && isSubclass(known, cls))) return code;
  return out.call("cast", code, stringLiteral(keyOf(cls)), stringLiteral(cls.jvmName));
}
