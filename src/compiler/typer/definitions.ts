// The few library classes that the language itself speaks of. Library symbols never change, so all shells share them.
import type { Constant } from "../syntax/trees";
import { ClassSymbol } from "./symbols";
import { type Type, type TypeRef, typeRef } from "./types";

export const MAX_ARITY = 22;

let root: ClassSymbol;
const classes = new Map<string, ClassSymbol>();
const plainTypes = new Map<string, TypeRef>();

export function installRootPackage(loaded: ClassSymbol): void {
  root = loaded;
}

export function rootPackage(): ClassSymbol {
  return root;
}

export function classNamed(fullName: string): ClassSymbol {
  let found = classes.get(fullName);
  if (found) return found;
  const path = fullName.split(".");
  const name = path.pop() as string;
  const owner = path.reduce<ClassSymbol | undefined>(
    (outer, step) => outer?.declarations.terms(step)[0]?.moduleClass,
    root,
  );
  const symbol = owner?.declarations.type(name);
  if (!(symbol instanceof ClassSymbol)) throw new Error(`the library lacks ${fullName}`);
  classes.set(fullName, (found = symbol));
  return found;
}

export function typeNamed(fullName: string): TypeRef {
  let found = plainTypes.get(fullName);
  if (!found) plainTypes.set(fullName, (found = typeRef(classNamed(fullName))));
  return found;
}

export const anyType = (): Type => typeNamed("scala.Any");
export const objectType = (): Type => typeNamed("java.lang.Object");
export const nothingType = (): Type => typeNamed("scala.Nothing");
export const unitType = (): Type => typeNamed("scala.Unit");
export const booleanType = (): Type => typeNamed("scala.Boolean");
export const stringType = (): Type => typeNamed("java.lang.String");
export const throwableType = (): Type => typeNamed("java.lang.Throwable");

export function classOfConstant({ tag }: Constant): Type {
  return tag === "String" ? stringType() : typeNamed(`scala.${tag}`);
}

export function functionType(params: readonly Type[], result: Type): Type {
  return typeRef(classNamed(`scala.Function${params.length}`), [...params, result]);
}

export function tupleType(elements: readonly Type[]): Type {
  return typeRef(classNamed(`scala.Tuple${elements.length}`), elements);
}

export function seqType(element: Type): Type {
  return typeRef(classNamed("scala.collection.Seq"), [element]);
}

export function isFunctionClass(symbol: unknown): boolean {
  return symbol instanceof ClassSymbol && /^scala\.Function\d+$/.test(symbol.fullName);
}

export function isTupleClass(symbol: unknown): boolean {
  return symbol instanceof ClassSymbol && /^scala\.Tuple\d+$/.test(symbol.fullName);
}

export type NumericName = "Byte" | "Short" | "Char" | "Int" | "Long" | "Float" | "Double";
export type PrimitiveName = NumericName | "Boolean" | "Unit";

const NUMERIC_ORDER: readonly PrimitiveName[] = ["Byte", "Short", "Char", "Int", "Long", "Float", "Double"];
const PRIMITIVES = new Map(
  [...NUMERIC_ORDER, "Boolean" as const, "Unit" as const].map((name) => [`scala.${name}`, name]),
);

export function primitiveNamed(fullName: string): PrimitiveName | undefined {
  return PRIMITIVES.get(fullName);
}

export function isNumeric(name: PrimitiveName | undefined): name is NumericName {
  return name !== undefined && name !== "Boolean" && name !== "Unit";
}

/** Whether numeric widening leads from one type to the other. Nothing widens to Char, nor Char to Short. */
export function widensTo(from: NumericName, to: NumericName): boolean {
  return from === to || (to !== "Char" && NUMERIC_ORDER.indexOf(from) < NUMERIC_ORDER.indexOf(to));
}

export function widerNumeric(a: NumericName, b: NumericName): NumericName {
  if (widensTo(a, b)) return b;
  return widensTo(b, a) ? a : "Int";
}
