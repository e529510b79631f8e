// Least upper and greatest lower bounds: the type of `if (c) a else b`, and of `List(a, b)`.
import { anyType, isNumeric, nothingType, typeNamed, widerNumeric } from "./definitions";
import { isSameType, isSubtype } from "./subtyping";
import type { ClassSymbol } from "./symbols";
import { baseType, classTypesOf, isClass, isSubclass, linearization, primitiveOf, widen } from "./type-maps";
import { ERROR, type Type, type TypeRef, intersection, typeRef } from "./types";

/** How far into type arguments to look. `Comparable[_ >: Int with String <: Comparable[...]]` has no end. */
const MAX_DEPTH = 6;

/** The lub, unless all the types are numbers: then the widest of them. */
export function weakLub(types: readonly Type[]): Type {
  const names = types.filter((type) => !isClass(type, "scala.Nothing")).map(primitiveOf);
  if (names.length > 0 && names.every(isNumeric)) return typeNamed(`scala.${names.reduce(widerNumeric)}`);
  return lub(types);
}

export function lub(types: readonly Type[], depth = MAX_DEPTH): Type {
  if (types.some((type) => type.kind === "error")) return ERROR;
  const greatest = extremes(
    types.map((type) => (type.kind === "constant" ? widen(type) : type)),
    isSubtype,
  );
  if (greatest.length <= 1) return greatest[0] ?? nothingType();
  const widened = greatest.map(widen);
  if (widened.some((type, index) => type !== greatest[index])) return lub(widened, depth);
  if (depth <= 0) return anyType();

  const [first, ...others] = greatest.filter((type) => !isClass(type, "scala.Null"));
  if (others.length < greatest.length - 1) return anyType();
  const bases = new Set(classTypesOf(first).flatMap((ref) => linearization(ref.symbol as ClassSymbol)));
  const common = [...bases].filter((cls) => others.every((type) => baseType(type, cls)));
  const least = common.filter((cls) => !common.some((other) => other !== cls && isSubclass(other, cls)));
  const remaining = depth - (least.length === 1 ? 1 : 3);
  return intersection(least.sort(inScalacOrder).map((cls) => merged(cls, greatest, remaining)));
}

export function glb(types: readonly Type[]): Type {
  const least = extremes(types, (a, b) => isSubtype(b, a));
  return least.length === 0 ? anyType() : intersection(least);
}

/** The types that no other type of the list covers. Of equal ones, the first stays. */
function extremes(types: readonly Type[], isCovered: (type: Type, by: Type) => boolean): Type[] {
  let kept: Type[] = [];
  for (const type of types) {
    if (kept.some((other) => isCovered(type, other))) continue;
    kept = [...kept.filter((other) => !isCovered(other, type)), type];
  }
  return kept;
}

/** Deeper classes first, then the library's, then by age: `Product with Serializable with Pet`. */
function inScalacOrder(a: ClassSymbol, b: ClassSymbol): number {
  const byDepth = linearization(b).length - linearization(a).length;
  if (byDepth !== 0) return byDepth;
  if (a.linkage && b.linkage) return a.name < b.name ? -1 : 1;
  return Number(!a.linkage) - Number(!b.linkage) || a.id - b.id;
}

function merged(cls: ClassSymbol, types: readonly Type[], depth: number): Type {
  const views = types.map((type) => baseType(type, cls) as TypeRef);
  const args = cls.typeParams.map(({ variance }, index): Type => {
    const column = views.map((view) => view.args[index] ?? anyType());
    if (variance === 1) return lub(column, depth);
    if (variance === -1) return glb(column);
    if (column.every((arg) => isSameType(arg, column[0]))) return column[0];
    return { kind: "bounds", lower: glb(column.toReversed()), upper: lub(column, Math.min(depth, 3)) };
  });
  return typeRef(cls, args, views[0].prefix);
}
