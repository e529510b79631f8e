// Conformance. Comparing a type variable does not decide anything: it records a bound, which inference solves later.
// A comparison that fails takes back the bounds that it recorded.
import { classNamed, isNumeric, widensTo } from "./definitions";
import { AbstractType, ClassSymbol, type TypeSymbol } from "./symbols";
import { baseType, boundOf, classTypesOf, dealias, isSubclass, linearization, primitiveOf, widen } from "./type-maps";
import type { Constraint, Type, TypeRef } from "./types";

type Variable = Extract<Type, { kind: "variable" }>;

/** F-bounded types can be compared for ever. */
const MAX_DEPTH = 60;
let depth = 0;
/** The lists to which a bound was added, newest last. */
const trail: Type[][] = [];

/** Runs a test, and takes back the bounds that it recorded if it fails. */
export function tentatively(test: () => boolean): boolean {
  const mark = trail.length;
  depth++;
  try {
    if (depth < MAX_DEPTH && test()) return true;
    while (trail.length > mark) trail.pop()?.pop();
    return false;
  } finally {
    if (--depth === 0) trail.length = 0;
  }
}

export function isSubtype(a: Type, b: Type): boolean {
  return a === b || tentatively(() => conforms(a, b));
}

export function isSameType(a: Type, b: Type): boolean {
  return a === b || tentatively(() => conforms(a, b) && conforms(b, a));
}

/** Conformance, or numeric widening. */
export function isWeakSubtype(a: Type, b: Type): boolean {
  const from = primitiveOf(a);
  if (!isNumeric(from)) return isSubtype(a, b);
  if (b.kind === "variable") return tentatively(() => addBound(b.constraint.weakLower, widen(a)));
  const to = primitiveOf(b);
  return isNumeric(to) ? widensTo(from, to) : isSubtype(a, b);
}

function addBound(bounds: Constraint["lower"], bound: Type): boolean {
  bounds.push(bound);
  trail.push(bounds);
  return true;
}

function conforms(a: Type, b: Type): boolean {
  if (a === b || a.kind === "wildcard" || b.kind === "wildcard" || a.kind === "error" || b.kind === "error") {
    return true;
  }
  if (b.kind === "variable") return constrain(b, a, "lower");
  if (a.kind === "variable") return constrain(a, b, "upper");
  if (a.kind === "ref" && b.kind === "ref" && a.symbol === b.symbol && a.symbol instanceof ClassSymbol) {
    return argumentsConform(a.symbol, a.args, b.args);
  }
  const [left, right] = [dealias(a), dealias(b)];
  if (left !== a || right !== b) return conforms(left, right);

  if (b.kind === "bounds") return conforms(a, b.upper);
  if (b.kind === "refined") {
    return b.parents.every((parent) => conforms(a, parent)) && b.members.every(({ name }) => hasMemberNamed(a, name));
  }
  if (a.kind === "singleton" && b.kind === "singleton" && a.symbol === b.symbol) return true;
  if (a.kind === "this" && b.kind === "this") return isSubclass(a.symbol, b.symbol);
  if (a.kind === "constant" && b.kind === "constant") return a.constant.value === b.constant.value;
  if (a.kind === "singleton") return conforms(a.underlying, b);
  if (a.kind === "constant" || a.kind === "this" || a.kind === "bounds") return conforms(widen(a), b);
  if (a.kind === "refined") return a.parents.some((parent) => isSubtype(parent, b));
  return a.kind === "ref" && refConforms(a, b);
}

function refConforms(a: TypeRef, b: Type): boolean {
  const name = a.symbol instanceof ClassSymbol ? a.symbol.fullName : "";
  if (name === "scala.Nothing") return true;
  if (b.kind === "ref" && b.symbol instanceof ClassSymbol) {
    if (b.symbol.fullName === "scala.Any") return true;
    if (name === "scala.Null") {
      return b.symbol.fullName !== "scala.Nothing" && !isSubclass(b.symbol, classNamed("scala.AnyVal"));
    }
    if (a.symbol instanceof ClassSymbol) {
      const base = baseType(a, b.symbol);
      return base !== undefined && argumentsConform(b.symbol, base.args, b.args);
    }
  }
  if (b.kind === "ref" && b.symbol instanceof AbstractType) {
    if (a.symbol === b.symbol) return argumentsConform(a.symbol, a.args, b.args);
    if (isSubtype(a, boundOf(b, "lower"))) return true;
  }
  return a.symbol instanceof AbstractType && isSubtype(boundOf(a, "upper"), b);
}

function argumentsConform(symbol: TypeSymbol, as: readonly Type[], bs: readonly Type[]): boolean {
  return as.every((a, index) => {
    const b = bs[index] ?? a;
    const variance = symbol.typeParams[index]?.variance ?? 0;
    if (b.kind === "bounds") {
      const [lower, upper] = a.kind === "bounds" ? [a.lower, a.upper] : [a, a];
      return (variance === 1 || isSubtype(b.lower, lower)) && (variance === -1 || isSubtype(upper, b.upper));
    }
    if (a.kind === "bounds" && b.kind !== "variable" && b.kind !== "wildcard") {
      return variance === 1 ? isSubtype(a.upper, b) : variance === -1 && isSubtype(b, a.lower);
    }
    return (variance === -1 || isSubtype(a, b)) && (variance === 1 || isSubtype(b, a));
  });
}

function constrain(variable: Variable, bound: Type, side: "lower" | "upper"): boolean {
  const { constraint, args } = variable;
  if (bound.kind === "variable" && bound.constraint === constraint) return true;
  if (args.length === 0) return addBound(constraint[side], bound);

  // `F[A]` against `List[Int]`: F is the first base class that takes as many arguments.
  const bases = classTypesOf(bound).flatMap((ref) => linearization(ref.symbol as ClassSymbol));
  const direct = dealias(widen(bound));
  const cls = bases.find((base) => base.typeParams.length === args.length);
  const match = direct.kind === "ref" && direct.args.length === args.length ? direct : cls && baseType(bound, cls);
  if (!match) return false;
  const [as, bs] = side === "lower" ? [match.args, args] : [args, match.args];
  return addBound(constraint.lower, { ...match, args: [] }) && argumentsConform(match.symbol, as, bs);
}

function hasMemberNamed(type: Type, name: string): boolean {
  const normal = dealias(widen(type));
  if (normal.kind === "refined" && normal.members.some((member) => member.name === name)) return true;
  const bases = classTypesOf(type).flatMap((ref) => linearization(ref.symbol as ClassSymbol));
  return bases.some((cls) => cls.declarations.terms(name).length > 0);
}
