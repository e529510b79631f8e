// Names: `x`, `a.x`, `this`, `super` and the constructors behind `new`.
import { type Ident, type New, type Select, type Super, type This, splice } from "../syntax/trees";
import type { Context } from "./context";
import { convertToHave, treeOf } from "./implicits";
import { enclosingClasses, lookUpTerm, thisOf } from "./lookup";
import { membersNamed } from "./members";
import { cannotBeAccessed, defaultsNote, isRefusal, notAMember, notFound } from "./messages";
import { isAccessible, referenceToAny } from "./references";
import { type ClassSymbol, type TermSymbol, ownerClassOf } from "./symbols";
import { classOf, dealias, isSubclass, seenFrom, substitute } from "./type-maps";
import { symbolText, typeText } from "./type-text";
import { resolveConstructor } from "./type-trees";
import { type Call, type Typed, errorTree, localRef } from "./typed-trees";
import { type Type, type TypeRef, WILDCARD, intersection, isErroneous } from "./types";

/** Inside its class, a constructor's parameter hides an inherited member of the same name. */
function nearest(members: readonly TermSymbol[]): readonly TermSymbol[] {
  return members[0]?.isPlainParam ? members.filter((member) => member.owner === members[0].owner) : members;
}

export function typedIdent(cx: Context, { name, pos }: Ident): Typed {
  const self = enclosingClasses(cx).find(({ selfName }) => selfName === name);
  const binding = lookUpTerm(cx, name);
  if (self && (!binding || binding.receiver)) return thisOf(self.cls, pos);
  if (!binding) return cx.error(pos, notFound(cx, name, "value"));
  const accessible = nearest(binding.found.filter((symbol) => isAccessible(cx, symbol, binding.receiver)));
  return referenceToAny(cx, accessible.length > 0 ? accessible : binding.found, binding.receiver, pos);
}

export function typedThis(cx: Context, { qualifier, pos }: This): Typed {
  const found = enclosingClasses(cx).find(({ cls }) => qualifier === undefined || cls.name === qualifier);
  if (found) return thisOf(found.cls, pos);
  return cx.error(
    pos,
    qualifier ? `${qualifier} is not an enclosing class` : "sparklab does not support `this` outside a class",
  );
}

export function typedSuper(cx: Context, { mixin: name, pos }: Super): Typed {
  const cls = enclosingClasses(cx)[0]?.cls;
  if (!cls) return cx.error(pos, "super can be used only in a class, object, or template");
  const parents = cls.parents.get().filter((parent) => name === undefined || classOf(parent)?.name === name);
  if (parents.length === 0) return cx.error(pos, `${name} does not name a parent class of ${symbolText(cls)}`);
  return { kind: "Super", pos, type: intersection(parents), cls, mixin: name ? classOf(parents[0]) : undefined };
}

/** The member, if the value has it or can be converted to one that has. */
export function memberOf(cx: Context, receiver: Typed, name: string, pos: number): Typed | undefined {
  const accessible = nearest(membersNamed(receiver.type, name).filter((member) => isAccessible(cx, member, receiver)));
  if (accessible.length > 0) return referenceToAny(cx, accessible, receiver, pos);
  if (classOf(receiver.type)?.kind === "package") return undefined;
  const converted = treeOf(convertToHave(cx, receiver, name));
  return converted && referenceToAny(cx, membersNamed(converted.type, name), converted, pos);
}

/** Likewise for a receiver whose type arguments are still open, as in `Set() + 1`: its own member may yet settle them. */
export function memberOfOpen(cx: Context, receiver: Typed, name: string, pos: number): Typed | undefined {
  const undetermined = receiver.kind === "Call" ? (receiver.undetermined ?? []) : [];
  if (undetermined.length === 0) return memberOf(cx, receiver, name, pos);
  const own = membersNamed(receiver.type, name).length > 0 ? memberOf(cx, receiver, name, pos) : undefined;
  if (own?.kind === "Call") return { ...own, undetermined };
  if (own?.kind === "Overloaded") {
    return { ...own, alternatives: own.alternatives.map((call) => ({ ...call, undetermined })) };
  }
  return memberOf(cx, cx.typed(splice(receiver)), name, pos);
}

