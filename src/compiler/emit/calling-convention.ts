// What a member is called in JavaScript, and which of its arguments are boxed. Both come from the first declaration that
// it overrides, so a call through any of its base classes reaches it and no bridge methods are needed.
import { matches, overriddenBy } from "../typer/members";
import { type ClassSymbol, type TermSymbol, ownerClassOf } from "../typer/symbols";
import { linearization, thisType } from "../typer/type-maps";
import { allParams, finalResult } from "../typer/types";
import { identifier } from "./output";
import { type Representation, erasedName, representationOf } from "./representation";

export function rootOf(member: TermSymbol): TermSymbol {
  const overridden = overriddenBy(member);
  return overridden.findLast((other) => other.linkage) ?? overridden.at(-1) ?? member;
}

export function paramRepresentations(method: TermSymbol): Representation[] {
  return allParams(rootOf(method).info).map((param) =>
    param.byName || param.repeated ? "boxed" : representationOf(param.type),
  );
}

export function resultRepresentation(member: TermSymbol): Representation {
  return representationOf(finalResult(rootOf(member).info));
}

export function methodNameOf(member: TermSymbol): string {
  const root = rootOf(member);
  if (!root.linkage) return declaredName(root);
  const named = [member, ...overriddenBy(member)].find((declaration) => declaration.annotation("js"));
  return named?.annotation("js")?.argument ?? root.name;
}

/** The `$` keeps users' names clear of JavaScript's and the library's own. */
export function declaredName(member: TermSymbol): string {
  if (member.linkage) return member.annotation("js")?.argument ?? member.name;
  const owner = ownerClassOf(member);
  const name = `${member.is("private") ? identifier(owner?.name ?? "") + "$" : ""}$${identifier(member.name)}`;
  const namesakes = owner ? linearization(owner).flatMap((cls) => cls.declarations.terms(member.name)) : [];
  const isOverloaded = namesakes.some(
    (other) => other !== member && !matches(member, other, thisType(owner as ClassSymbol)),
  );
  if (!isOverloaded && member.kind !== "constructor") return name;
  return [
    name,
    ...allParams(member.info).map(({ type, repeated }) => identifier(erasedName(type) + (repeated ? "*" : ""))),
  ].join("$");
}

/** The library's values are properties. A user's have accessor methods, since any of them may implement a `def`. */
export function isProperty(member: TermSymbol): boolean {
  const declaration = member.linkage ? member : rootOf(member);
  return declaration.linkage !== undefined && declaration.kind !== "def";
}

/** Where a user's value is stored. It is the same in every run, so saved objects can be read again. */
export function fieldOf(member: TermSymbol): string {
  return `${identifier(member.owner?.name ?? "")}$${identifier(member.name)}`;
}

export function hasAccessor(member: TermSymbol): boolean {
  return member.is("lazy") || !(member.isPlainParam || member.is("private"));
}
