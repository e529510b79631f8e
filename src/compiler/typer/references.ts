// The tree for a use of a symbol, whether by a bare name or through a receiver.
import type { Context } from "./context";
import { enclosingClasses } from "./lookup";
import { isPrivate } from "./members";
import { type ClassSymbol, CyclicReference, type TermSymbol, ownerClassOf } from "./symbols";
import { isSubclass, mapParts, seenFrom, thisType, widen } from "./type-maps";
import { symbolText } from "./type-text";
import type { Call, Typed } from "./typed-trees";
import { ERROR, type Type, WILDCARD } from "./types";

/** The type that stands for this very value, if the tree is a stable path. */
export function preciseType(tree: Typed): Type {
  if (tree.kind === "Super") return thisType(tree.cls);
  if (!isStable(tree) || tree.kind !== "Call" || tree.symbol.moduleClass) {
    return tree.type.kind === "constant" ? widen(tree.type) : tree.type;
  }
  return { kind: "singleton", symbol: tree.symbol, underlying: tree.type };
}

export function isStable(tree: Typed): boolean {
  if (tree.kind === "This") return true;
  return tree.kind === "Call" && tree.symbol.isStable && (!tree.receiver || isStable(tree.receiver));
}

export function referenceTo(cx: Context, symbol: TermSymbol, receiver: Typed | undefined, pos: number): Call {
  const call = { kind: "Call", pos, symbol, receiver, args: [] } as const;
  try {
    return { ...call, type: withoutBounds(seenFrom(symbol.info, receiver && preciseType(receiver), symbol)) };
  } catch (thrown) {
    if (!(thrown instanceof CyclicReference) || thrown.symbol !== symbol) throw thrown;
    const isOverloaded = (ownerClassOf(symbol)?.declarations.terms(symbol.name).length ?? 0) > 1;
    const lacks = symbol.kind === "def" ? "result type" : "type";
    cx.error(pos, `${isOverloaded ? "overloaded" : "recursive"} ${symbolText(symbol)} needs ${lacks}`);
    return { ...call, type: ERROR };
  }
}

/** An element of a `List[_]` is known by its upper bound. */
function withoutBounds(type: Type): Type {
  if (type.kind === "bounds") return type.upper;
  return type.kind === "method" ? mapParts(type, withoutBounds) : type;
}

export function referenceToAny(
  cx: Context,
  symbols: readonly TermSymbol[],
  receiver: Typed | undefined,
  pos: number,
): Typed {
  if (symbols.length === 1) return referenceTo(cx, symbols[0], receiver, pos);
  // An overload may call its siblings while its own result is being inferred, if it is not the one chosen.
  const ready = symbols.filter((symbol) => !symbol.completion.inProgress);
  const alternatives = ready.map((symbol) => referenceTo(cx, symbol, receiver, pos));
  return alternatives.length === 1 ? alternatives[0] : { kind: "Overloaded", pos, type: WILDCARD, alternatives };
}

export function isAccessible(cx: Context, member: TermSymbol, receiver: Typed | undefined): boolean {
  if (!isPrivate(member) && !member.is("protected")) return true;
  const owner = member.owner as ClassSymbol;
  if (member.isPlainParam) return receiver?.kind === "This";
  const inside = enclosingClasses(cx).map(({ cls }) => cls);
  if (inside.some((cls) => (member.is("protected") ? isSubclass(cls, owner) : cls === owner))) return true;
  const isFromCompanion = inside.includes(owner.companion() as ClassSymbol);
  member.isExpanded ||= isFromCompanion;
  return isFromCompanion;
}

/** A package, or the static members of a Java class: Scala code can select from it, but not hold it. */
export function isOnlyQualifier({ kind, moduleClass }: TermSymbol): boolean {
  return kind === "package" || !!(moduleClass?.linkage?.isJava || moduleClass?.companion()?.linkage?.isJava);
}

/** Its signature has a tag as an implicit parameter, where scalac's messages know of none. */
export function isArrayConstructor(symbol: TermSymbol): boolean {
  return symbol.kind === "constructor" && ownerClassOf(symbol)?.fullName === "scala.Array";
}