export function typedSelect(cx: Context, { qualifier, name, pos }: Select): Typed {
  const open = cx.typed(qualifier, WILDCARD, "qualifier");
  if (isErroneous(open.type)) return errorTree(pos);
  const member = memberOfOpen(cx, open, name, pos);
  if (member) return member;
  const receiver = cx.typed(
    splice(open),
    WILDCARD,
    open.kind === "Call" && open.undetermined?.length ? "value" : "qualifier",
  );
  const hidden = membersNamed(receiver.type, name).find((found) => !found.isPlainParam && !found.isExpanded);
  const message = hidden ? cannotBeAccessed(hidden, receiver.type) : notAMember(cx, receiver, name);
  return cx.error(pos, isRefusal(message) ? message : message + defaultsNote(cx, receiver));
}

export function typedNew(cx: Context, tree: New): Typed {
  const { pos } = tree;
  const written = resolveConstructor(cx, tree.type);
  const cls = classOf(written);
  if (isErroneous(written)) return errorTree(pos);
  if (!cls || cls.isSingleton) return cx.error(tree.type.pos, `class type required but ${typeText(written)} found`);
  const isSubclassing = cx.settings.constructing === cls;
  if (!isSubclassing && (cls.kind === "trait" || cls.is("abstract"))) {
    return cx.error(pos, `${symbolText(cls)} is abstract; cannot be instantiated`);
  }
  const constructors = constructorsOf(cls);
  const accessible = constructors.filter((constructor) => isSubclassing || isAccessible(cx, constructor, undefined));
  if (accessible.length === 0) {
    // scalac does not see the private members of a Java class.
    if (cls.linkage?.isJava) return cx.error(pos, `${typeText(written)} does not have a constructor`);
    return cx.error(
      pos,
      cls.linkage ? `sparklab does not support new ${cls.fullName}` : cannotBeAccessed(constructors[0], written),
    );
  }
  const type = dealias(written) as TypeRef;
  const receiver = outerInstance(cx, cls, type.prefix, pos);
  const alternatives = accessible.map((symbol): Call => ({
    kind: "Call",
    pos,
    symbol,
    receiver,
    args: [],
    type: constructorType(symbol, type),
  }));
  return alternatives.length === 1 ? alternatives[0] : { kind: "Overloaded", pos, type: WILDCARD, alternatives };
}

/** A signature that lists its constructors as `def this` has no other, unless its header has parameters. */
function constructorsOf(cls: ClassSymbol): TermSymbol[] {
  const auxiliary = cls.declarations.terms("this");
  const primary = cls.primaryConstructor as TermSymbol;
  return cls.linkage && auxiliary.length > 0 && !cls.hasParameterList ? [...auxiliary] : [primary, ...auxiliary];
}

function constructorType(constructor: TermSymbol, type: TypeRef): Type {
  const info = seenFrom(constructor.info, type.prefix, type.symbol);
  return info.kind === "poly" && type.args.length > 0 ? substitute(info.result, info.typeParams, type.args) : info;
}

/** A user's class that is a member of a class belongs to one instance of it. */
function outerInstance(cx: Context, cls: ClassSymbol, prefix: Type | undefined, pos: number): Typed | undefined {
  const owner = ownerClassOf(cls);
  if (cls.linkage || !owner || owner.isSingleton) return undefined;
  const module = prefix && classOf(prefix)?.module;
  if (prefix?.kind === "singleton" && !prefix.symbol.owner) return localRef(prefix.symbol, pos);
  const enclosing = enclosingClasses(cx).find((outer) => isSubclass(outer.cls, owner));
  if (enclosing) return thisOf(enclosing.cls, pos);
  return module
    ? localRef(module, pos)
    : cx.error(pos, `sparklab does not support creating ${symbolText(cls)} through this path`);
}
