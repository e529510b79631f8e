// Which of two overloads, or of two implicits, is the more specific.
import { Variables, withinBounds } from "./inference";
import { isSubtype, isWeakSubtype } from "./subtyping";
import { type AbstractType, type ClassSymbol, ownerClassOf } from "./symbols";
import { classOf, freshened, isSubclass, typeArgsOf } from "./type-maps";
import type { Call } from "./typed-trees";
import { type MethodParam, type Type, finalResult } from "./types";

interface Shape {
  readonly typeParams: readonly AbstractType[];
  /** The first list, unless it is implicit. */
  readonly params?: readonly MethodParam[];
  readonly result: Type;
}

export function shapeOf(type: Type): Shape {
  const [typeParams, rest] = type.kind === "poly" ? [type.typeParams, type.result] : [[], type];
  return {
    typeParams,
    params: rest.kind === "method" && !rest.implicit ? rest.params : undefined,
    result: finalResult(rest),
  };
}

/** The full name of the class that the type's first argument has to be, or `*` if others may do. */
export function invariantArgumentOf(type: Type): string {
  const isInvariant = classOf(type)?.typeParams[0]?.variance === 0;
  const [argument] = typeArgsOf(type);
  return (isInvariant && argument && classOf(argument)?.fullName) || "*";
}

/** Whether some choice of the type parameters makes each actual type conform to its formal. */
export function canConform(
  typeParams: readonly AbstractType[],
  actuals: readonly Type[],
  formals: readonly Type[],
  conforms = isWeakSubtype,
): boolean {
  if (typeParams.length === 0) return actuals.every((actual, index) => conforms(actual, formals[index]));
  const variables = new Variables(typeParams);
  if (!actuals.every((actual, index) => conforms(actual, variables.in(formals[index])))) return false;
  return withinBounds(
    variables.solve(
      () => false,
      () => true,
    ),
  );
}

function isAsSpecific(first: Type, second: Type): boolean {
  const [a, b] = [shapeOf(first), shapeOf(second.kind === "poly" ? freshened(second) : second)];
  if (!a.params?.length) return !!b.params?.length || canConform(b.typeParams, [a.result], [b.result], isSubtype);
  if (!b.params) return false;
  const last = b.params.at(-1);
  if (a.params.at(-1)?.repeated && !last?.repeated) return false;
  const formals = a.params.map((_, index) => b.params?.[index] ?? (last?.repeated ? last : undefined));
  const isCovered = b.params.slice(a.params.length).every((param) => param.repeated);
  if (!isCovered || formals.includes(undefined)) return false;
  return canConform(
    b.typeParams,
    a.params.map(({ type }) => type),
    formals.map((param) => (param as MethodParam).type),
  );
}

function isDerived(a: ClassSymbol | undefined, b: ClassSymbol | undefined): boolean {
  if (!a || !b || a === b) return false;
  const standIns = (cls: ClassSymbol): ClassSymbol[] => [
    cls,
    ...(cls.kind === "object" ? [cls.companion() ?? cls] : []),
  ];
  return standIns(a).some((sub) => standIns(b).some((base) => sub !== base && isSubclass(sub, base)));
}

function weight(a: Call, b: Call): number {
  return Number(isAsSpecific(a.type, b.type)) + Number(isDerived(ownerClassOf(a.symbol), ownerClassOf(b.symbol)));
}

export function isMoreSpecific(a: Call, b: Call): boolean {
  return weight(a, b) > weight(b, a);
}

/** The one that beats all the others; or two, of which neither beats the other. */
export function mostSpecific<T>(items: readonly T[], callOf: (item: T) => Call): [T, T?] {
  const best = items.reduce((leader, item) => (isMoreSpecific(callOf(item), callOf(leader)) ? item : leader));
  return [best, items.find((item) => item !== best && !isMoreSpecific(callOf(best), callOf(item)))];
}
