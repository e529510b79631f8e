// The methods that a class gets without writing them: those of a case class, of a value class and of a function.
import { FROM_LAMBDA } from "../syntax/trees";
import { isFunctionClass } from "../typer/definitions";
import { membersOfClass } from "../typer/members";
import { type ClassSymbol, type TermSymbol, ownerClassOf } from "../typer/symbols";
import { linearization, parentClassesOf } from "../typer/type-maps";
import { constructionFrom, fieldValue } from "./calls";
import type { Emitter } from "./emitter";
import { braces, stringLiteral } from "./output";
import { keyOf, represent, representationOf } from "./representation";

/** By name, the parameter list and the body. */
type Methods = Record<string, string>;

export function generatedMembers(e: Emitter, cls: ClassSymbol): string[] {
  if (cls.kind === "trait") return [];
  const defaults = { ...functionText(e, cls), ...caseMethods(e, cls), ...valueClassMethods(e, cls) };
  const wanted = Object.entries(defaults).filter(([name]) => lacks(cls, name));
  return [...wanted.map(([name, rest]) => name + rest), ...companionApply(e, cls)];
}

/** Whether the class gets this member only from the top of the hierarchy, or from a trait that leaves it abstract. */
function lacks(cls: ClassSymbol, name: string): boolean {
  const isPlaceholder = (member: TermSymbol): boolean =>
    member.isAbstract || ["scala.Any", "scala.Product", "scala.Equals"].includes(ownerClassOf(member)?.fullName ?? "");
  return membersOfClass(cls, name).every(isPlaceholder);
}

function boxedField(e: Emitter, instance: string, field: TermSymbol): string {
  return represent(e.out, fieldValue(e, instance, field), representationOf(field.info), "boxed");
}

function isSameClass({ out }: Emitter, cls: ClassSymbol): string {
  return `(that?.constructor === this.constructor || ${out.call("isInstance", "that", stringLiteral(keyOf(cls)))})`;
}

function caseMethods(e: Emitter, cls: ClassSymbol): Methods {
  if (!cls.is("case")) return {};
  const { out } = e;
  const cases = cls.fields.map((field, index) => `case ${index}: return ${boxedField(e, "this", field)};`);
  return {
    productArity: `() { return ${cls.fields.length}; }`,
    productElement: `(index) { switch (index) { ${cases.join(" ")} default: ${out.call("noSuchElement", "index")}; } }`,
    productPrefix: `() { return ${stringLiteral(cls.name)}; }`,
    canEqual: `(that) { return ${isSameClass(e, cls)}; }`,
    equals: `(that) { return ${isSameClass(e, cls)} && ${out.call("productEquals", "this", "that")}; }`,
    hashCode: `() { return ${out.call("productHash", "this")}; }`,
    toString: `() { return ${cls.kind === "object" ? stringLiteral(cls.name) : out.call("productToString", "this")}; }`,
  };
}

/** A class that extends AnyVal is compared and hashed as the value that it wraps. */
function valueClassMethods(e: Emitter, cls: ClassSymbol): Methods {
  const [field] = cls.fields;
  if (!field || parentClassesOf(cls)[0].fullName !== "scala.AnyVal") return {};
  const [own, other] = ["this", "that"].map((instance) => boxedField(e, instance, field));
  return {
    equals: `(that) { return ${isSameClass(e, cls)} && ${e.out.call("equals", own, other)}; }`,
    hashCode: `() { return ${e.out.call("hashCode", own)}; }`,
  };
}

function caseClassOf(companion: ClassSymbol): ClassSymbol | undefined {
  return companion.kind === "object" && companion.is("synthetic") ? companion.companion() : undefined;
}

/** A case class's companion prints as its name, a function object as its arity, and a lambda for a Java interface as one. */
function functionText({ out }: Emitter, cls: ClassSymbol): Methods {
  const isLambda = cls.annotation(FROM_LAMBDA) && parentClassesOf(cls).at(-1)?.linkage;
  if (isLambda) return { toString: `() { return ${out.call("lambdaToString", "this")}; }` };
  const base = linearization(cls).find(isFunctionClass);
  const text = caseClassOf(cls)?.name ?? (base && `<function${base.typeParams.length - 1}>`);
  return text ? { toString: `() { return ${stringLiteral(text)}; }` } : {};
}

/** What lets a case class's companion stand for a function. */
function companionApply(e: Emitter, companion: ClassSymbol): string[] {
  const cls = caseClassOf(companion);
  if (!cls || !linearization(companion).some(isFunctionClass)) return [];
  const { out } = e;
  const params = cls.fields.map((_, index) => `x${index}`);
  const args = cls.fields.map((field, index) => represent(out, params[index], "boxed", representationOf(field.info)));
  const constructor = cls.primaryConstructor as TermSymbol;
  const body = out.block(() => out.add(`return ${constructionFrom(e, constructor, undefined, args)};`));
  return [`apply(${params.join(", ")}) ${braces(body)}`];
}
