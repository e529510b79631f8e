// Where implicits are looked for: first among those that the code could name, then in the companions of the types involved.
import type { Context } from "./context";
import { importedName, lookUpTerm, thisOf } from "./lookup";
import { implicitMembers } from "./members";
import type { ShapeTest } from "./scope";
import { AbstractType, type ClassSymbol, type TermSymbol, ownerClassOf } from "./symbols";
import { boundOf, classOf, linearization, normalize, ownType, thisType } from "./type-maps";
import type { Typed } from "./typed-trees";
import { type Type, partsOf } from "./types";

export interface Candidate {
  readonly symbol: TermSymbol;
  readonly receiver?: Typed;
  /** The name that it is in scope under, which a nearer definition may hide. */
  readonly name?: string;
}

export function candidatesInScope(cx: Context, mayFit: ShapeTest): Candidate[] {
  const candidates = new Map<TermSymbol, Candidate>();
  const add = (symbol: TermSymbol, receiver?: Typed, name = symbol.name): void => {
    if (!candidates.has(symbol)) candidates.set(symbol, { symbol, receiver, name });
  };
  for (let link = cx.bindings; link; link = link.outer) {
    const { scope, cls, imported } = link;
    for (const symbol of scope?.implicits(mayFit) ?? []) add(symbol);
    for (const symbol of cls ? implicitMembers(thisType(cls), mayFit) : []) add(symbol, thisOf(cls as ClassSymbol, 0));
    const qualifier = imported?.qualifier();
    if (!imported || !qualifier || qualifier.kind === "Error") continue;
    for (const symbol of implicitMembers(qualifier.type, mayFit)) {
      const name = imported.selectors.find((selector) => selector.name === symbol.name)?.rename ?? symbol.name;
      if (name !== "_" && importedName(imported, name) === symbol.name) add(symbol, qualifier, name);
    }
  }
  return [...candidates.values()];
}

export function isHidden(cx: Context, { symbol, name }: Candidate): boolean {
  return name !== undefined && !lookUpTerm(cx, name)?.found.includes(symbol);
}

/** The path to an object that no instance stands in the way of. */
function pathTo(cls: ClassSymbol, pos: number): Typed | undefined {
  const owner = ownerClassOf(cls);
  const receiver = owner?.isSingleton ? pathTo(owner, pos) : undefined;
  if (!cls.module || (owner && !receiver && !cls.linkage)) return undefined;
  return { kind: "Call", pos, type: ownType(cls), symbol: cls.module, receiver, args: [] };
}

export function candidatesOfTypes(types: readonly Type[], pos: number, mayFit: ShapeTest): Candidate[] {
  const homes = new Set<ClassSymbol | undefined>();
  const seen = new Set<unknown>();
  const visit = (written: Type): void => {
    const type = normalize(written);
    partsOf(type).forEach(visit);
    if (type.kind !== "ref" || seen.has(type.symbol)) return;
    seen.add(type.symbol);
    if (type.prefix) homes.add(classOf(type.prefix));
    if (type.symbol instanceof AbstractType) return visit(boundOf(type, "upper"));
    for (const base of classOf(type) ? linearization(type.symbol as ClassSymbol) : []) {
      homes.add(base.kind === "object" ? base : base.companion()).add(ownerClassOf(base));
    }
  };
  types.forEach(visit);
  return [...homes].flatMap((home) => {
    const receiver = home?.isSingleton ? pathTo(home, pos) : undefined;
    return receiver ? implicitMembers(receiver.type, mayFit).map((symbol) => ({ symbol, receiver })) : [];
  });
}
