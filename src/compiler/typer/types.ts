import type { Constant } from "../syntax/trees";
import type { AbstractType, ClassSymbol, TermSymbol, TypeSymbol } from "./symbols";

/** A class, alias or type parameter with its arguments. Without them, a generic symbol is a type constructor. */
export interface TypeRef {
  readonly kind: "ref";
  readonly symbol: TypeSymbol;
  readonly args: readonly Type[];
  /** Only for a member of a class or trait: the instance that it belongs to, as in `Day.Value`. */
  readonly prefix?: Type;
}

/** The type argument `_ >: lower <: upper`. */
export interface Bounds {
  readonly kind: "bounds";
  readonly lower: Type;
  readonly upper: Type;
}

export interface MethodParam {
  readonly name: string;
  /** Of one argument, for a repeated parameter. */
  readonly type: Type;
  readonly byName?: boolean;
  readonly repeated?: boolean;
  readonly hasDefault?: boolean;
}

export interface MethodType {
  readonly kind: "method";
  readonly params: readonly MethodParam[];
  readonly result: Type;
  readonly implicit: boolean;
}

export interface PolyType {
  readonly kind: "poly";
  readonly typeParams: readonly AbstractType[];
  readonly result: Type;
}

/** What inference has learnt so far about one type parameter. */
export interface Constraint {
  readonly param: AbstractType;
  readonly lower: Type[];
  readonly upper: Type[];
  /** Lower bounds that numeric widening may also meet, which is how `List(1, 2.5)` comes to hold Doubles. */
  readonly weakLower: Type[];
}

export type Type =
  | TypeRef
  | Bounds
  | MethodType
  | PolyType
  | { readonly kind: "constant"; readonly constant: Constant }
  | { readonly kind: "singleton"; readonly symbol: TermSymbol; readonly underlying: Type }
  | { readonly kind: "this"; readonly symbol: ClassSymbol }
  | { readonly kind: "refined"; readonly parents: readonly Type[]; readonly members: readonly TermSymbol[] }
  | { readonly kind: "variable"; readonly constraint: Constraint; readonly args: readonly Type[] }
  | { readonly kind: "wildcard" }
  | { readonly kind: "error" };

/** The part of an expected type that is still open, printed as `?`. It conforms to everything, both ways. */
export const WILDCARD: Type = { kind: "wildcard" };
/** The type of a tree whose error is already reported. It conforms to everything too, so no second error follows. */
export const ERROR: Type = { kind: "error" };

export function typeRef(symbol: TypeSymbol, args: readonly Type[] = [], prefix?: Type): TypeRef {
  return { kind: "ref", symbol, args, prefix };
}

export function intersection(parents: readonly Type[]): Type {
  return parents.length === 1 ? parents[0] : { kind: "refined", parents, members: [] };
}

/** The types directly inside a type. */
export function partsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case "ref":
    case "variable":
      return type.args;
    case "bounds":
      return [type.lower, type.upper];
    case "method":
      return [...type.params.map((param) => param.type), type.result];
    case "poly":
      return [type.result];
    case "refined":
      return type.parents;
    default:
      return [];
  }
}

export function containsType(type: Type, test: (part: Type) => boolean): boolean {
  return test(type) || partsOf(type).some((part) => containsType(part, test));
}

export function mentions(type: Type, symbols: readonly TypeSymbol[]): boolean {
  return symbols.length > 0 && containsType(type, (part) => part.kind === "ref" && symbols.includes(part.symbol));
}

export function isFullyDefined(type: Type): boolean {
  return !containsType(type, (part) => part.kind === "wildcard" || part.kind === "variable");
}

export function isErroneous(type: Type): boolean {
  return containsType(type, (part) => part.kind === "error");
}

/** The result after all type parameters and parameter lists. */
export function finalResult(type: Type): Type {
  return type.kind === "method" || type.kind === "poly" ? finalResult(type.result) : type;
}

/** The parameters of every list, in order. */
export function allParams(type: Type): MethodParam[] {
  if (type.kind === "poly") return allParams(type.result);
  return type.kind === "method" ? [...type.params, ...allParams(type.result)] : [];
}
