// Which members a type has, and which member overrides which.
import type { ShapeTest } from "./scope";
import { isSameType } from "./subtyping";
import { AbstractType, type ClassSymbol, type TermSymbol, ownerClassOf } from "./symbols";
import { boundOf, classTypesOf, linearization, normalize, seenFrom, substitute, thisType } from "./type-maps";
import { type Type, typeRef } from "./types";

const membersByClass = new WeakMap<ClassSymbol, Map<string, readonly TermSymbol[]>>();

/** The overloads of `name` that are not overridden. */
export function membersNamed(type: Type, name: string): readonly TermSymbol[] {
  const normal = normalize(type);
  if (normal.kind === "ref" && normal.symbol instanceof AbstractType) {
    return membersNamed(boundOf(normal, "upper"), name);
  }
  const refinement = normal.kind === "refined" ? normal.members.filter((member) => member.name === name) : [];
  if (refinement.length > 0) return refinement;
  const found = classTypesOf(normal).map((ref) => membersOfClass(ref.symbol as ClassSymbol, name));
  return found.length === 1 ? found[0] : withoutOverridden(found.reverse().flat(), type);
}

export function membersOfClass(cls: ClassSymbol, name: string): readonly TermSymbol[] {
  let known = membersByClass.get(cls);
  if (!known) membersByClass.set(cls, (known = new Map()));
  let members = known.get(name);
  if (members) return members;
  const declared = linearization(cls).flatMap((base) =>
    base.declarations.terms(name).filter((member) => base === cls || !isPrivate(member)),
  );
  members = withoutOverridden(declared, thisType(cls));
  if (!cls.parents.inProgress) known.set(name, members);
  return members;
}

export function isPrivate(member: TermSymbol): boolean {
  return member.isPlainParam || member.is("private");
}

function withoutOverridden(members: readonly TermSymbol[], self: Type): TermSymbol[] {
  const kept: TermSymbol[] = [];
  for (const member of members) {
    const index = kept.findIndex(
      (other) =>
        other === member || (other.owner !== member.owner && !other.isPlainParam && matches(other, member, self)),
    );
    if (index < 0) kept.push(member);
    else if (kept[index].isAbstract && !member.isAbstract && !kept[index].linkage) kept[index] = member;
  }
  return kept;
}

/** A method's parameters, which unlike its result are known without typing its body. */
const signatures = new WeakMap<TermSymbol, () => Type>();

export function declareSignature(method: TermSymbol, signature: () => Type): void {
  signatures.set(method, signature);
}

export function signatureOf(member: TermSymbol): Type | undefined {
  return signatures.get(member)?.();
}

/** Whether two members take the same parameters, so that one overrides the other. `f` and `f()` count as the same. */
export function matches(a: TermSymbol, b: TermSymbol, self: Type): boolean {
  const seen = (member: TermSymbol): Type => seenFrom(signatureOf(member) ?? { kind: "wildcard" }, self, member);
  return haveSameParams(seen(a), seen(b));
}

function haveSameParams(a: Type, b: Type): boolean {
  if (a.kind === "poly" || b.kind === "poly") {
    if (a.kind !== "poly" || b.kind !== "poly" || a.typeParams.length !== b.typeParams.length) return false;
    return haveSameParams(
      a.result,
      substitute(
        b.result,
        b.typeParams,
        a.typeParams.map((param) => typeRef(param)),
      ),
    );
  }
  const [as, bs] = [a, b].map((type) => (type.kind === "method" ? type.params : []));
  const isSame =
    as.length === bs.length &&
    as.every((param, index) => !param.repeated === !bs[index].repeated && isSameType(param.type, bs[index].type));
  return isSame && (a.kind !== "method" || b.kind !== "method" || haveSameParams(a.result, b.result));
}

const overriddenByMember = new WeakMap<TermSymbol, readonly TermSymbol[]>();

/** The members that this one overrides or implements, the nearest first. */
export function overriddenBy(member: TermSymbol): readonly TermSymbol[] {
  const owner = ownerClassOf(member);
  if (!owner || member.isPlainParam || member.kind === "constructor") return [];
  let found = overriddenByMember.get(member);
  if (!found) {
    const inherited = linearization(owner)
      .slice(1)
      .flatMap((base) => base.declarations.terms(member.name));
    found = inherited.filter((other) => !isPrivate(other) && matches(member, other, thisType(owner)));
    overriddenByMember.set(member, found);
  }
  return found;
}

export function implicitMembers(type: Type, mayFit: ShapeTest): TermSymbol[] {
  return classTypesOf(type).flatMap((ref) => {
    const cls = ref.symbol as ClassSymbol;
    const declared = linearization(cls).flatMap((base) => base.declarations.implicits(mayFit));
    return declared.filter((member) => member.owner === cls || membersOfClass(cls, member.name).includes(member));
  });
}

export function memberNames(type: Type): string[] {
  const bases = classTypesOf(type).flatMap((ref) => linearization(ref.symbol as ClassSymbol));
  return [...new Set(bases.flatMap((cls) => cls.declarations.names()))];
}

/** Whether each auxiliary constructor is no more than a way to compute the arguments of the primary one. */
export function constructorsOnlyDelegate(cls: ClassSymbol): boolean {
  return cls.declarations.terms("this").every((constructor) => !constructor.hasOwnStatements);
}
