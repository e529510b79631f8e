// Java 17 says what was null: `Cannot invoke "String.length()" because "name" is null`. JavaScript's own error does not
// know, so a receiver that has a name is checked where it is used.
import { unitType } from "../typer/definitions";
import { isSubtype } from "../typer/subtyping";
import { type ClassSymbol, type TermSymbol, ownerClassOf } from "../typer/symbols";
import { classOf, classTypesOf, primitiveOf, typeArgsOf } from "../typer/type-maps";
import type { Typed } from "../typer/typed-trees";
import { type Type, allParams } from "../typer/types";
import { encodeName } from "../syntax/names";
import type { Emitter } from "./emitter";
import { stringLiteral, variableOf } from "./output";
import { erasedName } from "./representation";

function shortName(type: Type): string {
  return erasedName(type).replace(/^java\.lang\.(?=String$|Object$)/, "");
}

function methodText(method: TermSymbol, receiver: Typed | undefined): string {
  const params = allParams(method.info).map(({ type, byName, repeated }) =>
    byName ? "scala.Function0" : repeated ? "scala.collection.Seq" : shortName(type),
  );
  const owner = receiver && classTypesOf(receiver.type).length > 0 ? `${shortName(receiver.type)}.` : "";
  return `"${owner}${encodeName(method.name)}(${params.join(", ")})"`;
}

function sourceText(e: Emitter, value: Typed): string | undefined {
  if (value.kind !== "Call" || value.args.length > 0 || primitiveOf(value.type)) return undefined;
  const { symbol, receiver } = value;
  if (symbol.moduleClass || symbol.kind === "constructor" || symbol.is("synthetic") || symbol.is("implicit")) {
    return undefined;
  }
  // Of the library's members, only a tuple's fields are apt to be null.
  if (symbol.linkage && !(ownerClassOf(symbol) as ClassSymbol).fields.includes(symbol)) return undefined;
  const isLocal = !receiver && symbol.kind !== "def" && !e.out.isTopLevel(variableOf(symbol));
  return isLocal ? `"${symbol.name}"` : `the return value of ${methodText(symbol, receiver)}`;
}

export function nonNull(e: Emitter, code: string, receiver: Typed, method: TermSymbol): string {
  // Only a value that may be Unit is undefined without being null.
  const isChecked =
    method.name !== "##" && !isSubtype(unitType(), receiver.type) && classOf(receiver.type) !== undefined;
  return isChecked ? checked(e, code, receiver, () => `invoke ${methodText(method, receiver)}`) : code;
}

export function nonNullArray(e: Emitter, array: Typed, use: "load from" | "store to" | "length"): string {
  const element = primitiveOf(typeArgsOf(array.type)[0] ?? array.type)?.toLowerCase() ?? "object";
  const kind = ["byte", "boolean"].includes(element) ? "byte/boolean" : element;
  const action = use === "length" ? "read the array length" : `${use} ${kind} array`;
  return checked(e, e.value(array, "boxed"), array, () => action);
}

function checked(e: Emitter, code: string, value: Typed, action: () => string): string {
  const source = sourceText(e, value);
  if (!source) return code;
  const message = `Cannot ${action()} because ${source} is null`;
  return `(${code} ?? ${e.out.call("nullPointer", stringLiteral(message))})`;
}
